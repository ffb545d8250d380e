import ignore from "ignore";
import { RULES_FOLDER, SETTINGS_PATH } from "./layout.js";
import { MAX_PATH_DEPTH } from "../source/limits.js";
import type { Settings } from "./settings.js";

export type SkipKind = "test" | "generated" | "example" | "ignored" | "unreadable";

/** A file, or with `line` a part of one, that was not checked. */
export interface Skipped {
  path: string;
  line?: number;
  kind: SkipKind;
  reason: string;
}

type Skip = Pick<Skipped, "kind" | "reason">;

export const RULE_EXAMPLE: Skip = { kind: "example", reason: "a rule's example" };

/** Tells from a path, relative to the repository's root, whether the settings leave its file out. */
export function pathFilter(settings: Settings): (path: string) => Skip | undefined {
  const patterns = ignore({ ignorecase: false, allowRelativePaths: true }).add(settings.ignore);
  return (path) => {
    if (path.split("/").length > MAX_PATH_DEPTH) {
      return { kind: "unreadable", reason: `more than ${MAX_PATH_DEPTH} folders deep; move it up` };
    }
    if (isRuleExample(path)) return RULE_EXAMPLE;
    if (settings.ignore.length > 0 && patterns.ignores(path)) {
      return { kind: "ignored", reason: `ignored in ${SETTINGS_PATH}` };
    }
    if (!settings.includeGenerated && isGenerated(path)) return { kind: "generated", reason: "generated code" };
    if (!settings.includeTests && isTest(path)) return { kind: "test", reason: "test source" };
    return undefined;
  };
}

function isRuleExample(path: string): boolean {
  return path.includes(`${RULES_FOLDER}/`) || /^rules\/[^/]+\/examples\/[^/]+$|\.(before|after)\.java$/.test(path);
}

const TEST_FOLDER = /(^|\/)(tests?|javatests|testData|test-?src|src[-_.]tests?|[^/]+[-_.]tests)\//i;
/** Maven's and Gradle's source sets: src/it, src/androidTest, src/testFixtures, src/integration-test… */
const TEST_SOURCE_SET = /(^|\/)src\/(it|test[A-Z]\w*|[a-z]\w*Test([A-Z]\w*)?|[\w-]+-test)\//;
const TEST_CLASS = /[a-z\d](Tests?|TestCase|IT)\.java$/;

function isTest(path: string): boolean {
  // In a main source set, `test` is a package and `SpeedTest` a feature.
  const main = /(^|\/)src\/main\//.exec(path);
  if (main) return TEST_SOURCE_SET.test(path.slice(0, main.index + 1)) || /(^|\/)src\/test\//.test(path);
  return TEST_FOLDER.test(path) || TEST_SOURCE_SET.test(path) || TEST_CLASS.test(path);
}

const GENERATED_FOLDER = /(^|\/)(generated|generated[-_](test-)?(sources?|src|java)|src[-_]gen|gen[-_](java|src))\//;
/** `gen` is also a package's name, so it counts only where a source root would be. */
const GEN_ROOT = /^([^/]+\/)?gen\/|(^|\/)src\/(main\/)?gen\//;

function isGenerated(path: string): boolean {
  return GENERATED_FOLDER.test(path) || GEN_ROOT.test(path);
}

const NOUNS: Record<SkipKind, [one: string, many: string]> = {
  test: ["test file", "test files"],
  generated: ["generated file", "generated files"],
  example: ["rule example", "rule examples"],
  ignored: ["ignored path", "ignored paths"],
  unreadable: ["file or method that could not be read", "files or methods that could not be read"],
};

/** For example "3 test files, 1 generated file". */
export function countSkipped(skipped: readonly Skipped[]): string {
  return Object.entries(NOUNS)
    .map(([kind, nouns]) => ({ nouns, count: skipped.filter((entry) => entry.kind === kind).length }))
    .filter(({ count }) => count > 0)
    .map(({ count, nouns }) => `${count} ${nouns[count === 1 ? 0 : 1]}`)
    .join(", ");
}
