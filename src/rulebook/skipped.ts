import ignore, { type Ignore } from "ignore";
import { RULES_FOLDER, SETTINGS_PATH } from "./layout.js";
import { MAX_PATH_DEPTH } from "../source/limits.js";
import type { Settings } from "./settings.js";

export type SkipKind = "test" | "generated" | "sample" | "example" | "ignored" | "unreadable";

/** A file, or with `line` a part of one, that was not checked. */
export interface Skipped {
  path: string;
  line?: number;
  kind: SkipKind;
  reason: string;
}

type Skip = Pick<Skipped, "kind" | "reason">;

export const GENERATED: Skip = { kind: "generated", reason: "generated code" };
export const RULE_EXAMPLE: Skip = { kind: "example", reason: "a rule's example" };

/** Tells from a path, relative to the repository's root, whether the settings leave its file out. */
export function pathFilter(settings: Settings): (path: string) => Skip | undefined {
  const patterns = matcherOf(settings.ignore);
  return (path) => {
    if (path.split("/").length > MAX_PATH_DEPTH) {
      return { kind: "unreadable", reason: `more than ${MAX_PATH_DEPTH} folders deep; move it up` };
    }
    if (isRuleExample(path)) return RULE_EXAMPLE;
    if (settings.ignore.length > 0 && patterns.ignores(path)) {
      return { kind: "ignored", reason: `ignored in ${SETTINGS_PATH}` };
    }
    if (!settings.includeGenerated && isGenerated(path)) return GENERATED;
    if (!settings.includeTests && isTest(path)) return { kind: "test", reason: "test source" };
    if (!settings.includeSamples && isSample(path)) return { kind: "sample", reason: "a sample or benchmark" };
    return undefined;
  };
}

/** Tells whether the settings let a rule speak about a path. */
export function ruleFilter({ ignoreByRule }: Settings): (ruleId: string, path: string) => boolean {
  const matchers = new Map(Object.entries(ignoreByRule).map(([id, patterns]) => [id, matcherOf(patterns)]));
  return (ruleId, path) => matchers.get(ruleId)?.ignores(path) !== true;
}

function matcherOf(patterns: string[]): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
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

/** Where the folders of packages begin: after a source set, or at a package's usual first name. */
const PACKAGES = /(?<=(^|\/)src\/[^/]+\/)(java[\d]*|kotlin|groovy|scala)\/|(?<=^|\/)(com|org|net|io|edu|gov|dev|de)\//;
const SAMPLE_FOLDER = /(^|[/_-])(examples|samples|benchmarks|jmh)\//i;
/** The singular is a common name for a package, so it counts only for a module, which holds a `src`. */
const SAMPLE_MODULE = /(^|\/)((example|sample)([-_][^/]+)?|([^/]+[-_])?(example|benchmark|microbench))\/src\//i;

function isSample(path: string): boolean {
  const folders = path.slice(0, PACKAGES.exec(path)?.index);
  return SAMPLE_FOLDER.test(folders) || SAMPLE_MODULE.test(folders);
}

const NOUNS: Record<SkipKind, [one: string, many: string]> = {
  test: ["test file", "test files"],
  generated: ["generated file", "generated files"],
  sample: ["sample or benchmark file", "sample or benchmark files"],
  example: ["rule example", "rule examples"],
  ignored: ["ignored path", "ignored paths"],
  unreadable: ["file or method that could not be read", "files or methods that could not be read"],
};
const GENERATED_METHODS = ["generated method", "generated methods"];

/** For example "3 test files, 1 generated file". */
export function countSkipped(skipped: readonly Skipped[]): string {
  const nounsOf = ({ kind, line }: Skipped): string[] =>
    kind === "generated" && line ? GENERATED_METHODS : NOUNS[kind];
  return [...Object.values(NOUNS), GENERATED_METHODS]
    .map((nouns) => ({ nouns, count: skipped.filter((entry) => nounsOf(entry) === nouns).length }))
    .filter(({ count }) => count > 0)
    .map(({ count, nouns }) => `${count} ${nouns[count === 1 ? 0 : 1] ?? ""}`)
    .join(", ");
}
