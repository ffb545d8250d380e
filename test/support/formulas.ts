import fc from "fast-check";
import { Label, USES } from "../../src/graph/graph.js";
import { ORDER_LABELS } from "../../src/graph/order.js";
import { FILLS, HANDLINGS, ORIGINS } from "../../src/graph/values.js";
import { METHOD_KINDS, MODIFIERS } from "../../src/java/method-traits.js";
import type { Formula, PredicateName } from "../../src/rule/formula.js";
import { parseLearned } from "../../src/rule/learned-file.js";

/** Each pattern is its nodes as in learned.yml, a bar, and its edges: `x0: {label: [go]}, x1: {} | x1 -recv-> x0`. */
export function formulaOf(pre: string, ...posts: string[]): Formula {
  const pattern = (text: string) => `{nodes: {${text.split("|")[0]}}, edges: [${text.split("|")[1] ?? ""}]}`;
  const flags = `[{when: ${pattern(pre)}, unless: [${posts.map(pattern).join()}]}]`.replace(/\s+/g, " ");
  return parseLearned(`format: 2\nlearner: 2\nexamples: none\nflags: ${flags}\n`, "learned.yml").formula;
}

export const EDGE_LABELS = [
  ...["recv", "para", "para0", "para1", "cond", "capture", "feeds", "def", "into", "unrelated"],
  ...["dep", "guards", "then", "else", "encloses", "always", "sometimes", "clause", "joins", "shares"],
  ...["throw", "throw:java.lang.SecurityException"],
  ...ORDER_LABELS,
];

/** Any formula that learned.yml can hold, sensible or not, with names from `word`. */
export function anyFormula(word: fc.Arbitrary<string>): fc.Arbitrary<Formula> {
  const some = <T>(item: fc.Arbitrary<T>) => fc.array(item, { minLength: 1, maxLength: 2 });
  const among = (items: readonly string[]) => fc.subarray([...items]);
  const optional = { requiredKeys: [] };
  const [words, yes, count] = [some(word), fc.constant(true), fc.nat(3)];
  const type = fc.record({ subtypeOf: words, exactly: words, prefix: word, suffix: word, orUnknown: yes }, optional);
  const label = some(fc.oneof(word, fc.constantFrom(...Object.values(Label), "<any>", "get*", ".size", "+", "!")));
  const predicates: Record<Exclude<PredicateName, "label">, fc.Arbitrary<unknown>> = {
    ...{ declaringType: type, caught: type, owner: type, overrides: type, returns: type, type },
    ...{ omits: words, reflexive: yes, remarked: yes, converts: yes, throws: yes },
    ...{ name: words, annotated: words, text: words, contains: words, value: words, within: label },
    ...{
      outputIgnored: fc.boolean(),
      locked: fc.boolean(),
      repeated: fc.boolean(),
      viaSuper: yes,
      constant: yes,
      boxed: yes,
    },
    ...{ result: among(USES), never: among(USES), handsOn: among(HANDLINGS), origin: among(ORIGINS) },
    ...{ methodKind: among(METHOD_KINDS), modifiers: among(MODIFIERS), takers: count, effects: count },
    arity: some(fc.nat(20)),
    operator: fc.constantFrom("==", ">"),
    template: fc.record({ mark: word, fill: among(FILLS) }),
  };
  const entry = fc.oneof(...Object.entries(predicates).map(([name, value]) => fc.tuple(fc.constant(name), value)));
  const rest = fc.array(entry, { maxLength: 2 }).map(Object.fromEntries);
  const action = fc.tuple(label, rest).map(([labels, others]) => ({ label: labels, ...others }));
  const nodes = fc.array(fc.oneof(action, action, rest), { maxLength: 6 });
  const edges = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...EDGE_LABELS), fc.nat(), fc.nat(9)), { maxLength: 12 });

  const connect = (all: Record<string, { label?: string[] }>, rolls) =>
    rolls.map(([from, label, to, chance]) => {
      // Most edges join the kinds of node that they are made for.
      const pick = (roll: number, isValue: boolean) => {
        const apt = Object.keys(all).filter((variable) => !all[variable].label === isValue);
        const choices = chance > 0 && apt.length > 0 ? apt : Object.keys(all);
        return choices[roll % choices.length];
      };
      const [leavesValue, entersValue] = [/^(recv|para|cond|capture|feeds|unrelated)/, /^(def|unrelated)/];
      return { from: pick(from, leavesValue.test(label)), label, to: pick(to, entersValue.test(label)) };
    });
  const numbered = (prefix: string, list) => Object.fromEntries(list.map((node, i) => [prefix + i, node]));
  const post = fc.tuple(nodes, edges, fc.option(fc.tuple(fc.nat(), fc.oneof(rest, action))));
  const alternative = fc
    .tuple(action, nodes, edges, fc.array(post, { maxLength: 3 }))
    .map(([anchor, others, rolls, posts]) => {
      const outer = numbered("x", [anchor, ...others]);
      return {
        pre: { nodes: outer, edges: connect(outer, rolls) },
        posts: posts.map(([own, ownRolls, more]) => ({
          nodes: { ...(more && { [`x${more[0] % (others.length + 1)}`]: more[1] }), ...numbered("y", own) },
          edges: connect({ ...outer, ...numbered("y", own) }, ownRolls),
        })),
      };
    });
  return fc.record({ alternatives: some(alternative) });
}
