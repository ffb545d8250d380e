import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit, type YAMLError } from "yaml";
import type { core, ZodType } from "zod";
import * as z from "../support/zod.js";
import { InputError } from "../support/input-error.js";

export const MAX_YAML_CHARACTERS = 128 * 1024;
const MAX_ALIASES = 100;
const TOO_INTRICATE = "the YAML has too many aliases or is nested too deeply. Write it out plainly.";

type KeyPath = readonly PropertyKey[];

export interface YamlFile<T> {
  value: T;
  /** The line of a key, or of its nearest ancestor that is written in the file. */
  lineOf: (keys: KeyPath) => number;
}

/** Reads YAML against a schema; an empty file is an empty mapping. Any mistake becomes an InputError with its line. */
export function readYaml<T>(text: string, path: string, schema: ZodType<T>): T {
  return readYamlWithLines(text, path, schema).value;
}

export function readYamlWithLines<T>(text: string, path: string, schema: ZodType<T>): YamlFile<T> {
  if (text.length > MAX_YAML_CHARACTERS) {
    throw new InputError(path, undefined, `the file is longer than ${MAX_YAML_CHARACTERS} characters. Shorten it.`);
  }
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => Math.max(1, lineCounter.linePos(offset).line);
  // The library's own test for repeated keys takes quadratic time.
  const options = { lineCounter, prettyErrors: false, uniqueKeys: false, logLevel: "error" } as const;
  const document = parseDocument(text, options);
  const fault = document.errors[0] ?? document.warnings[0];
  if (fault) {
    const line = lineAt(fault.pos[0]);
    throw new InputError(path, line, describeSyntaxError(fault, text.split("\n")[line - 1] ?? ""));
  }

  const lineOf = (keys: KeyPath): number => lineAt(offsetOf(document, keys));
  const result = schema.safeParse(toData(document, path, lineAt) ?? {}, { reportInput: true });
  if (result.success) return { value: result.data, lineOf };
  // A misspelt key also makes the right one go missing, and is the better clue.
  const issues = result.error.issues as [core.$ZodIssue, ...core.$ZodIssue[]];
  const issue = issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
  const keys = issue.code === "unrecognized_keys" ? [...issue.path, ...issue.keys.slice(0, 1)] : issue.path;
  throw new InputError(path, lineOf(keys), describeIssue(issue, keys));
}

/** A mapping that refuses other keys, and then names its own. */
export function keyedMapping<Shape extends core.$ZodLooseShape>(shape: Shape): z.ZodObject<Shape, core.$strict> {
  const keys = `The keys are ${Object.keys(shape).join(", ")}.`;
  return z.strictObject(shape, { error: (issue) => (issue.code === "unrecognized_keys" ? keys : undefined) });
}

/** A list that may also be left empty, or be written as its only item. */
export function listOf<Item>(list: ZodType<Item[]>): ZodType<Item[]> {
  return z
    .preprocess((value) => (typeof value === "string" ? [value] : value), list.nullish())
    .optional()
    .transform((items) => items ?? []);
}

export function formatVersion(version: number): ZodType<number | undefined> {
  return z.literal(version, `must be ${version}. Upgrade Precedent to read a newer format.`).optional();
}

function describeSyntaxError(error: YAMLError, line: string): string {
  if (line.includes("\u00a0"))
    return "this line holds a non-breaking space, which YAML takes for text. Retype its spaces.";
  if (error.code === "RESOURCE_EXHAUSTION") return TOO_INTRICATE;
  if (error.code === "MULTIPLE_DOCS") return "the file holds several YAML documents. Remove the `---` between them.";
  const remedy =
    error.code === "TAB_AS_INDENT"
      ? "Indent with spaces."
      : "Check the indentation, and put text that holds `: ` or starts with a symbol in quotes.";
  return `not valid YAML (${error.message.slice(0, 200)}). ${remedy}`;
}

function toData(document: Document, path: string, lineAt: (offset: number) => number): unknown {
  let aliases = 0;
  try {
    visit(document, {
      Alias(_, alias, ancestors) {
        // Resolving one walks the whole document.
        if (++aliases > MAX_ALIASES) throw new InputError(path, lineAt(startOf(alias) ?? 0), TOO_INTRICATE);
        const target = alias.resolve(document);
        if (target && !ancestors.includes(target)) return;
        const problem =
          "text that starts with `*` is read as a YAML alias, and this one has no value. Put it in quotes.";
        throw new InputError(path, lineAt(startOf(alias) ?? 0), problem);
      },
      Map(_, map) {
        const seen = new Set<unknown>();
        for (const { key } of map.items) {
          if (!isScalar(key)) continue;
          if (seen.has(key.value)) {
            throw new InputError(
              path,
              lineAt(startOf(key) ?? 0),
              `${nameOf([String(key.value)])} is given twice. Keep one.`,
            );
          }
          seen.add(key.value);
        }
      },
    });
    return document.toJS({ maxAliasCount: MAX_ALIASES });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(path, undefined, TOO_INTRICATE);
  }
}

function startOf(node: unknown): number | undefined {
  return isNode(node) ? node.range?.[0] : undefined;
}

function offsetOf(document: Document, keys: KeyPath): number {
  let node: unknown = document.contents;
  let offset = startOf(node) ?? 0;
  for (const key of keys) {
    if (isMap(node)) {
      const pair = node.items.find((item) => isScalar(item.key) && String(item.key.value) === key);
      offset = startOf(pair?.key) ?? offset;
      node = pair?.value;
    } else if (isSeq(node) && typeof key === "number") {
      node = node.items[key];
      offset = startOf(node) ?? offset;
    } else break;
  }
  return offset;
}

const KINDS: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "a mapping of `key: value` lines",
  record: "a mapping of `key: value` lines",
};

function nameOf(keys: KeyPath): string {
  return keys.length === 0 ? "the file" : `\`${keys.map(String).join(".").slice(0, 120)}\``;
}

function describeIssue(issue: core.$ZodIssue, keys: KeyPath): string {
  const name = nameOf(keys);
  if (issue.code === "unrecognized_keys") {
    const remedy = issue.message.startsWith("Unrecognized key") ? "Correct or remove it." : issue.message;
    return `${name} is not a known key. ${remedy}`;
  }
  if (issue.input === undefined && issue.code !== "custom") return `${name} is missing. Add it.`;
  // A schema's own message is a predicate, such as "must be a URL.", and zod's start with a capital.
  if (/^[a-z]/.test(issue.message)) return `${name} ${issue.message}`;
  if (issue.code === "invalid_type") return `${name} must be ${KINDS[issue.expected] ?? issue.expected}.`;
  if (issue.code === "invalid_value") return `${name} must be ${issue.values.map(String).join(" or ")}.`;
  return `${name} is not valid (${issue.message}). Correct it.`;
}
