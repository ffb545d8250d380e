import { type Box, flowchart } from "../graph/mermaid.js";
import { simpleName } from "../java/types/types.js";
import {
  ANCHOR,
  edgeToText,
  type Formula,
  isPreVariable,
  type Pattern,
  type Predicates,
  type TypePattern,
} from "./formula.js";
import { Wording } from "./words.js";

/** Reads well both as plain text and as Markdown. */
export function describeInWords({ alternatives }: Formula): string {
  const paragraphs = alternatives.map(({ pre, posts }, i) => {
    const wording = new Wording(pre);
    const conditions = wording.statements().map((statement) => `- ${statement}`);
    const opening = `${i === 0 ? "Flags" : "Also flags"} ${wording.noun(ANCHOR)}${conditions.length > 0 ? " when" : "."}`;
    const exceptions = posts.map((post, n) => `- ${n > 0 ? "or " : ""}${describePost(post, pre)}`);
    return [opening, ...conditions, ...(posts.length > 0 ? ["", "unless", ...exceptions] : [])].join("\n");
  });
  return paragraphs.join("\n\n");
}

export function describePost(post: Pattern, pre: Pattern): string {
  return new Wording(post, pre).statements().join(", and ");
}

export function describeAsLogic({ alternatives }: Formula): string {
  return alternatives
    .map(({ pre, posts }) => {
      const disjuncts = posts.map((post) => quantified(post, (variable) => !isPreVariable(variable)));
      return quantified(pre, () => true) + (posts.length > 0 ? `\n  ∧ ¬( ${disjuncts.join("\n     ∨ ")} )` : "");
    })
    .join("\n∨ ");
}

export function formulaToMermaid({ alternatives }: Formula): string {
  const patterns = alternatives.flatMap(({ pre, posts }, a) =>
    [pre, ...posts].map((pattern, p) => ({
      pattern,
      group: `${p === 0 ? "flagged" : `unless (${p})`}${alternatives.length > 1 ? `, alternative ${a + 1}` : ""}`,
      idOf: (variable: string) => `a${a}${isPreVariable(variable) ? "" : `p${p}`}${variable}`,
      isPre: p === 0,
    })),
  );
  const arrows = patterns.flatMap(({ pattern, idOf }) =>
    pattern.edges.map(({ from, label, to }) => ({
      from: idOf(from),
      label: label.replace(/:.*\./, ":"),
      to: idOf(to),
    })),
  );
  const boxes = patterns.flatMap(({ pattern, group, idOf, isPre }, p) =>
    Object.entries(pattern.nodes).map(([variable, predicates]): Box => {
      const box = { id: idOf(variable), caption: captionOf(predicates), isData: !predicates.label, group };
      if (isPre || !isPreVariable(variable)) return box;
      // What a postcondition adds to a node of the precondition is drawn beside that node.
      arrows.push({ from: box.id, label: "is", to: `${box.id}p${p}` });
      return { ...box, id: `${box.id}p${p}` };
    }),
  );
  return flowchart(boxes, arrows);
}

function quantified({ nodes, edges }: Pattern, isBound: (variable: string) => boolean): string {
  const atoms = Object.entries(nodes).flatMap(([variable, predicates]) =>
    shown(predicates, (name) => name).map(([name, value]) => `${name}(${variable}) = ${value}`),
  );
  const bound = Object.keys(nodes).filter(isBound);
  return (bound.length > 0 ? `∃${bound.join(",")}. ` : "") + [...atoms, ...edges.map(edgeToText)].join(" ∧ ");
}

function captionOf(predicates: Predicates): string {
  const parts = shown(predicates, simpleName).map(([name, value]) =>
    ["label", "type", "declaringType", "value"].includes(name) ? value : `${name}: ${value}`,
  );
  return parts.join(", ") || "any value";
}

function shown(predicates: Predicates, typeName: (name: string) => string): [string, string][] {
  const typeText = ({ subtypeOf, exactly, prefix, suffix, orUnknown }: TypePattern): string => {
    const names = subtypeOf?.map((name) => `${typeName(name)}+`) ?? exactly?.map(typeName);
    const shape = (prefix ?? suffix) ? `${prefix ?? ""}*${suffix ?? ""}` : undefined;
    return [names?.join("|"), shape].filter(Boolean).join("&") + (orUnknown ? "|?" : "");
  };
  return (Object.entries(predicates) as [string, NonNullable<Predicates[keyof Predicates]>][]).map(([name, value]) => {
    if (Array.isArray(value)) return [name, value.join(name === "result" || name === "within" ? "&" : "|")];
    if (typeof value === "object" && "mark" in value) return [name, `${value.mark} ${value.fill.join("|")}`];
    return [name, typeof value === "object" ? typeText(value) : String(value)];
  });
}
