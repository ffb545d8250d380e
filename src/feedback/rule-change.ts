import { diffLines } from "diff";
import { describeAsCode, describeInWords, describePost, describeSpared } from "../rule/describe.js";
import { type Alternative, ANCHOR, type Formula } from "../rule/formula.js";
import { Wording } from "../rule/words.js";
import { distinct } from "../support/collections.js";

export interface RuleChange {
  /** A sentence, which reads well both as plain text and as Markdown. */
  words: string;
  /** For a new rule or new exceptions: Java-like code. */
  code?: string;
  /** For a change to what is flagged in the first place. */
  diff?: string;
  /** What is new, to be drawn. */
  drawn?: Formula;
}

export function describeChange(before: Formula | undefined, after: Formula): RuleChange {
  if (!before)
    return {
      words: "In outline, where `_` is any one value and `…` any code:",
      code: describeAsCode(after),
      drawn: after,
    };
  const [old, now] = [describeInWords(before), describeInWords(after)];
  if (old === now) return { words: "The rule flags the same code as before." };

  const keyOf = ({ pre }: Alternative): string => describeInWords({ alternatives: [{ pre, posts: [] }] });
  const earlier = new Map(before.alternatives.map((alternative) => [keyOf(alternative), alternative]));
  const news = after.alternatives.flatMap((alternative) => {
    const twin = earlier.get(keyOf(alternative));
    const gained = twin ? without(alternative, twin) : alternative;
    return twin && gained.posts.length === 0 ? [] : [gained];
  });
  const drawn = news.length > 0 ? { alternatives: news } : undefined;
  const onlyAddsExceptions =
    before.alternatives.length === after.alternatives.length &&
    after.alternatives.every((alternative) => {
      const twin = earlier.get(keyOf(alternative));
      return twin && without(twin, alternative).posts.length === 0;
    });
  if (onlyAddsExceptions && drawn) {
    const subjects = distinct(news.map(({ pre }) => new Wording(pre).noun(ANCHOR))).join(" or ");
    const code = news.map(describeSpared).join("\n\n");
    return { words: `The rule no longer flags ${subjects} in code like this:`, code, drawn };
  }
  const words = "The rule's conditions change. Lines with `-` no longer hold, and lines with `+` are new.";
  const [oldCode, newCode] = [describeAsCode(before), describeAsCode(after)];
  // The code leaves out some detail, which may be all that changes.
  return { words, diff: oldCode === newCode ? diffOf(unlisted(old), unlisted(now)) : diffOf(oldCode, newCode), drawn };
}

/** In a sentence, what code must have for `after` to spare it where `before` does not. Undefined if none shows. */
export function describeReason(before: Formula, after: Formula): string | undefined {
  const statementsOf = ({ alternatives }: Formula): string[] =>
    alternatives.flatMap(({ pre }) => new Wording(pre).statements());
  const exceptionsOf = ({ alternatives }: Formula): string[] =>
    alternatives.flatMap(({ pre, posts }) => posts.map((post) => describePost(post, pre)));
  const newIn = (list: (formula: Formula) => string[]): string[] =>
    distinct(list(after).filter((each) => !list(before).includes(each)));
  const [conditions, exceptions] = [newIn(statementsOf), newIn(exceptionsOf)];
  // Other conditions can reword the exceptions that were there.
  if (conditions.length > 0 && exceptionsOf(after).length <= exceptionsOf(before).length) {
    return `It is a fault only when ${conditions.join(", and ")}.`;
  }
  return exceptions.length > 0 ? `It is fine when ${exceptions.join("; or when ")}.` : undefined;
}

function without({ pre, posts }: Alternative, other: Alternative): Alternative {
  const known = other.posts.map((post) => describePost(post, other.pre));
  return { pre, posts: posts.filter((post) => !known.includes(describePost(post, pre))) };
}

function unlisted(words: string): string {
  return words.replace(/^- (or )?/gm, "  ");
}

function diffOf(before: string, after: string): string {
  return diffLines(`${before}\n`, `${after}\n`)
    .map(({ added, removed, value }) => value.replace(/^(?=.)/gm, added ? "+ " : removed ? "- " : "  "))
    .join("")
    .trimEnd();
}
