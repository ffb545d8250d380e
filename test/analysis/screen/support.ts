import { Chance } from "../../../src/analysis/screen/chance.js";
import { Screen } from "../../../src/analysis/screen/screen.js";
import { buildGraph } from "../../../src/graph/build/build.js";
import { type ActionNode, type GraphNode, Label } from "../../../src/graph/graph.js";
import { type EdgeLabel, hasEdge, sourcesOf } from "../../../src/graph/relations.js";
import { JavaFile, type JavaMethod } from "../../../src/java/file.js";
import { SourceTree } from "../../../src/java/syntax/source-tree.js";
import type { Neighbours } from "../../../src/java/types/neighbours.js";
import { RuleIndex } from "../../../src/match/rule-index.js";
import { anchorsOf, findViolations } from "../../../src/match/violations.js";
import { atomsOf, type Formula, type Pattern, type Predicates } from "../../../src/rule/formula.js";
import { joinNodes, satisfies } from "../../../src/rule/predicates.js";

export interface Audit {
  /** How often a formula held in a method. */
  held: number;
  /** Where the index or the screen would have ruled it out. */
  lost: string[];
}

const only = (pre: Pattern): Formula => ({ alternatives: [{ pre, posts: [] }] });

/**
 * Builds every graph of a file, and asks the filters about whatever holds there: the preconditions of
 * `formulas`, and with `isThorough` also all that a rule could be taught about each action.
 */
export async function audit(text: string, formulas: Formula[], isThorough: boolean, neighbours?: Neighbours) {
  const result: Audit = { held: 0, lost: [] };
  const tree = SourceTree.ofDeclarations(text);
  const [alone, informed] = [new JavaFile(tree), new JavaFile(tree, neighbours)];
  const rules = formulas.flatMap(({ alternatives }) => alternatives.map(({ pre }) => ({ formula: only(pre) })));
  const clues = new RuleIndex(rules).cluesIn(text);
  for (const method of informed.methods().filter(({ syntaxErrorLine }) => syntaxErrorLine === undefined)) {
    const graph = buildGraph(method);
    const [first, second] = [new Screen(alone.methodDeclaredBy(method.syntax)!), new Screen(method)];
    const check = (formula: Formula, line: number, isIndexed: boolean): void => {
      result.held++;
      const chance = first.chanceOf(formula);
      const passes = chance === Chance.real || (chance > Chance.none && second.chanceOf(formula) >= Chance.open);
      if (!isIndexed || !passes) result.lost.push(`${line}: ${atomsOf(formula.alternatives[0].pre).join(" ")}`);
    };
    for (const rule of rules) {
      const [violation] = await findViolations(rule.formula, graph);
      if (violation) check(rule.formula, violation.anchor.line, clues.rulesWithin(method).includes(rule));
    }
    for (const action of isThorough ? graph.actions : []) {
      for (const formula of patternsAt(action).map(only)) {
        if (!anchorsOf(formula.alternatives[0], graph).includes(action)) continue;
        check(formula, informed.positionOf(action.start).line, isIndexed(formula, method));
      }
    }
  }
  return result;
}

function isIndexed(formula: Formula, { text }: JavaMethod): boolean {
  return new RuleIndex([{ formula }]).cluesIn(text).rulesWithin({ start: 0, end: text.length }).length > 0;
}

/** The most specific patterns that hold at an action, each with one of its neighbours. */
function patternsAt(action: ActionNode): Pattern[] {
  if (action.implicit) return [];
  const x0 = described(action);
  const label = { label: [action.label] };
  const patterns: Pattern[] = [{ nodes: { x0 }, edges: [] }];
  const add = (nodes: Record<string, Predicates>, ...edges: [string, EdgeLabel, string][]): void => {
    patterns.push({ nodes: { x0: label, ...nodes }, edges: edges.map(([from, label, to]) => ({ from, label, to })) });
  };
  const labelOf = (node: GraphNode) => ({ label: [(node as ActionNode).label] });
  const tests = (action.graph.actionsByLabel.get(Label.nullCheck) ?? []).filter((t) => hasEdge(t, "if-false", action));
  for (const input of new Set(action.inputs.map(({ label }) => label))) {
    for (const value of sourcesOf(action, input) ?? []) {
      const taken: [string, EdgeLabel, string] = ["x1", input, "x0"];
      for (const [name, predicate] of Object.entries(described(value))) add({ x1: { [name]: predicate } }, taken);
      for (const producer of sourcesOf(value, "def") ?? [])
        add({ x1: {}, x2: labelOf(producer) }, taken, ["x2", "def", "x1"]);
      for (const test of tests.filter((each) => hasEdge(value, "para0", each)))
        add({ x1: {}, x2: labelOf(test) }, taken, ["x1", "para0", "x2"], ["x2", "if-false", "x0"]);
      for (const loop of sourcesOf(action, "encloses") ?? []) {
        if (hasEdge(value, "recv", loop))
          add({ x1: {}, x2: labelOf(loop) }, taken, ["x1", "recv", "x2"], ["x2", "encloses", "x0"]);
      }
    }
  }
  for (const region of sourcesOf(action, "encloses") ?? []) add({ x1: described(region) }, ["x1", "encloses", "x0"]);
  if (tests.length > 0) add({ x1: labelOf(tests[0]) }, ["x1", "if-false", "x0"]);
  return patterns;
}

function described(node: GraphNode): Predicates {
  const entries = Object.entries(joinNodes([node]));
  return Object.fromEntries(entries.filter(([name, value]) => satisfies(node, { [name]: value })));
}
