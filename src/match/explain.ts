import { type ActionNode, type Graph, type GraphNode, Label, lineOf } from "../graph/graph.js";
import { isOrderLabel } from "../graph/order.js";
import { describeAction, describeData, describeImplicit } from "../graph/print.js";
import { describePost } from "../rule/describe.js";
import {
  type Alternative,
  ANCHOR,
  anchorLabels,
  type Formula,
  type Pattern,
  type PredicateName,
  type Variable,
} from "../rule/formula.js";
import { mergeSiblings } from "../rule/show/siblings.js";
import { Wording } from "../rule/words.js";
import { sortedBy } from "../support/collections.js";
import { actionsLabelled, type Binding, Budget, BudgetExceeded, firstValuation, searchViolation } from "./search.js";
import { findViolations } from "./violations.js";

/** Says why a rule does or does not fire on a line: which code matched, what spared it, or what is missing. */
export async function explainLine(formula: Formula, graph: Graph, line: number): Promise<string> {
  const flagged = new Set((await findViolations(formula, graph)).map(({ anchor }) => anchor.start));
  const paragraphs = formula.alternatives.flatMap((alternative) =>
    candidatesOf(alternative, graph)
      .filter((anchor) => lineOf(graph, anchor) === line)
      .flatMap((anchor) => {
        const { isViolation, text } = explainAnchor(alternative, graph, anchor, flagged.has(anchor.start));
        // Where one alternative fires, it does not matter why the others do not.
        return isViolation === flagged.has(anchor.start) ? [text] : [];
      }),
  );
  if (paragraphs.length > 0) return paragraphs.join("\n\n");

  const nouns = new Set(formula.alternatives.map(({ pre }) => new Wording(pre).noun(ANCHOR)));
  const lines = new Set(
    formula.alternatives.flatMap((each) => candidatesOf(each, graph)).map((anchor) => lineOf(graph, anchor)),
  );
  const hint = lines.size > 0 ? ` Try line ${[...lines].join(" or ")}.` : "";
  return `Not flagged: line ${line} does not have ${[...nouns].join(" or ")}.${hint}`;
}

function candidatesOf(alternative: Alternative, graph: Graph): ActionNode[] {
  return actionsLabelled(graph, anchorLabels(alternative)).filter(({ implicit }) => !implicit);
}

function explainAnchor(
  alternative: Alternative,
  graph: Graph,
  anchor: ActionNode,
  isFlagged: boolean,
): { isViolation: boolean; text: string } {
  const [{ pre }, posts] = [alternative, mergeSiblings(alternative.posts)];
  const [budget, start] = [new Budget(), new Map([[ANCHOR, anchor]])];
  try {
    const violation = searchViolation(alternative, graph, anchor, budget);
    if (violation) {
      const misses = posts.map(
        (post, i) =>
          `- Exception ${i + 1} needs that ${firstUnmet(new Wording(post, pre), post, graph, violation, budget)}.`,
      );
      const exceptions = posts.length > 0 ? ["None of the rule's exceptions applies:", ...misses] : [];
      const lines = [
        "Flagged. This code matches:",
        ...listMatches(new Wording(pre), pre, violation, graph),
        ...exceptions,
      ];
      return { isViolation: true, text: lines.join("\n") };
    }
    const binding = firstValuation(pre, graph, start, budget);
    if (!binding) {
      const unmet = firstUnmet(new Wording(pre), pre, graph, start, budget);
      return { isViolation: false, text: `Not flagged. The rule needs that ${unmet}.` };
    }
    const [spared = ""] = posts.flatMap((post, i) => {
      const witness = firstValuation(post, graph, binding, budget);
      if (!witness) return [];
      const heading = `Not flagged. The code matches, but exception ${i + 1} spares it: ${describePost(post, pre)}.`;
      return [[heading, ...listMatches(new Wording(post, pre), post, witness, graph)].join("\n")];
    });
    return { isViolation: false, text: spared };
  } catch (error) {
    if (!(error instanceof BudgetExceeded)) throw error;
    return {
      isViolation: isFlagged,
      text: `${isFlagged ? "Flagged" : "Not flagged"}. There are too many possible matches to show one.`,
    };
  }
}

function listMatches(wording: Wording, pattern: Pattern, binding: Binding, graph: Graph): string[] {
  const named = [...binding].flatMap(([variable, node]) =>
    variable in pattern.nodes ? [{ name: wording.name(variable), node }] : [],
  );
  // A call, its result and the `if` on that result go by one name, and the call says most.
  const isCall = (node: GraphNode): boolean => node.kind === "action" && node.label !== Label.if;
  const matches = named
    .filter(({ name, node }) => isCall(node) || !named.some((other) => other.name === name && isCall(other.node)))
    .map(({ name, node }) => `- ${name}: ${describeNode(node, graph)}`);
  const isLockedByCallers = graph.isCalledUnderLock && Object.values(pattern.nodes).some(({ locked }) => locked);
  return isLockedByCallers ? [...matches, "Every caller of this private method holds a lock."] : matches;
}

function describeNode(node: GraphNode, graph: Graph): string {
  if (node.kind === "data") return describeData(node) + (node.types.length === 0 ? ", of unknown type" : "");
  if (node.label === Label.method) return graph.method.signature;
  return `${describeAction(node)}${node.implicit ? `, ${describeImplicit(node)}` : ` on line ${lineOf(graph, node)}`}`;
}

/** A node's caption helps only where it shows what the predicate asks about. */
function contrast(node: GraphNode, name: PredicateName, graph: Graph): string {
  const isInCaption = ["declaringType", "arity", "operator"].includes(name);
  return node.kind === "action" && node.label !== Label.method && !node.implicit && !isInCaption
    ? `, which is not so on line ${lineOf(graph, node)}`
    : `, but this is ${describeNode(node, graph)}`;
}

/** Adds a pattern's atoms one by one, outwards from what is given, until the code no longer matches. */
function firstUnmet(wording: Wording, pattern: Pattern, graph: Graph, given: Binding, budget: Budget): string {
  const partial: Pattern = { nodes: {}, edges: [] };
  const match = (): Binding | undefined => firstValuation({ ...partial }, graph, given, budget);
  const isChosen = (variable: Variable): boolean => given.has(variable) || variable in partial.nodes;
  const unmetEdge = (): string | undefined => {
    const ready = pattern.edges.filter(
      (edge) => isChosen(edge.from) && isChosen(edge.to) && !partial.edges.includes(edge),
    );
    // Which call is meant comes before where it stands.
    for (const edge of sortedBy(ready, ({ label }) => Number(isOrderLabel(label)))) {
      const nearest = match();
      partial.edges.push(edge);
      if (match()) continue;
      const [own] = [edge.from, edge.to].filter((end) => !given.has(end)).map((end) => nearest?.get(end));
      const isPlaced = own?.kind === "action" && isOrderLabel(edge.label);
      return wording.edge(edge) + (isPlaced ? `, which is not so for ${describeNode(own, graph)}` : "");
    }
    return undefined;
  };
  for (const [variable, predicates] of Object.entries(pattern.nodes)) {
    partial.nodes[variable] = predicates.label ? { label: predicates.label } : {};
    if (predicates.label && !match()) return `the method has ${wording.noun(variable)}`;
    const unmet = unmetEdge();
    if (unmet) return unmet;
    for (const name of Object.keys(predicates) as PredicateName[]) {
      const nearest = match()?.get(variable);
      partial.nodes[variable] = { ...partial.nodes[variable], [name]: predicates[name] };
      if (match()) continue;
      return wording.predicate(variable, name, predicates) + (nearest ? contrast(nearest, name, graph) : "");
    }
  }
  return unmetEdge() ?? "each of its parts is different code";
}
