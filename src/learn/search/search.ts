// One search: the cheapest choice of further literals and of postconditions that spares every conforming example.

import { isCall, Label } from "../../graph/graph.js";
import { overriddenIn } from "../../java/method-traits.js";
import { type Alternative, ANCHOR, edgeToText, type Pattern } from "../../rule/formula.js";
import { joinSets } from "../../rule/lattices.js";
import { MAX_PATTERN_NODES } from "../../rule/learned-file.js";
import { Wording } from "../../rule/words.js";
import { distinct, groupBy, sortedBy, sum } from "../../support/collections.js";
import { maximise } from "../align/ilp.js";
import { type Focus, neighbourhood } from "../align/neighbourhood.js";
import { mergeAll } from "../align/sketch.js";
import { type Census, weigh } from "../census/census.js";
import { COST } from "../costs.js";
import { listPlaces, NoRule } from "../errors.js";
import { anchored, type ExampleSite, mayHold, type Valuation, valuationsOf } from "../examples/sites.js";
import { Faults } from "./faults.js";
import { isSpecific } from "./naming.js";
import { cheapest, type Literal, type Part, priceOf, wordFor } from "./parts.js";
import { postconditionsAt } from "./postconditions.js";
import { Preconditions } from "./preconditions.js";

export interface Evidence extends Focus {
  conforming: readonly ExampleSite[];
  /** Fixes done wrongly. A real example overrules them. */
  spoiled: readonly ExampleSite[];
  census: Census | undefined;
  isAny: boolean;
  hasFixes: boolean;
  onExplanation?: (site: ExampleSite, explanation: Explanation) => void;
}

export interface Hypothesis extends Alternative {
  cost: number;
  /** What it is about, before anything spares it. */
  scope: Pattern;
  /** Those that fit the examples nearly as well. */
  rivals: Alternative[];
}

export interface Explanation {
  reason: string;
  price: number;
  /** Whether it would be taken without being asked for. */
  isBelieved: boolean;
}

/** One way to spare some rows: narrowing the precondition, or an `unless`. */
interface Option {
  reason: string;
  price: number;
  spares: Valuation[];
  literals?: Literal[];
  post?: Pattern;
}

/** How many literals the census may add that no example calls for. */
const MAX_UNASKED = 2;

export async function search(faults: readonly ExampleSite[], evidence: Evidence): Promise<Hypothesis> {
  const [first, ...others] = faults.map((site) => neighbourhood(site, anchored(site), evidence));
  if (!first) throw new NoRule("No example shows the fault.");
  const candidates = new Preconditions(new Faults(await mergeAll([first, ...others]), faults, evidence.isAny));
  const taken: Literal[] = [];
  const preWith = (...more: Literal[]): Pattern => candidates.render([...taken, ...more]).pattern;
  const name = (): void => {
    const naming = isSpecific(preWith())
      ? undefined
      : sortedBy(candidates.optional, ({ price }) => price).find(
          (each) => each.price < COST.belief && isSpecific(preWith(each)),
        );
    if (naming) taken.push(naming);
  };
  if (evidence.isAny) name();
  const unasked: Literal[] = [];
  let scope = isSpecific(preWith()) ? preWith() : undefined;

  for (;;) {
    const rows = evidence.conforming.flatMap((site) => valuationsOf(preWith(), site));
    const offered = (): Option[] => [
      ...narrowings(candidates.optional, preWith, rows, evidence),
      ...unlesses(candidates, taken, faults, rows, evidence),
    ];
    const chosen =
      rows.length > 0
        ? await cover(
            rows,
            offered().map((option) => asBelieved(option, evidence)),
          )
        : [];
    const narrowing = chosen.flatMap(({ literals }) => literals ?? []);
    // A narrower precondition has more nodes for a postcondition to refer to.
    if (narrowing.length > 0) {
      taken.push(...narrowing);
      continue;
    }
    const count = taken.length;
    name();
    if (taken.length > count) continue;
    const unspared = rows.filter((row) => !chosen.some(({ spares }) => spares.includes(row)));
    refuseIfTooGeneral(preWith(), faults);
    if (unspared.length > 0) throw conflict(distinct(unspared.map(({ site }) => site)), faults, preWith());

    const posts = sortedBy(
      chosen.flatMap(({ post }) => post ?? []),
      (post) =>
        Object.values(post.nodes)
          .flatMap(({ label }) => label ?? [])
          .join(),
      (post) => JSON.stringify(post),
    );
    scope ??= preWith();
    const base = (...more: Literal[]): Pattern => candidates.render([...unasked, ...more]).pattern;
    const weighed = await weigh(
      candidates.optional,
      { base, narrowed: preWith, scope, posts },
      faults,
      evidence.census,
    );
    const [likeliest, bits = 0] = weighed[0] ?? [];
    if (likeliest && bits > 0 && unasked.length < MAX_UNASKED) {
      unasked.push(likeliest);
      taken.push({ ...likeliest, price: 0 });
      continue;
    }
    // Another literal may renumber the variables, and then the postconditions no longer fit.
    const close = weighed.filter(
      ([literal, favour]) => favour > -COST.rival && keepsVariables(preWith(), preWith(literal)),
    );
    const rivals = close.map(([literal]) => ({ pre: preWith(literal), posts }));
    return { pre: preWith(), posts, scope, rivals, cost: priceOf(taken) + sum(chosen.map(({ price }) => price)) };
  }
}

function keepsVariables(pre: Pattern, narrower: Pattern): boolean {
  return pre.edges.every((edge) => narrower.edges.some((other) => edgeToText(other) === edgeToText(edge)));
}

function narrowings(
  optional: readonly Literal[],
  preWith: (...more: Literal[]) => Pattern,
  rows: Valuation[],
  { spoiled }: Evidence,
): Option[] {
  const sites = distinct(rows.map(({ site }) => site));
  const flagged = spoiled.filter((site) => mayHold(preWith(), site));
  const optionOf = (literals: Literal[]): Option => {
    const pre = preWith(...literals);
    const out = sites.filter((site) => !mayHold(pre, site));
    const lost = out.length > 0 ? flagged.filter((site) => !mayHold(pre, site)).length : 0;
    return {
      literals,
      reason: literals.map(wordFor).at(-1) ?? "",
      price: priceOf(literals) + COST.spoiled * lost,
      spares: rows.filter(({ site }) => out.includes(site)),
    };
  };
  const options = optional.map((literal) => optionOf([literal]));
  // Some rows lack only a combination, as when two calls are made on different objects.
  for (const site of sites) {
    if (options.some(({ spares }) => spares.some((row) => row.site === site)) || mayHold(preWith(...optional), site))
      continue;
    options.push(optionOf(cheapest(optional, (kept) => (mayHold(preWith(...kept), site) ? Infinity : 0))));
  }
  return options;
}

function unlesses(
  candidates: Preconditions,
  taken: Literal[],
  faults: readonly ExampleSite[],
  rows: Valuation[],
  evidence: Evidence,
): Option[] {
  const { pattern: pre, nodes } = candidates.render(taken);
  const aligned = faults.map((site, i) => ({
    site,
    binding: new Map([...nodes].flatMap(([variable, { members }]) => (members[i] ? [[variable, members[i]]] : []))),
  }));
  const spoiled = evidence.spoiled.map((site) => valuationsOf(pre, site)).filter(({ length }) => length > 0);
  const penalties = new Map<string, number>();
  const penalty = (post: Pattern): number => {
    const [key, holds] = [
      JSON.stringify(post),
      ({ site, binding }: Valuation): boolean => mayHold(post, site, binding),
    ];
    if (!penalties.has(key))
      penalties.set(
        key,
        aligned.some(holds) ? Infinity : COST.spoiled * spoiled.filter((ways) => ways.every(holds)).length,
      );
    return penalties.get(key) ?? 0;
  };
  const additions = rows.flatMap(({ site: { change } }) =>
    change ? [[...change.added].map(({ label }) => label)] : [],
  );
  const added = additions[0] && new Set(joinSets(additions)?.filter(isCall));
  const posts = rows.flatMap((row) => postconditionsAt(row, { penalty, focus: evidence, added }));
  return [
    ...groupBy(
      sortedBy(posts, ({ price }) => price),
      ({ pattern }) => JSON.stringify(pattern),
    ).values(),
  ].flatMap(([post]) => {
    if (!post) return [];
    const spares = rows.filter(({ site, binding }) => mayHold(post.pattern, site, binding));
    return [{ ...post, post: post.pattern, price: post.price * (post.isPerExample ? witnessesOf(spares) : 1), spares }];
  });
}

function witnessesOf(rows: readonly Valuation[]): number {
  return distinct(rows.map(({ site }) => site.graph.method.text)).length;
}

/** Beside fixes, a marked line may be a vote, and what its method happens to hold may be an accident. */
function asBelieved(option: Option, { hasFixes, onExplanation }: Evidence): Option {
  const { reason, price, spares } = option;
  // That all faults have a call of one name is evidence too. Any two methods differ in their names.
  const isExact = (part: Part): boolean => "edge" in part || !/[,*]/.test(part.predicates.label?.join() ?? "");
  const isShared = option.literals?.every(({ parts }) => parts.every(isExact));
  const limit =
    COST.belief + (isShared === false ? COST.listed : COST.belief) * (witnessesOf(spares) - (option.literals ? 0 : 1));
  const isOwnName = reason === "name" && spares.some(({ site }) => overriddenIn(site.graph.method).length === 0);
  const isBelieved = (!hasFixes && !isOwnName) || spares.some(({ site }) => site.change) || price < limit;
  for (const { site } of spares) onExplanation?.(site, { reason, price, isBelieved });
  const isTaken = isBelieved || spares.some(({ site }) => site.reason === reason);
  return { ...option, spares: spares.filter(({ site }) => isTaken && (site.reason ?? reason) === reason) };
}

/** The cheapest options that spare every row that any can. */
async function cover(rows: Valuation[], all: Option[]): Promise<Option[]> {
  const byRows = groupBy(
    sortedBy(
      all.filter(({ spares }) => spares.length > 0),
      ({ price }) => price,
    ),
    ({ spares }) => spares.map((row) => rows.indexOf(row)).join(),
  );
  const options = [...byRows.values()].flatMap((same) => same.slice(0, 1));
  const constraints = rows.map((row) => ({
    plus: [],
    minus: options.flatMap(({ spares }, i) => (spares.includes(row) ? [i] : [])),
    bound: -1,
  }));
  const chosen = await maximise(
    options.map(({ price }) => ({ weight: -Math.max(price, COST.height), isBinary: true })),
    constraints.filter(({ minus }) => minus.length > 0),
  );
  return options.filter((_, i) => chosen[i]);
}

function refuseIfTooGeneral(pre: Pattern, faults: readonly ExampleSite[]): void {
  if (Object.keys(pre.nodes).length > MAX_PATTERN_NODES) {
    throw new NoRule(
      `The fixes in ${listPlaces(faults)} change too much at once. Trim them to the one fix, or add a smaller one.`,
      faults,
    );
  }
  if (isSpecific(pre)) return;
  const remedy = pre.nodes[ANCHOR]?.label?.includes(Label.method)
    ? "Choose methods that share a name, its first or last word, an annotation, or what they override."
    : "Let the examples show the receiver's type, with its declaration and import.";
  throw new NoRule(
    `The fault in ${listPlaces(faults)} comes down to ${new Wording(pre).noun(ANCHOR)}, which would flag unrelated code everywhere. ${remedy}`,
    faults,
  );
}

function conflict(conforming: readonly ExampleSite[], faults: readonly ExampleSite[], pre: Pattern): NoRule {
  const [one, is] = conforming.length === 1 ? ["it", "is"] : ["them", "are"];
  const explained = conforming.filter(({ reason }) => reason);
  if (explained.length > 0) {
    const problem = `\`${explained[0]?.reason ?? ""}\` does not set ${listPlaces(explained)} apart from the faults.`;
    return new NoRule(`${problem} Name another call after \`because\`, or none.`, explained);
  }
  return new NoRule(
    `${listPlaces(conforming)} ${is} meant to be fine, but nothing about ${new Wording(pre).noun(ANCHOR)} sets ${one} apart from ` +
      `the faults in ${listPlaces(faults)}: no test of its receiver, arguments or result, and no handler around it. ` +
      `If something else makes ${one} safe, add a fix that adds just that, or a second conforming example that has it too. ` +
      `If the faults have something that ${one === "it" ? "it lacks" : "they lack"}, add another fault that has it too. ` +
      `Otherwise remove ${one}, or the fault that looks the same.`,
    conforming,
  );
}
