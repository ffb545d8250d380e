import type { Syntax } from "../../../java/syntax/syntax.js";
import type { Builder } from "../builder.js";
import { branch } from "../conditions.js";
import { evaluate, valueOf } from "../expressions.js";
import { type Flow, narrowed } from "./flows.js";
import { Label } from "../../graph.js";
import { withJumps } from "./jumps.js";
import { buildStatement, keywordOf } from "./statements.js";
import { narrow, type Operand, type Value } from "../values.js";

export function buildSwitch(builder: Builder, node: Syntax, isExpression: boolean): Operand {
  const { flows } = builder;
  const selector = valueOf(builder, node.field("condition"));
  const step = builder.action(Label.switch, keywordOf(node));
  builder.connect(step, "cond", selector, "tested");

  const cases = node.field("body")?.children ?? [];
  const labels = cases.flatMap(({ children }) => children.filter(({ type }) => type === "switch_label"));
  const isExhaustive = isExpression || labels.some(({ text }) => /\bdefault$/.test(text));
  const start = flows.leave();
  const entry = (): Flow => narrowed(start, { share: 1 / (cases.length + (isExhaustive ? 0 : 1)), test: step.node });

  const results: Operand[] = [];
  const { breaks } = withJumps(builder, { kind: "switch", labels: [], ...(isExpression && { results }) }, (jumps) => {
    builder.variables.inScope(() => {
      for (const { type, children } of cases) {
        flows.resume(flows.join([entry(), flows.save()]));
        for (const child of children) {
          const yields = isExpression && type === "switch_rule" && child.type === "expression_statement";
          if (child.type === "switch_label") enterCase(builder, child, selector);
          else if (yields) results.push(evaluate(builder, child.children[0]));
          else buildStatement(builder, child);
        }
        if (type === "switch_rule") jumps.breaks.push(flows.leave());
      }
    });
  });
  flows.resume(flows.join([...breaks, flows.save(), ...(isExhaustive ? [] : [entry()])]));
  return results.length > 0 ? flows.merge(results, undefined) : builder.value("result", undefined);
}

/** Declares the variables of a type or record pattern. */
export function bindPattern(builder: Builder, pattern: Syntax, subject: Value): void {
  for (const { type, children } of pattern.descendants()) {
    const name = children.at(-1);
    if (name?.type !== "identifier" || (type !== "type_pattern" && type !== "record_pattern_component")) continue;
    const declared = builder.scope.resolve(children.at(-2));
    if (type === "type_pattern") narrow(subject.data, declared);
    builder.variables.declare(
      name.text,
      declared,
      type === "type_pattern" ? subject : builder.value("result", declared),
    );
  }
}

function enterCase(builder: Builder, label: Syntax, selector: Value): void {
  const [pattern, guard] = [label.child("pattern"), label.child("guard")];
  if (pattern) bindPattern(builder, pattern, selector);
  if (guard) builder.flows.resume(branch(builder, guard.children[0]).whenTrue);
}
