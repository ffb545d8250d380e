import { inputOf, isCall, Label } from "../../graph/graph.js";
import { ownerOf as classOf } from "../../java/method-traits.js";
import { typeFacts } from "../../java/types/facts.js";
import { ANCHOR, type Pattern } from "../../rule/formula.js";
import { distinct, groupBy } from "../../support/collections.js";
import { neighbourhood } from "../align/neighbourhood.js";
import { actionOf, dataOf, isFlow } from "../align/sketch.js";
import { NoRule } from "../errors.js";
import { anchored, type ExampleSite, mayHold } from "../examples/sites.js";
import { ownerName, ownerOf } from "./heads.js";
import { solveInGroups } from "./partition.js";
import { type Evidence, type Hypothesis, search } from "./search.js";

/** One for each shape of the fault. Faults that share no pattern which spares the conforming examples are split by entropy. */
export async function alternativesFor(faults: readonly ExampleSite[], all: Evidence): Promise<Hypothesis[]> {
  const given = [...helpersOf(faults), ...addedArguments(faults)].filter(
    (post) => !faults.some((site) => mayHold(post, site)),
  );
  const conforming = all.conforming.filter(
    (site) => !given.some((post) => post.edges.length === 0 && mayHold(post, site)),
  );
  const evidence = { ...all, conforming };
  const hypotheses: Hypothesis[] = [];
  for (const sites of groupBy(faults, (site) => (evidence.isAny ? "" : shapeOf(site, faults))).values()) {
    let failure: NoRule | undefined;
    const solved = await solveInGroups(sites, {
      async solve(group) {
        // Beside fixes, nothing says which part of a marked line of its own is the fault.
        if (group !== sites && evidence.hasFixes && !group.some(({ change }) => change)) return undefined;
        try {
          return await search(group, evidence);
        } catch (error) {
          if (!(error instanceof NoRule)) throw error;
          failure ??= error;
          return undefined;
        }
      },
      featuresOf: (site) => featuresOf(site, evidence),
      smallestGroup: evidence.hasFixes ? 2 : 1,
    });
    if (!solved) throw failure ?? new NoRule("The examples have nothing in common.");
    hypotheses.push(...solved);
  }
  return hypotheses.map((hypothesis) => ({ ...hypothesis, posts: [...hypothesis.posts, ...given] }));
}

/** Anchors of different shapes share no useful pattern. */
function shapeOf({ anchor }: ExampleSite, all: readonly ExampleSite[]): string {
  if (!isCall(anchor.label)) return anchor.label;
  // A constant that all have, but in different places, as in `s.equals("")` and `"".equals(s)`.
  const { value } = inputOf(anchor, "recv") ?? {};
  const isOnConstant =
    value !== undefined && all.every((site) => site.anchor.inputs.some(({ data }) => data.value === value));
  return inputOf(anchor, "recv") ? `call on ${isOnConstant ? "constant" : "value"}` : "static call";
}

/** With fixes, only what they removed may set faults apart: any two examples differ in something. */
function featuresOf(site: ExampleSite, evidence: Evidence): Set<string> {
  const { hasFixes, removed } = evidence;
  const { nodes, edges } = neighbourhood(site, anchored(site), evidence);
  const labels = nodes.flatMap((node) => actionOf(node)?.label ?? []);
  if (hasFixes) return new Set(labels.filter((label) => removed.has(label)));
  const operands = edges
    .filter((edge) => edge.to === 0 && isFlow(edge))
    .flatMap(({ from, label }) =>
      dataOf(nodes[from]).flatMap(({ value, origin, types, definitions }) =>
        [value, origin, types[0]?.name, definitions[0]?.label].map((each) => `${label} ${each ?? ""}`),
      ),
    );
  return new Set([
    ...labels,
    ...operands,
    `name ${site.anchor.label}`,
    `owner ${ownerName(site.anchor)}`,
    `arity ${site.anchor.arity ?? ""}`,
  ]);
}

/** What the fixes call instead is where the fault's code now belongs. In the faults' own class, that is one method. */
function helpersOf(faults: readonly ExampleSite[]): Pattern[] {
  const fixed = faults.filter(({ change }) => change);
  const heirs = fixed.flatMap((site) =>
    (site.change?.effects.get(site.anchor) ?? [])
      .filter(({ kind }) => kind === "replaced")
      .slice(0, 1)
      .flatMap(({ witness }) => {
        const owner = witness && isCall(witness.label) ? (witness.callee?.owner ?? ownerOf(witness)) : undefined;
        if (!witness || !owner || typeFacts(owner.name) || !(owner.source ?? witness.declaringType)) return [];
        const isOwn = owner.name === classOf(site.graph.method)?.name;
        return [{ site, predicates: isOwn ? { name: [witness.label] } : { owner: { subtypeOf: [owner.name] } } }];
      }),
  );
  return [...groupBy(heirs, ({ predicates }) => JSON.stringify(predicates)).values()]
    .filter((same) => 2 * distinct(same.map(({ site }) => site)).length > fixed.length)
    .map(([heir]) => ({ nodes: { y0: { label: [Label.method], ...heir?.predicates } }, edges: [] }));
}

/** Fixes that pass one more argument are told from their faults by its number, but a shorter call may have it too. */
function addedArguments(faults: readonly ExampleSite[]): Pattern[] {
  const gained = faults.flatMap(({ change, anchor }) => {
    const effects = change?.effects.get(anchor)?.filter(({ isGained }) => isGained);
    return effects
      ? [
          effects.some(({ kind }) => kind === "overload") &&
            effects.some(({ kind, detail }) => kind === "argument" && detail === Label.catch),
        ]
      : [];
  });
  const edges: Pattern["edges"] = [
    { from: "y0", label: "def", to: "y1" },
    { from: "y1", label: "para", to: ANCHOR },
  ];
  return gained.length > 0 && gained.every(Boolean) ? [{ nodes: { y0: { label: [Label.catch] }, y1: {} }, edges }] : [];
}
