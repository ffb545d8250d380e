// Tells from text alone what a method is called on. Whatever is not plain to see may be anything.

import { typeFacts } from "./facts.js";
import { isSubtype, named, OBJECT } from "./types.js";

/** These keep the cost linear in the file's size. */
const MAX_RECEIVERS = 40;
const LOOK_BACK = 120;

/** Each is tried at the offset of a name. */
const ON_VARIABLE = /(?<=(?:[^\w$.\s]|[\w$]\s|\bthis\.)\s{0,80}([a-z][\w$]{0,80})\s{0,80}(?:\.|::))/y;
const ON_RESULT = /(?<=[)\]]\s{0,80}\.)/y;
const DECLARED = /(?<=[\w$>\]] )[\w$]+\([^()]{0,400}\)\s{0,80}(?:\{|throws\b)/y;
const TYPE_BEFORE = /(?<![\w$.])([\w$.]+)(?:<[\w$.,?<>[\] ]*>\s*|\s+)$/;
const STATEMENT_WORDS = new Set(["return", "else", "throw", "yield", "assert", "case"]);

/** Whether a method may be called on a class, which another file could make a subclass of any other. */
export function mayCallOnClass(text: string, method: string): boolean {
  return callsOf(text, method).some((at) => !matchAt(ON_VARIABLE, text, at) && !matchAt(ON_RESULT, text, at));
}

/**
 * Whether another file could give one of these types to what a method is called on. It could not if each
 * receiver is a variable that the file declares with an unrelated type from a library.
 */
export function mayCallOnType(text: string, method: string, types: readonly string[]): boolean {
  const receivers = new Set(callsOf(text, method).map((at) => matchAt(ON_VARIABLE, text, at)?.[1]));
  return receivers.size > MAX_RECEIVERS || [...receivers].some((name) => !name || mayHaveType(text, name, types));
}

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** A slash may begin a comment before the arguments. */
function callsOf(text: string, method: string): number[] {
  const mentions = text.matchAll(new RegExp(`\\b${method}(?:(?=\\s*[(/])|\\b(?<=::\\s{0,80}${method}))`, "g"));
  return [...mentions].map(({ index }) => index).filter((at) => !matchAt(DECLARED, text, at));
}

function mayHaveType(text: string, variable: string, types: readonly string[]): boolean {
  const name = variable.replaceAll("$", "\\$&");
  // A lambda's parameter is declared without a type.
  if (new RegExp(`\\b${name}(?:\\s*,\\s*[\\w$]+){0,8}\\s*\\)?\\s*->`).test(text)) return true;
  const declared = [...text.matchAll(new RegExp(`(?<=[\\s>])${name}\\s*[=;,:)]`, "g"))]
    .flatMap(({ index }) => TYPE_BEFORE.exec(text.slice(Math.max(0, index - LOOK_BACK), index))?.[1] ?? [])
    .filter((word) => !STATEMENT_WORDS.has(word));
  const isUnrelated = (written: string): boolean => {
    const own = libraryType(text, written);
    if (own === undefined || own === OBJECT) return false;
    return !types.some((type) => isSubtype(named(type), own) || isSubtype(named(own), type));
  };
  return declared.length === 0 || ![...new Set(declared)].every(isUnrelated);
}

function libraryType(text: string, written: string): string | undefined {
  const imported = [...text.matchAll(/^(?:import|package) ([\w.]+?)(\.\*)?;/gm)];
  const single = imported.find(([, name]) => name?.endsWith(`.${written}`))?.[1];
  const homes = imported.flatMap(([line, name, wildcard]) =>
    wildcard || line.startsWith("p") ? `${name}.${written}` : [],
  );
  return (single ? [single] : [written, ...homes]).find((name) => typeFacts(name));
}
