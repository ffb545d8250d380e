import { inputOf, isCall, Label } from "../graph/graph.js";
import { isCommonMethodName } from "../java/types/facts.js";
import { Budget, BudgetExceeded, valuations } from "../match/search.js";
import { type Alternative, ANCHOR, type Formula, type Pattern } from "../rule/formula.js";
import { MAX_PATTERN_NODES } from "../rule/learned-file.js";
import { Wording } from "../rule/words.js";
import type { Anchoring } from "./anchors.js";
import { distinct, groupBy } from "../support/collections.js";
import type { Valuation } from "./disjunct.js";
import { listPlaces, NoRule } from "./errors.js";
import { Fault } from "./fault.js";
import { type Focus, neighbourhood } from "./neighbourhood.js";
import { solveInGroups } from "./partition.js";
import { anchored, type Rendered } from "./parts.js";
import { Postconditions } from "./postcondition.js";
import { Precondition } from "./precondition.js";
import type { ExampleSite } from "./sites.js";
import { actionOf, mergeAll } from "./sketch.js";

/** A site that satisfies a precondition in more ways than this is checked in full only at the end. */
const MAX_VALUATIONS = 12;

/** The examples are anchored on something too general to be a rule. Another anchor may do better. */
export class TooGeneral extends NoRule {}

/** One alternative for each shape of the fault. */
export async function synthesise(
  { violating, conforming }: Anchoring,
  onProgress: (step: string) => void,
): Promise<Formula> {
  const focus = focusOf(violating, conforming);
  const alternatives: Alternative[] = [];
  for (const sites of groupBy(violating, (site) => shapeOf(site, violating)).values()) {
    let failure: NoRule | undefined;
    const solved = await solveInGroups(sites, {
      async solve(group) {
        // Without a fix, nothing says which part of a group of its own is the fault.
        if (group !== sites && !group.some(({ change }) => change)) return undefined;
        try {
          return await synthesiseAlternative(group, conforming, violating, focus, onProgress);
        } catch (error) {
          if (!(error instanceof NoRule)) throw error;
          failure ??= error;
          return undefined;
        }
      },
      // Only what fixes changed may set faults apart: any two examples differ in something.
      featuresOf(site) {
        const labels = neighbourhood(site, anchored(site), focus).nodes.flatMap((node) => actionOf(node)?.label ?? []);
        return new Set(labels.filter((label) => focus.removed.has(label)));
      },
      smallestGroup: 2,
    });
    if (!solved) throw failure ?? new NoRule("The examples have nothing in common.");
    alternatives.push(...solved);
  }
  return { alternatives };
}

/** Anchors of different shapes share no useful pattern. */
function shapeOf({ anchor }: ExampleSite, all: readonly ExampleSite[]): string {
  if (!isCall(anchor.label)) return anchor.label;
  // A constant that all have, but in different places, as in `s.equals("")` and `"".equals(s)`.
  const isShared = (value: string | undefined): boolean =>
    value !== undefined && all.every((site) => site.anchor.inputs.some(({ data }) => data.value === value));
  const isOnConstant = isShared(inputOf(anchor, "recv")?.value);
  return inputOf(anchor, "recv") ? `call on ${isOnConstant ? "constant" : "value"}` : "static call";
}

function focusOf(
  violating: readonly ExampleSite[],
  conforming: readonly ExampleSite[],
): Focus & { removed: Set<string> } {
  const tagged = violating.flatMap(({ change }) => [...(change?.tags ?? [])]);
  const caught = [...violating, ...conforming].flatMap(({ graph }) =>
    graph.actions.flatMap((action) => action.caught ?? []),
  );

  return {
    labels: new Set(tagged.map(([{ label }]) => label)),
    removed: new Set(tagged.flatMap(([{ label }, tag]) => (tag === "deleted" ? [label] : []))),
    exceptions: distinct(caught.map(({ name }) => name)).sort(),
  };
}

async function synthesiseAlternative(
  sites: readonly ExampleSite[],
  conforming: readonly ExampleSite[],
  allViolating: readonly ExampleSite[],
  focus: Focus,
  onProgress: (step: string) => void,
): Promise<Alternative> {
  onProgress(`aligning ${sites.length} violating example${sites.length === 1 ? "" : "s"}`);
  const [first, ...others] = sites.map((site) => neighbourhood(site, anchored(site), focus));
  if (!first) throw new NoRule("No example shows the fault.");
  const precondition = new Precondition(new Fault(await mergeAll([first, ...others]), sites));

  onProgress("finding what makes the conforming examples safe");
  const consider = (): Postconditions => {
    const rendered = precondition.current;
    return new Postconditions(
      conforming.flatMap((site) => valuationsOf(rendered.pattern, site)),
      violatingValuations(rendered, sites),
      focus,
    );
  };
  let postconditions = consider();
  // Marked examples go first: what they add to the precondition may be what a fix's new code attaches to.
  for (const includesFixes of [false, true]) {
    const unexplained = distinct(postconditions.unexplained().map(({ site }) => site)).filter(
      ({ change }) => includesFixes || !change,
    );
    const before = JSON.stringify(precondition.current.pattern);
    precondition.narrow(unexplained);
    if (JSON.stringify(precondition.current.pattern) !== before) postconditions = consider();
  }

  const pre = precondition.current.pattern;
  refuseIfTooGeneral(pre, sites);
  const { posts, unspared } = await postconditions.synthesise();
  if (unspared.length > 0) throw conflict(distinct(unspared.map(({ site }) => site)), allViolating, pre);
  return { pre, posts };
}

function valuationsOf(pre: Pattern, site: ExampleSite): Valuation[] {
  const found: Valuation[] = [];
  try {
    for (const binding of valuations(pre, site.graph, anchored(site), new Budget())) {
      if (found.push({ site, binding }) >= MAX_VALUATIONS) break;
    }
  } catch (error) {
    if (!(error instanceof BudgetExceeded)) throw error;
  }
  return found;
}

/** The valuation that the alignment gave each violating example. No postcondition may hold on it. */
function violatingValuations({ nodes }: Rendered, sites: readonly ExampleSite[]): Valuation[] {
  return sites.map((site, i) => ({
    site,
    binding: new Map([...nodes].flatMap(([variable, { members }]) => (members[i] ? [[variable, members[i]]] : []))),
  }));
}

function refuseIfTooGeneral(pre: Pattern, sites: readonly ExampleSite[]): void {
  const nodes = Object.values(pre.nodes);
  const { label: labels = [], declaringType } = pre.nodes[ANCHOR] ?? {};
  const isNamed = (label: string): boolean => isCall(label) && !isCommonMethodName(label);
  const actions = nodes.filter(({ label }) => label && !label.includes(Label.if));
  const isSpecific =
    declaringType !== undefined ||
    labels.every(isNamed) ||
    actions.length > 1 ||
    nodes.some(({ type, value }) => type ?? value) ||
    pre.edges.length > 1;
  if (nodes.length > MAX_PATTERN_NODES) {
    throw new TooGeneral(
      `The fixes in ${listPlaces(sites)} change too much at once. Trim them to the one fix, or add a smaller one.`,
      sites,
    );
  }
  // Among several names, a common one is not made specific by the receivers of the others.
  const isTyped = ({ anchor }: ExampleSite): boolean => inputOf(anchor, "recv")?.types.length !== 0;
  const vague = sites.filter(
    ({ anchor }) =>
      !isNamed(anchor.label) && !sites.some((other) => other.anchor.label === anchor.label && isTyped(other)),
  );
  const isPartlyVague = labels.length > 1 && actions.length === 1 && vague.length > 0;
  if (isSpecific && !isPartlyVague) return;
  const [culprits, name] = isPartlyVague
    ? [vague, `a call of \`${vague[0]?.anchor.label ?? ""}\``]
    : [sites, new Wording(pre).noun(ANCHOR)];
  throw new TooGeneral(
    `The fault in ${listPlaces(culprits)} comes down to ${name}, which would flag unrelated code everywhere. ` +
      "Let the examples show the receiver's type, with its declaration and import.",
    culprits,
  );
}

function conflict(conforming: readonly ExampleSite[], violating: readonly ExampleSite[], pre: Pattern): NoRule {
  const [one, is] = conforming.length === 1 ? ["it", "is"] : ["them", "are"];
  return new NoRule(
    `${listPlaces(conforming)} ${is} meant to be fine, but nothing about ${new Wording(pre).noun(ANCHOR)} sets ${one} apart from ` +
      `the faults in ${listPlaces(violating)}: no test of its receiver, arguments or result, and no handler around it. ` +
      `If something else makes ${one} safe, add a fix that adds just that, or a second conforming example that has it too. ` +
      `If the faults have something that ${one === "it" ? "it lacks" : "they lack"}, add another fault that has it too. ` +
      `Otherwise remove ${one}, or the fault that looks the same.`,
    conforming,
  );
}
