import type { Span } from "../../java/syntax/parse.js";
import { type Syntax, withoutParentheses } from "../../java/syntax/syntax.js";
import type { Builder } from "./builder.js";
import { evaluate } from "./expressions.js";
import { type Flow, narrowed, noteArrivals } from "./control/flows.js";
import { Label } from "../graph.js";
import { combine, isLogic, type Operand } from "./values.js";

export interface Branches {
  whenTrue: Flow;
  whenFalse: Flow;
}

type Junction = "&&" | "||";

/** A longer combination is put into the graph at once, so that branching on it again stays cheap. */
const MAX_DEFERRED_OPERANDS = 32;

/** Splits the current path on a condition. `!`, `&&` and `||` become the shape of the split, not nodes. */
export function branch(builder: Builder, condition: Syntax | undefined): Branches {
  const node = condition && withoutParentheses(condition);
  const operator = node?.field("operator")?.type;
  builder.descend();
  let branches: Branches;
  if (node && isJunction(operator)) {
    branches = shortCircuit(builder, operator, termsOf(node, operator), (term) => branch(builder, term));
  } else if (operator === "!") branches = swapped(branch(builder, node?.field("operand")));
  else branches = branchOn(builder, evaluate(builder, node), node ?? builder.method.syntax);
  builder.ascend();
  return branches;
}

export function branchOn(builder: Builder, operand: Operand, at: Span): Branches {
  if (isLogic(operand)) {
    const again = (inner: Operand): Branches => branchOn(builder, inner, at);
    if (operand.operator !== "!") return shortCircuit(builder, operand.operator, operand.operands, again);
    return swapped(shortCircuit(builder, "&&", operand.operands, again));
  }
  operand.sink.record("tested");
  let test = builder.tests.get(operand.data);
  if (!test) {
    const step = builder.action(Label.if, at);
    builder.connect(step, "cond", operand, "tested");
    builder.tests.set(operand.data, (test = step.node));
  }
  const flow = builder.flows.save();
  const sides = (test.sides ??= { whenTrue: [], whenFalse: [] });
  const side = (outcome: boolean): Flow => {
    const block = flow.reachable ? builder.paths.block(flow.block) : builder.paths.block();
    sides[outcome ? "whenTrue" : "whenFalse"].push(block);
    return { ...narrowed(flow, { share: 0.5, test, outcome }), block };
  };
  return { whenTrue: side(true), whenFalse: side(false) };
}

/** Goes on only where the condition holds, as after an `assert`. */
export function assume(builder: Builder, operand: Operand, at: Span): void {
  const firstNode = builder.nodes.length;
  builder.flows.resume(branchOn(builder, operand, at).whenTrue);
  for (const node of builder.nodes.slice(firstNode)) if (node.kind === "action") node.implicit = "idiom";
}

/** `a && b` as a value. The last term is not tested here, only passed on. */
export function evaluateJunction(builder: Builder, node: Syntax, operator: Junction): Operand {
  const terms = termsOf(node, operator);
  const operands: Operand[] = [];
  const { whenTrue, whenFalse } = shortCircuit(builder, operator, terms, (term) => {
    const operand = evaluate(builder, term);
    if (operands.push(operand) < terms.length) return branchOn(builder, operand, term);
    const flow = builder.flows.save();
    return { whenTrue: narrowed(flow, { share: 0.5 }), whenFalse: narrowed(flow, { share: 0.5 }) };
  });
  builder.flows.resume(builder.flows.join([whenTrue, whenFalse]));
  const logic = combine(operator, operands, node.field("operator") ?? node);
  return logic.size > MAX_DEFERRED_OPERANDS ? builder.compute(logic) : logic;
}

export function evaluateTernary(builder: Builder, node: Syntax): Operand {
  const { flows } = builder;
  const results: Operand[] = [];
  const ends: Flow[] = [];
  let rest: Syntax | undefined = node;
  for (; rest?.type === "ternary_expression"; rest = rest.field("alternative")) {
    const { whenTrue, whenFalse } = branch(builder, rest.field("condition"));
    flows.resume(whenTrue);
    results.push(evaluate(builder, rest.field("consequence")));
    ends.push(flows.save());
    flows.resume(whenFalse);
  }
  results.push(evaluate(builder, rest));
  ends.push(flows.save());
  const via = ends.map((end) => (end.block = builder.paths.block(end.block)));
  flows.resume(flows.join(ends));
  const merged = flows.merge(results, undefined);
  if (!results.includes(merged)) noteArrivals(merged, results, via, flows.save().block);
  return merged;
}

export function isJunction(operator: string | undefined): operator is Junction {
  return operator === "&&" || operator === "||";
}

function termsOf(node: Syntax, operator: Junction): Syntax[] {
  const terms: Syntax[] = [];
  let rest: Syntax | undefined = node;
  for (; rest?.field("operator")?.type === operator; rest = rest.field("left")) terms.push(...rest.fields("right"));
  return (rest ? [...terms, rest] : terms).reverse();
}

function shortCircuit<T>(builder: Builder, operator: Junction, terms: T[], split: (term: T) => Branches): Branches {
  const orient = (branches: Branches): Branches => (operator === "&&" ? branches : swapped(branches));
  const decided: Flow[] = [];
  for (const term of terms) {
    const { whenTrue, whenFalse } = orient(split(term));
    decided.push(whenFalse);
    builder.flows.resume(whenTrue);
  }
  return orient({ whenTrue: builder.flows.save(), whenFalse: builder.flows.join(decided) });
}

function swapped({ whenTrue, whenFalse }: Branches): Branches {
  return { whenTrue: whenFalse, whenFalse: whenTrue };
}
