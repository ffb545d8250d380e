import * as z from "../support/zod.js";
import { formatVersion, keyedMapping, listOf, readYamlWithLines } from "../rule/yaml-file.js";
import { MAX_COMMENTS } from "../source/limits.js";
import { DEFAULT_SETTINGS, type Settings } from "./settings.js";

const MAX_PATTERNS = 200;
/** A pattern becomes a regular expression, whose worst case is a higher power of the path with each `**`. */
const MAX_GLOBSTARS = 2;

const SWITCH_WORDS = new Map(Object.entries({ on: true, yes: true, true: true, off: false, no: false, false: false }));

const toggle = z.preprocess(
  (value) => (typeof value === "string" ? (SWITCH_WORDS.get(value.toLowerCase()) ?? value) : value),
  z.boolean("must be on or off (true or false)."),
);

const pattern = z
  .string()
  .max(300, "must be at most 300 characters long.")
  .refine((text) => text.split("**/").length <= MAX_GLOBSTARS + 1, `must have at most ${MAX_GLOBSTARS} of \`**/\`.`)
  .refine((text) => !/\\[\w*]|\\$/.test(text), "must separate folders with /, not with a backslash.")
  .refine((text) => !/\{.*,.*\}/.test(text), "must not use {a,b}. Write one pattern for each.")
  .transform((text) => text.trim().replace(/^(!?)\.\//, "$1/"));

const patterns = listOf(z.array(pattern).max(MAX_PATTERNS, `must hold at most ${MAX_PATTERNS} patterns.`));

const commentCount = `must be a whole number from 0 to ${MAX_COMMENTS}.`;

const schema = keyedMapping({
  version: formatVersion(1),
  rules: z.record(z.string(), toggle, "must be lines such as `check-mkdirs: off`.").nullish(),
  categories: z.record(z.string(), toggle, "must be lines such as `android: off`.").nullish(),
  advice: toggle.default(DEFAULT_SETTINGS.advice),
  ignore: patterns,
  "ignore-by-rule": z.record(z.string(), patterns, "must be lines such as `check-mkdirs: [tools/]`.").nullish(),
  "include-tests": toggle.default(DEFAULT_SETTINGS.includeTests),
  "include-generated": toggle.default(DEFAULT_SETTINGS.includeGenerated),
  "include-samples": toggle.default(DEFAULT_SETTINGS.includeSamples),
  "max-comments": z.int(commentCount).min(0, commentCount).max(MAX_COMMENTS, commentCount).default(MAX_COMMENTS),
  "fail-on-findings": toggle.default(DEFAULT_SETTINGS.failOnFindings),
});

export interface SettingsFile {
  settings: Settings;
  lineOf: (keys: string[]) => number;
}

export function parseSettings(text: string, path: string): SettingsFile {
  const { value, lineOf } = readYamlWithLines(text, path, schema);
  return {
    settings: {
      rules: value.rules ?? {},
      categories: value.categories ?? {},
      advice: value.advice,
      ignore: value.ignore,
      ignoreByRule: value["ignore-by-rule"] ?? {},
      includeTests: value["include-tests"],
      includeGenerated: value["include-generated"],
      includeSamples: value["include-samples"],
      maxComments: value["max-comments"],
      failOnFindings: value["fail-on-findings"],
    },
    lineOf,
  };
}
