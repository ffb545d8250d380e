import { WORD_CHARACTER } from "../java/syntax/lexer.js";
import type { Member, Outline } from "../java/syntax/outline.js";
import { membersOnLines } from "../java/syntax/trim.js";
import type { LineRange } from "./site.js";

/** No graph follows helpers or callers through more calls. */
const MAX_CALL_DEPTH = 5;
const WORDS = new RegExp(`${WORD_CHARACTER}+`, "g");

/**
 * The members whose graphs may differ because these lines changed. For a method, those are its callers, which
 * take in what it does, and the private methods that it calls. Any other declaration may matter to all.
 */
export function affectedMembers(text: string, outline: Outline, lines: readonly LineRange[]): Member[] {
  const { members } = outline;
  const touched = membersOnLines(text, outline, lines);
  if (touched.some(({ kind }) => kind !== "method") || touchesOtherCode(text, outline, lines)) return members;

  const words = new Map<Member, Set<string | undefined>>();
  const wordsOf = (member: Member): Set<string | undefined> => {
    let own = words.get(member);
    if (!own) words.set(member, (own = new Set(text.slice(member.code.start, member.code.end).match(WORDS))));
    return own;
  };
  const callersOf = (callees: Member[]): Member[] => {
    const names = [...new Set(callees.flatMap(({ name }) => name ?? []))];
    // Most members mention none of them, which is quicker to see than what they do mention.
    const mentions = (member: Member, name: string): boolean =>
      text.slice(member.code.start, member.code.end).includes(name) && wordsOf(member).has(name);
    return members.filter((member) => names.some((name) => mentions(member, name)));
  };
  const privateCalleesOf = (callers: Member[]): Member[] => {
    const names = new Set(callers.flatMap((caller) => [...wordsOf(caller)]));
    return members.filter(
      ({ name, start, code }) => names.has(name) && /\bprivate\b/.test(text.slice(start, code.start)),
    );
  };
  const callers = closure(touched, callersOf);
  // A constructor passes what it is given on to the fields, and so to every method.
  if (callers.some(({ kind }) => kind !== "method")) return members;
  const affected = new Set([...callers, ...closure(callers, privateCalleesOf)]);
  return members.filter((member) => affected.has(member));
}

function closure(start: Member[], next: (members: Member[]) => Member[]): Member[] {
  const found = new Set(start);
  for (let depth = 0, fresh = start; fresh.length > 0 && depth < MAX_CALL_DEPTH; depth++) {
    fresh = next(fresh).filter((member) => !found.has(member));
    for (const member of fresh) found.add(member);
  }
  return [...found];
}

/** Whether the lines hold a word that lies in no member and no comment: an import, a class's header, a bare field. */
function touchesOtherCode(text: string, { members, comments }: Outline, lines: readonly LineRange[]): boolean {
  const covered = [...members.map(({ start, code }) => ({ start, end: code.end })), ...comments];
  const rest: Member[] = [];
  let done = 0;
  for (const { start, end } of [...covered.sort((a, b) => a.start - b.start), { start: text.length, end: 0 }]) {
    for (const { 0: line, index } of text.slice(done, start).matchAll(/\w.*/g)) {
      rest.push({
        kind: "value",
        start: done + index,
        code: { start: done + index, end: done + index + line.length - 1 },
      });
    }
    done = Math.max(done, end);
  }
  return membersOnLines(text, { members: rest, comments, isWhole: true }, lines).length > 0;
}
