import { Label } from "../../graph/graph.js";
import { type EdgeLabel, isInputLabel } from "../../graph/relations.js";
import { distinct } from "../../support/collections.js";
import { ANCHOR, type Edge, type Pattern, type Predicates, type Variable } from "../formula.js";
import { isBlock } from "./vocabulary.js";

/** The predicates that ask for all of their members, so that two of them add up. */
export const CUMULATIVE = ["result", "never", "within", "annotated", "modifiers", "contains"] as const;

/** A pattern, for those who show it to people. */
export class Scene {
  readonly variables: Variable[];
  readonly actions: Variable[];
  readonly values: Variable[];
  /** Without those that no code can have, such as one value that precedes another. */
  readonly edges: Edge[];

  constructor(readonly pattern: Pattern) {
    this.variables = Object.keys(pattern.nodes);
    this.actions = this.variables.filter((variable) => this.labelOf(variable));
    this.values = this.variables.filter((variable) => !this.labelOf(variable));
    this.edges = pattern.edges.filter(({ from, label, to }) => {
      const leavesValue = isInputLabel(label) || label === "unrelated";
      const entersValue = label === "def" || label === "unrelated";
      return from !== to && leavesValue === !this.labelOf(from) && entersValue === !this.labelOf(to);
    });
  }

  at(variable: Variable): Predicates {
    return this.pattern.nodes[variable] ?? {};
  }

  /** The first label, which is the one that is shown. A value has "". */
  labelOf(variable: Variable): string {
    return this.at(variable).label?.[0] ?? "";
  }

  /** With no labels, all. */
  into(variable: Variable, ...labels: EdgeLabel[]): Edge[] {
    return this.edges.filter(({ label, to }) => to === variable && (labels.length === 0 || labels.includes(label)));
  }

  outOf(variable: Variable, ...labels: EdgeLabel[]): Edge[] {
    return this.edges.filter(({ label, from }) => from === variable && (labels.length === 0 || labels.includes(label)));
  }

  inputsOf(action: Variable): Edge[] {
    return this.into(action).filter(({ label }) => isInputLabel(label));
  }

  definersOf(value: Variable): Variable[] {
    return this.into(value, "def").map(({ from }) => from);
  }

  /** Whether all that is said of a value is that one action takes it. */
  isAnonymous(value: Variable): boolean {
    const [use, ...others] = [...this.outOf(value), ...this.into(value)];
    const isPositional = use?.from === value && /^para\d/.test(use.label);
    return isPositional && others.length === 0 && Object.keys(this.at(value)).length === 0;
  }

  /** The action whose code can stand for a value, since one action takes that value and little else is said of it. */
  producerOf(value: Variable): Variable | undefined {
    const [[definition, ...rivals], [use, ...others]] = [this.into(value), this.outOf(value)];
    const { type, ...rest } = this.at(value);
    if (definition?.label !== "def" || !use || rivals.length + others.length + Object.keys(rest).length > 0) return;
    const { from } = definition;
    const isTakenWhole = /^(recv|para|cond)/.test(use.label) && use.to !== from;
    const isExpression = !isBlock(this.labelOf(from)) && this.labelOf(from) !== Label.throw;
    const isOnlyResult = this.outOf(from, "def").length === 1;
    return isTakenWhole && isExpression && isOnlyResult && from !== ANCHOR && (!type || type.orUnknown)
      ? from
      : undefined;
  }
}

/** What holds of code that meets both a precondition and one of its postconditions. */
export function together(pre: Pattern, post: Pattern | undefined): Pattern {
  if (!post) return pre;
  const nodes = { ...pre.nodes };
  for (const [variable, added] of Object.entries(post.nodes)) {
    const known = pre.nodes[variable];
    const sums = CUMULATIVE.flatMap((name) =>
      known?.[name] && added[name] ? [[name, distinct([...known[name], ...added[name]])] as const] : [],
    );
    nodes[variable] = { ...known, ...added, ...Object.fromEntries(sums) };
  }
  return { nodes, edges: [...pre.edges, ...post.edges] };
}
