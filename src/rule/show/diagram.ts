// A rule as a picture: one frame for what is flagged, and one for each exception.

import { isCall, Label } from "../../graph/graph.js";
import { type Arrow, type Box, flowchart } from "../../graph/mermaid.js";
import type { EdgeLabel } from "../../graph/relations.js";
import { simpleName } from "../../java/types/types.js";
import { distinct } from "../../support/collections.js";
import {
  ANCHOR,
  ANY_ACTION,
  type Edge,
  type Formula,
  type Pattern,
  type PredicateName,
  type Variable,
} from "../formula.js";
import { literalFor, nameValues } from "./names.js";
import { remarkOn, shortNameOf } from "./remarks.js";
import { Scene, together } from "./scene.js";
import { mergeSiblings } from "./siblings.js";
import { bare, labelInWords, typeAsCode } from "./vocabulary.js";

/** Each reads from the arrow's tail to its head. */
const ARROWS: Record<Exclude<EdgeLabel, `para${number}` | `throw:${string}`>, string> = {
  recv: "is the receiver of",
  para: "is an argument of",
  cond: "decides",
  capture: "is captured by",
  feeds: "flows into",
  def: "gives",
  into: "gives its result to",
  dep: "directly controls",
  guards: "controls",
  then: "if true",
  else: "if false",
  encloses: "contains",
  always: "on every pass",
  sometimes: "on some passes",
  clause: "has",
  unrelated: "is unrelated in type to",
  precedes: "always runs before",
  reaches: "may run before",
  "leads-to": "is followed, unless something throws, by",
  obliges: "is followed, unless a call throws, by",
  shares: "shares a source with",
  joins: "is in one condition with",
  risks: "is followed, unless a likely failure comes between, by",
  ensures: "is always followed by",
  "if-true": "is true at",
  "if-false": "is false at",
  "uses-if-true": "is true at every use of",
  "uses-if-false": "is false at every use of",
  throw: "may throw to",
};

export function formulaToMermaid({ alternatives }: Formula): string {
  const frames = alternatives.flatMap(({ pre, posts }, a) => {
    const which = alternatives.length > 1 ? `, case ${a + 1}` : "";
    const exceptions = mergeSiblings(posts);
    return [
      frameOf(`a${a}`, `Flagged${which}`, pre, undefined),
      ...exceptions.map((post, p) =>
        frameOf(`a${a}p${p}`, `Spared${exceptions.length > 1 ? ` (exception ${p + 1})` : ""}${which}`, pre, post),
      ),
    ];
  });
  return flowchart(
    frames.flatMap(({ boxes }) => boxes),
    frames.flatMap(({ arrows }) => arrows),
  );
}

/** An exception has its own copies of the nodes that it speaks of, so that no arrow crosses a frame. */
function frameOf(
  id: string,
  group: string,
  pre: Pattern,
  post: Pattern | undefined,
): { boxes: Box[]; arrows: Arrow[] } {
  const [own, scene, names] = [post ?? pre, new Scene(together(pre, post)), nameValues(pre, post)];
  const named = distinct([...Object.keys(own.nodes), ...own.edges.flatMap(({ from, to }) => [from, to])]);
  // A result that only passes from one action to the next is an arrow.
  const producerOf = (value: Variable): Variable | undefined =>
    [...scene.into(value), ...scene.outOf(value)].every((edge) => own.edges.includes(edge))
      ? scene.producerOf(value)
      : undefined;
  const drawn = named.length > 0 ? named.filter((variable) => !producerOf(variable)) : [ANCHOR];
  const boxes = drawn.map((variable) => ({
    id: id + variable,
    caption: captionOf(scene, variable, own, names.get(variable)),
    isData: !scene.labelOf(variable),
    isStressed: variable === ANCHOR,
    group,
  }));
  const arrows = own.edges.flatMap((edge) => {
    const [producer, words] = [producerOf(edge.from), arrowOf(edge, scene)];
    if (producerOf(edge.to)) return [];
    return [{ from: id + (producer ?? edge.from), label: producer ? `result ${words}` : words, to: id + edge.to }];
  });
  return { boxes, arrows };
}

function captionOf(scene: Scene, variable: Variable, own: Pattern, name = ""): string[] {
  const predicates = scene.at(variable);
  const { label: [label] = [], declaringType, type, operator } = predicates;
  const literal = label ? undefined : literalFor(predicates);
  const written: PredicateName[] = ["label", literal?.from ?? "type"];
  let title = literal?.code ?? (type ? `${typeAsCode(type)} ${name}` : name);
  if (label && (isCall(label) || label === Label.new)) {
    written.push("declaringType");
    title =
      (declaringType && isCall(label) ? `${typeAsCode(declaringType)}.` : "") +
      shortNameOf(predicates).replace(/^the /, "");
  } else if (label) title = labelInWords(label, bare);
  const isPlain = label === ANY_ACTION || (label === Label.comparison && !operator);
  const remarks = (Object.keys(own.nodes[variable] ?? {}) as PredicateName[]).flatMap((each) =>
    each === "label" && isPlain ? [] : (remarkOn(each, predicates, written.includes(each)) ?? []),
  );
  return [title, ...remarks];
}

function arrowOf({ label, to }: Edge, scene: Scene): string {
  const target = scene.labelOf(to);
  if (label === "recv" && target === Label.loop) return "is iterated by";
  if (label === "recv" && target === Label.synchronized) return "is the lock of";
  if (label.startsWith("throw:")) return `throws ${simpleName(label.slice("throw:".length))} to`;
  const position = /^para(\d+)$/.exec(label)?.[1];
  if (position === undefined) return ARROWS[label as keyof typeof ARROWS];
  const takesArguments = isCall(target) || [Label.new, Label.constructorCall, ANY_ACTION].includes(target);
  if (takesArguments) return `is argument ${Number(position) + 1} of`;
  return position === "0" ? "goes into" : "is the second operand of";
}
