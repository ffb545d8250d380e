// The words that sentences, comments and pictures share.

import { isCall, isFieldRead, Label, type Use } from "../../graph/graph.js";
import { simpleName } from "../../java/types/types.js";
import { oneLine } from "../../support/plain-text.js";
import { ANY_ACTION, type Predicates, type TypePattern } from "../formula.js";

/** Marks a name as code in a sentence, or leaves it bare in a comment. */
export type Quote = (text: string) => string;

/** Names come from examples, and must not be able to end their code span. */
export const asCode: Quote = (text) => `\`${oneLine(text).replaceAll("`", "'") || " "}\``;
export const bare: Quote = (text) => text;

const BLOCKS = new Map<string, string>([
  [Label.method, "method"],
  [Label.try, "`try` statement"],
  [Label.if, "condition"],
  [Label.switch, "`switch`"],
  [Label.loop, "loop"],
  [Label.lambda, "lambda"],
  [Label.catch, "`catch` block"],
  [Label.finally, "`finally` block"],
  [Label.synchronized, "`synchronized` block"],
]);

const OPERATIONS = new Map<string, string>([
  [ANY_ACTION, "any use"],
  [Label.new, "a `new`"],
  [Label.newArray, "a new array"],
  [Label.index, "an array access"],
  [Label.store, "an assignment to a field"],
  [Label.storeElement, "an assignment to an element"],
  [Label.cast, "a cast"],
  [Label.concat, "a concatenation"],
  [Label.comparison, "a comparison"],
  [Label.nullCheck, "a null check"],
  [Label.instanceOf, "an `instanceof`"],
  [Label.return, "a `return`"],
  [Label.throw, "a `throw`"],
  [Label.break, "a `break`"],
  [Label.constructorCall, "a `this(…)` or `super(…)`"],
]);

export const HANDED_ON = {
  whole: "the exception",
  message: "only the exception's message",
  nowhere: "nothing",
};
export const METHOD_KIND_WORDS = {
  method: "an ordinary method",
  constructor: "a constructor",
  initializer: "an initializer",
  main: "a main method",
};
export const ORIGIN_WORDS = {
  literal: "a literal",
  constant: "a named constant",
  parameter: "a parameter",
  field: "a field",
  this: "this object",
  result: "computed in the method",
};

export function isBlock(label: string): boolean {
  return BLOCKS.has(label);
}

/** Without an article. */
export function blockNoun(label: string): string | undefined {
  return BLOCKS.get(label);
}

export function labelInWords(label: string, quote: Quote): string {
  const block = BLOCKS.get(label);
  const words = block ? `a ${block}` : OPERATIONS.get(label);
  if (words) return words.replace(/`(.+?)`/g, (_, code: string) => quote(code));
  return quote(isCall(label) || isFieldRead(label) ? withWildcard(label) : label);
}

/** `get*` is `getXxx`, as Java's own documentation has it. */
export function withWildcard(name: string): string {
  return name.replace(/^\*/, "xxx").replace(/\*$/, "Xxx");
}

export function typeInWords({ subtypeOf, exactly, prefix, suffix, orUnknown }: TypePattern = {}, quote: Quote): string {
  const names = (exactly ?? subtypeOf)?.map(quote);
  const shape = (prefix ?? suffix) ? `named ${quote(`${prefix ?? ""}*${suffix ?? ""}`)}` : undefined;
  const listed = names && (shape ? `a subtype of ${either(names)} ${shape}` : either(names));
  return (listed ?? (shape ? `a type ${shape}` : "any type")) + (orUnknown ? ", or unknown" : "");
}

/** One type that fits, as code would name it. */
export function typeAsCode({ subtypeOf, exactly, prefix, suffix }: TypePattern, isQualified = false): string {
  const [name] = exactly ?? subtypeOf ?? [];
  if (suffix ?? (prefix && !name)) return `${prefix ?? ""}Xxx${suffix ?? ""}`;
  return isQualified ? (name?.replace(/^java\.lang\.(?=[A-Z])/, "") ?? "Object") : simpleName(name ?? "Object");
}

const USE_WORDS: Partial<Record<Use, string>> = {
  escapes: "returned, thrown or stored",
  passed: "passed to a call",
  surrendered: "passed to a call that may keep or close it",
};

export function usesInWords(uses: readonly Use[], conjunction: "and" | "or"): string {
  const words = uses.map((use) => USE_WORDS[use] ?? use);
  return words.join(conjunction === "or" && uses.includes("escapes") ? ", " : ` ${conjunction} `);
}

export function argumentsInWords(arity: readonly number[]): string {
  return `${either(arity.map(String)).replace(/^0$/, "no")} argument${arity.join() === "1" ? "" : "s"}`;
}

export function templateInWords({ mark, fill }: NonNullable<Predicates["template"]>, quote: Quote): string {
  const amounts = fill.map((each) => ({ fewer: "fewer", equal: "as many", more: "more" })[each]);
  return `${either(amounts)} ${quote(mark)} ${fill.at(-1) === "equal" ? "as" : "than"} arguments after it`;
}

/** What an action defines. */
export function outcomeOf(label: string): string {
  return label === Label.loop ? "element" : label === Label.catch ? "exception" : "result";
}

export function either(words: readonly string[]): string {
  return listed(words, "or");
}

export function listed(words: readonly string[], conjunction = "and"): string {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1) ?? ""}` : words.join("");
}
