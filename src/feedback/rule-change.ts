import { diffLines } from "diff";
import { describeInWords, describePost } from "../rule/describe.js";
import { type Alternative, ANCHOR, type Formula } from "../rule/formula.js";
import { Wording } from "../rule/words.js";

export interface RuleChange {
  /** Sentences and lists, which read well both as plain text and as Markdown. */
  words: string;
  /** For a change to what is flagged in the first place: the rule in words, as a diff. */
  diff?: string;
  /** What is new, to be drawn. */
  drawn?: Formula;
}

export function describeChange(before: Formula | undefined, after: Formula): RuleChange {
  if (!before) return { words: describeInWords(after), drawn: after };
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
  if (onlyAddsExceptions && drawn) return { words: news.map(describeExceptions).join("\n\n"), drawn };
  const words = "The rule's conditions change. Lines with `-` no longer hold, and lines with `+` are new.";
  return { words, diff: diffOf(old, now), drawn };
}

function without({ pre, posts }: Alternative, other: Alternative): Alternative {
  const known = other.posts.map((post) => describePost(post, other.pre));
  return { pre, posts: posts.filter((post) => !known.includes(describePost(post, pre))) };
}

function describeExceptions({ pre, posts }: Alternative): string {
  const wording = new Wording(pre);
  const exceptions = posts.map((post, i) => `- ${i > 0 ? "or " : ""}${describePost(post, pre)}`).join("\n");
  const subject = wording.noun(ANCHOR);
  // Values are named by letters. Those that the subject lacks get their meaning from the precondition.
  const lettersIn = (text: string): string[] => text.match(/\b[A-Z]\b/g) ?? [];
  const unexplained = lettersIn(exceptions).filter((letter) => !lettersIn(subject).includes(letter));
  const legend = wording.statements().filter((text) => lettersIn(text).some((letter) => unexplained.includes(letter)));
  const here = legend.length > 0 ? `\n\nAs before, ${legend.join(", and ")}.` : "";
  return `The rule no longer flags ${subject} when\n${exceptions}${here}`;
}

function diffOf(before: string, after: string): string {
  const unlisted = (text: string): string => `${text.replace(/^- (or )?/gm, "  ")}\n`;
  return diffLines(unlisted(before), unlisted(after))
    .map(({ added, removed, value }) => value.replace(/^(?=.)/gm, added ? "+ " : removed ? "- " : "  "))
    .join("")
    .trimEnd();
}
