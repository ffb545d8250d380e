// The places in a repository that already follow a rule tell what it is about, and which other names it holds for.

import { type ActionNode, inputOf, isCall, Label } from "../../graph/graph.js";
import { annotationsOf } from "../../java/method-traits.js";
import { wordsOf } from "../../java/types/idioms.js";
import { ANCHOR, ANY_ACTION, atomsOf, type Pattern } from "../../rule/formula.js";
import { joinChoices } from "../../rule/lattices.js";
import { distinct, sortedBy } from "../../support/collections.js";
import { COST } from "../costs.js";
import { isFlaggedAt } from "../examples/sites.js";
import type { Anchoring } from "../search/anchors.js";
import type { Attempt } from "../search/attempts.js";
import type { Hypothesis } from "../search/search.js";
import { calledAlike, lowerWords, sharedOwner } from "../search/siblings.js";
import type { Census } from "./census.js";

type Rewrite = (pattern: Pattern) => Pattern;

/** How many methods follow a rule, and what share of those that it is about. Only files that name one of `among` count. */
async function followingOf(
  rule: Hypothesis,
  census: Census,
  among: string[] = [],
): Promise<[followers: number, share: number]> {
  const subject = `following ${[...atomsOf(rule.scope), ...among].join(", ")}`;
  const [flagged, spared] = (await census({ subject, scope: rule.scope, rule, variants: [], glance: { among } }))
    ?.all ?? [0, 0];
  return [spared, spared / (flagged + spared + 1)];
}

/** Of rules that ask for the same step, the likelier accounts for more of the places where the repository takes it. */
export async function byFollowing(rules: readonly Attempt[], census: Census): Promise<Attempt[]> {
  const stepsOf = ({ anchoring }: Attempt): string[] =>
    anchoring.witnesses.map(([, { label }]) => label).filter(isCall);
  const among = distinct(rules.flatMap(stepsOf))
    .filter((step) => rules.every((rule) => stepsOf(rule).includes(step)))
    .sort();
  if (rules.length < 2 || among.length === 0) return [...rules];
  const weighed: Attempt[] = [];
  for (const rule of rules) {
    let followers = 1;
    for (const each of rule.hypotheses) followers += (await followingOf(each, census, among))[0];
    weighed.push({ ...rule, cost: rule.cost - COST.anchor.following * Math.log2(followers) });
  }
  return sortedBy(weighed, ({ cost }) => cost);
}

/** The rule, widened or joined by each variant that the repository follows about as often as the rule itself. */
export async function withFollowed(own: Hypothesis, anchoring: Anchoring, census: Census): Promise<Hypothesis[]> {
  const habit = overloadHabit(own, anchoring) ?? own;
  if (habit.posts.length === 0) return [own];
  const ifFollowed = async (ofPre: Rewrite, ofPosts: Rewrite, least: number): Promise<Hypothesis[]> => {
    const vary = (rule: Hypothesis): Hypothesis => ({
      ...rule,
      pre: ofPre(rule.pre),
      scope: ofPre(rule.scope),
      posts: rule.posts.map(ofPosts),
      rivals: [],
    });
    if (anchoring.conforming.some((site) => isFlaggedAt(vary(own), site))) return [];
    const [[, usual], [followers, share]] = [await followingOf(habit, census), await followingOf(vary(habit), census)];
    return followers >= least && share >= COST.sibling.share * usual ? [vary(own)] : [];
  };
  const faults = anchoring.violating.filter((site) => isFlaggedAt(own, site));
  const widen = toAnyCall(own, anchoring);
  const [followers] = widen ? await followingOf(own, census) : [0];
  const wide = widen ? await ifFollowed(widen, (post) => post, followers + COST.sibling.followers) : [];
  if (wide.some((variant) => faults.every((site) => isFlaggedAt(variant, site)))) return wide;
  const all = [own];
  for (const swap of swapsFor(
    own,
    faults.map(({ anchor }) => anchor),
  ))
    all.push(...(await ifFollowed(swap, swap, COST.sibling.followers)));
  return all;
}

/** Where every fix passes more arguments, any call that takes as many follows it. */
function overloadHabit(own: Hypothesis, { violating }: Anchoring): Hypothesis | undefined {
  const arity = joinChoices(
    violating.map(({ anchor, change }) => {
      const taken = change?.counterparts.get(anchor)?.arity ?? 0;
      return taken > (anchor.arity ?? 0) ? taken : undefined;
    }),
  );
  const [{ label } = {}, edge] = [
    own.scope.nodes[ANCHOR],
    own.scope.edges.find((each) => each.label === "recv" && each.to === ANCHOR),
  ];
  if (!arity || !edge || !violating.every(({ anchor }) => anchor.arity)) return undefined;
  const bare = { nodes: { [ANCHOR]: { label }, [edge.from]: own.scope.nodes[edge.from] ?? {} }, edges: [edge] };
  return { ...own, pre: bare, scope: bare, posts: [{ nodes: { [ANCHOR]: { arity } }, edges: [] }] };
}

/** A step that a class takes by itself, and that shares no value with the anchor, may be owed before any call on that object. */
function toAnyCall({ pre }: Hypothesis, { conforming }: Anchoring): Rewrite | undefined {
  const steps = conforming.flatMap(({ change, anchor }) => {
    const isStep = (step: ActionNode): boolean =>
      !step.implicit &&
      step.arity === 0 &&
      inputOf(step, "recv")?.origin === "this" &&
      inputOf(anchor, "recv")?.origin !== "this";
    return change ? [[...change.added].find(isStep)] : [];
  });
  const [owner, subtypeOf] = [
    steps.every((step) => step !== undefined) && sharedOwner(steps),
    pre.nodes.x1?.type?.subtypeOf,
  ];
  if (!owner || !subtypeOf || Object.keys(pre.nodes).length > 2) return undefined;
  return ({ edges }) => ({
    nodes: {
      [ANCHOR]: { label: [ANY_ACTION] },
      x1: { type: { subtypeOf } },
      x2: { label: [Label.method], owner: { subtypeOf: [owner.name] } },
    },
    edges,
  });
}

/** Each exchanges one word of the name: `trace` and `isTraceEnabled` for `debug` and `isDebugEnabled`. */
function swapsFor({ scope }: Hypothesis, anchors: readonly ActionNode[]): Rewrite[] {
  const { label = [], annotated } = scope.nodes[ANCHOR] ?? {};
  const [[name = "", ...others], owner] = [annotated ?? label, sharedOwner(anchors)];
  const annotations = (): string[] =>
    anchors.flatMap(({ graph }) => graph.method.file.methods().flatMap(annotationsOf));
  const kin = annotated
    ? distinct(annotations()).filter((each) => wordsOf(each).length > 1)
    : owner
      ? calledAlike(owner, [name])
      : [];
  // What comes with the call in every fault, as `unlock` does with `lock`, is its partner.
  const strangers = kin.filter(
    (other) => others.length === 0 && !anchors.every(({ graph }) => graph.actionsByLabel.has(other)),
  );
  const swaps = strangers.sort().flatMap((other): Rewrite[] => {
    const [words, theirs] = [lowerWords(name), lowerWords(other)];
    const [at = 0, ...more] = [...words.keys()].filter((i) => words[i] !== theirs[i]);
    const [from = "", to = ""] = [words[at], theirs[at]];
    return from !== to && more.length === 0 && words.length === theirs.length
      ? [(pattern) => withWord(pattern, from, to)]
      : [];
  });
  return swaps.length <= COST.sibling.most ? swaps : [];
}

function withWord({ nodes, edges }: Pattern, from: string, to: string): Pattern {
  const capital = to.charAt(0).toUpperCase() + to.slice(1);
  const swap = (name: string): string =>
    wordsOf(name)
      .map((word) => (word === from ? to : word.toLowerCase() === from ? capital : word))
      .join("");
  const swapped = Object.entries(nodes).map(
    ([variable, node]) =>
      [
        variable,
        {
          ...node,
          ...(node.label && { label: node.label.map(swap) }),
          ...(node.annotated && { annotated: node.annotated.map(swap) }),
        },
      ] as const,
  );
  return { nodes: Object.fromEntries(swapped), edges };
}
