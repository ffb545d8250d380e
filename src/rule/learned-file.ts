import { createHash } from "node:crypto";
import { Document, isScalar, visit } from "yaml";
import * as z from "../support/zod.js";
import { USES } from "../graph/graph.js";
import { isEdgeLabel } from "../graph/relations.js";
import { FILLS, HANDLINGS, ORIGINS } from "../graph/values.js";
import { METHOD_KINDS, MODIFIERS } from "../java/method-traits.js";
import {
  type Alternative,
  ANCHOR,
  type Edge,
  edgeToText,
  type Formula,
  isPreVariable,
  type Pattern,
} from "./formula.js";
import { PREDICATE_NAMES } from "./predicates.js";
import { readYaml } from "./yaml-file.js";

/** Goes up whenever the same examples may give another formula. Older formulas keep their meaning. */
export const LEARNER_VERSION = 3;

/** Version 2 added predicates and edges, so a file of version 1 is read as it is. */
const FORMAT_VERSION = 2;
const HEADER = " Written by `precedent learn`. To change the rule, change its examples and learn again.";
export const MAX_PATTERN_NODES = 64;
const MAX_PATTERN_EDGES = 256;
const MAX_DISJUNCTS = 200;
export const MAX_EDITS = 12;

export interface ExampleFile {
  name: string;
  text: string;
}

/** Java with holes, as docs/fixes.md describes. */
export interface EditTemplate {
  before: string;
  after: string;
  /** The methods that its examples import statically. */
  staticImports?: string[];
  /** What it calls outside the library facts, as Java files without bodies. They stand in for classes out of sight. */
  assumes?: string[];
}

export interface LearnedRule {
  learner: number;
  /** The digest of the examples in the rule's folder. */
  examples: string;
  /** For a folder that extends a library rule: the digest of that rule's examples. */
  libraryExamples?: string;
  formula: Formula;
  /** The shortest fix among the examples, for comments to show. */
  fix?: { before: string; after: string };
  /** The edits that its fixes agree on, in the order in which they are tried. */
  edits?: EditTemplate[];
}

/** Which side of a fix a file's name says it is. */
export function sideOf(name: string): "before" | "after" | undefined {
  const side = /\.(before|after)\.java$/i.exec(name)?.[1]?.toLowerCase();
  return side === "before" || side === "after" ? side : undefined;
}

/** Depends on what the files hold and on their part in a fix, but not on their names or order. */
export function examplesDigest(files: readonly ExampleFile[]): string {
  const digests = files.map(({ name, text }) => sha256(`${sideOf(name) ?? ""}\n${text}`));
  return sha256(digests.sort().join()).slice(0, 16);
}

function sha256(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

const name = z.string().min(1).max(300);
const names = z.array(name).min(1).max(100);
const count = z.int().min(0);
const typePattern = z
  .strictObject({ subtypeOf: names, exactly: names, prefix: name, suffix: name, orUnknown: z.literal(true) })
  .partial();

const predicates = z
  .strictObject({
    label: names,
    declaringType: typePattern,
    arity: z.array(count).min(1).max(100),
    operator: z.enum(["==", ">"]),
    outputIgnored: z.boolean(),
    result: z.array(z.enum(USES)),
    never: z.array(z.enum(USES)),
    takers: count,
    within: names,
    effects: count,
    locked: z.boolean(),
    repeated: z.boolean(),
    viaSuper: z.literal(true),
    omits: names,
    reflexive: z.literal(true),
    caught: typePattern,
    handsOn: z.array(z.enum(HANDLINGS)),
    remarked: z.literal(true),
    throws: z.literal(true),
    converts: z.literal(true),
    template: z.strictObject({ mark: name, fill: z.array(z.enum(FILLS)) }),
    name: names,
    methodKind: z.array(z.enum(METHOD_KINDS)),
    annotated: names,
    owner: typePattern,
    overrides: typePattern,
    returns: typePattern,
    modifiers: z.array(z.enum(MODIFIERS)),
    origin: z.array(z.enum(ORIGINS)),
    text: names,
    contains: names,
    type: typePattern,
    constant: z.literal(true),
    boxed: z.literal(true),
    value: names,
  })
  .partial();

const LEARN_AGAIN = "Run `precedent learn` on the rule's folder.";

const edge = z.string().transform((text, context): Edge => {
  const [, from = "", label = "", to = ""] = /^([xy]\d+) -(\S+)-> ([xy]\d+)$/.exec(text) ?? [];
  if (isEdgeLabel(label)) return { from, label, to };
  context.addIssue({ code: "custom", message: `is not an edge such as "x1 -recv-> x0". ${LEARN_AGAIN}` });
  return z.NEVER;
});

const pattern = z.strictObject({
  nodes: z
    .record(z.string().regex(/^[xy]\d{1,3}$/), predicates)
    .refine(
      (nodes) => Object.keys(nodes).length <= MAX_PATTERN_NODES,
      `has over ${MAX_PATTERN_NODES} nodes. ${LEARN_AGAIN}`,
    ),
  edges: z.array(edge).max(MAX_PATTERN_EDGES).default([]),
});

const alternative = z
  .strictObject({ when: pattern, unless: z.array(pattern).max(MAX_DISJUNCTS).default([]) })
  .transform(({ when, unless }): Alternative => ({ pre: when, posts: unless }))
  .refine(isWellFormed, `uses a variable that it does not declare, or has no anchor ${ANCHOR}. ${LEARN_AGAIN}`);

const snippet = z.string().max(10_000);
const snippets = z.array(snippet).max(MAX_EDITS).optional();

const file = z.strictObject({
  format: z.literal([1, FORMAT_VERSION], `must be 1 or ${FORMAT_VERSION}. Upgrade Precedent to read a newer format.`),
  learner: count,
  examples: name,
  libraryExamples: name.optional(),
  flags: z.array(alternative).min(1).max(MAX_DISJUNCTS),
  fix: z.strictObject({ before: snippet, after: snippet }).optional(),
  edits: z
    .array(z.strictObject({ before: snippet, after: snippet, staticImports: snippets, assumes: snippets }))
    .max(MAX_EDITS)
    .optional(),
});

export function parseLearned(text: string, path: string): LearnedRule {
  // A newer format is named as such, rather than by the first key that this release does not know.
  if (!new RegExp(`^format: [1-${FORMAT_VERSION}]\\s*$`, "m").test(text))
    readYaml(text, path, file.pick({ format: true }).loose());
  const { learner, examples, libraryExamples, flags, fix, edits } = readYaml(text, path, file);
  return {
    learner,
    examples,
    ...(libraryExamples && { libraryExamples }),
    formula: { alternatives: flags },
    ...(fix && { fix }),
    ...(edits && { edits }),
  };
}

export function printLearned({ learner, examples, libraryExamples, formula, fix, edits }: LearnedRule): string {
  const flags = formula.alternatives.map(({ pre, posts }) => ({
    when: printable(pre),
    ...(posts.length > 0 && { unless: posts.map(printable) }),
  }));
  const content = { format: FORMAT_VERSION, learner, examples, libraryExamples, flags, fix, edits };
  const document = new Document(content, { aliasDuplicateObjects: false });
  document.commentBefore = HEADER;
  visit(document, {
    Pair(_, { key, value }) {
      // One line for each node, so that a change to a rule is a small diff.
      if (isScalar(key) && /^[xy]\d+$/.test(String(key.value))) Object.assign(value as object, { flow: true });
    },
  });
  return document.toString({ lineWidth: 0 });
}

function printable({ nodes, edges }: Pattern): object {
  const ordered = Object.entries(nodes).map(([variable, node]) => [
    variable,
    Object.fromEntries(PREDICATE_NAMES.map((predicate) => [predicate, node[predicate]])),
  ]);
  return { nodes: Object.fromEntries(ordered) as object, ...(edges.length > 0 && { edges: edges.map(edgeToText) }) };
}

function isWellFormed({ pre, posts }: Alternative): boolean {
  const isDeclared = (own: Pattern, variable: string): boolean =>
    variable in (isPreVariable(variable) ? pre : own).nodes;
  const variablesOf = ({ nodes, edges }: Pattern): string[] => [
    ...Object.keys(nodes),
    ...edges.flatMap(({ from, to }) => [from, to]),
  ];
  return (
    pre.nodes[ANCHOR]?.label !== undefined &&
    variablesOf(pre).every(isPreVariable) &&
    [pre, ...posts].every((own) => variablesOf(own).every((variable) => isDeclared(own, variable)))
  );
}
