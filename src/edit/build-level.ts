import { BUILD_FILES } from "../java/repository/repository-files.js";
import type { Neighbours } from "../java/types/neighbours.js";

const LEVEL = String.raw`(?:1[._])?(\d+)\b`;
const STATEMENTS = [
  // Maven's compiler settings, and the properties that they usually refer to.
  String.raw`<(?:[\w.-]*[.-])?(?:source|release|(?:java|jdk)[.-]?(?:version|level))>\s*${LEVEL}\s*<`,
  String.raw`\b(?:sourceCompatibility|languageVersion|options\.release)\b[^\n\d]*${LEVEL}`,
  String.raw`<javac\b[^>]*\b(?:source|release)="${LEVEL}"`,
].map((source) => new RegExp(source, "gi"));
const ANDROID = /\bminSdk(?:Version)?\b[\s=(]*(\d+)/g;
/** From which of Android's API levels on all of a Java release's library can be relied on. */
const ANDROID_LEVELS = [
  [33, 11],
  [26, 8],
  [19, 7],
  [0, 6],
] as const;
const OLDEST_STATED = 4;

/** The lowest Java level that the build files above a source file state. Undefined if they state none. */
export function statedJavaLevel(neighbours: Neighbours | undefined): number | undefined {
  const levels = BUILD_FILES.flatMap(
    (name) =>
      neighbours
        ?.textsAbove(name)
        .map(levelsIn)
        .find((own) => own.length > 0) ?? [],
  );
  return levels.length > 0 ? Math.min(...levels) : undefined;
}

function levelsIn(text: string): number[] {
  const numbers = (pattern: RegExp): number[] => [...text.matchAll(pattern)].map(([, level]) => Number(level));
  const android = numbers(ANDROID).flatMap((api) => ANDROID_LEVELS.find(([from]) => api >= from)?.[1] ?? []);
  return [...STATEMENTS.flatMap(numbers), ...android].filter((level) => level >= OLDEST_STATED);
}
