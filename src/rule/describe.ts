import {
  type Alternative,
  ANCHOR,
  edgeToText,
  type Formula,
  isPreVariable,
  type Pattern,
  type Predicates,
  type TypePattern,
} from "./formula.js";
import { CUMULATIVE } from "./show/scene.js";
import { mergeSiblings } from "./show/siblings.js";
import { sketch } from "./show/sketch.js";
import { Wording } from "./words.js";

export { formulaToMermaid } from "./show/diagram.js";

/** Java-like code that is flagged, and then code that is spared. Plain text: in Markdown it needs a code block. */
export function describeAsCode({ alternatives }: Formula): string {
  const pieces = alternatives.flatMap(({ pre, posts }, i) => [
    [i === 0 ? "// Flagged:" : "// Also flagged:", ...sketch(pre)].join("\n"),
    ...(posts.length > 0 ? [describeSpared({ pre, posts })] : []),
  ]);
  const hasFlow = alternatives.some(({ pre, posts }) =>
    [pre, ...posts].some(({ edges }) => edges.some(({ label }) => label === "feeds")),
  );
  return [...pieces, ...(hasFlow ? ["// …x… is x, or something made from it."] : [])].join("\n\n");
}

/** The part of `describeAsCode` that shows the exceptions. */
export function describeSpared({ pre, posts }: Alternative): string {
  return mergeSiblings(posts)
    .map((post, i, all) =>
      [all.length > 1 ? `// Spared (exception ${i + 1}):` : "// Spared:", ...sketch(pre, post)].join("\n"),
    )
    .join("\n\n");
}

/** Leaves nothing out, and so is longer than the code. Reads well both as plain text and as Markdown. */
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

function quantified({ nodes, edges }: Pattern, isBound: (variable: string) => boolean): string {
  const atoms = Object.entries(nodes).flatMap(([variable, predicates]) =>
    shown(predicates).map(([name, value]) => `${name}(${variable}) = ${value}`),
  );
  const bound = Object.keys(nodes).filter(isBound);
  return (bound.length > 0 ? `∃${bound.join(",")}. ` : "") + [...atoms, ...edges.map(edgeToText)].join(" ∧ ");
}

function shown(predicates: Predicates): [string, string][] {
  const typeText = ({ subtypeOf, exactly, prefix, suffix, orUnknown }: TypePattern): string => {
    const names = subtypeOf?.map((name) => `${name}+`) ?? exactly;
    const shape = (prefix ?? suffix) ? `${prefix ?? ""}*${suffix ?? ""}` : undefined;
    return [names?.join("|"), shape].filter(Boolean).join("&") + (orUnknown ? "|?" : "");
  };
  return (Object.entries(predicates) as [string, NonNullable<Predicates[keyof Predicates]>][]).map(([name, value]) => {
    if (Array.isArray(value)) return [name, value.join(CUMULATIVE.some((each) => each === name) ? "&" : "|")];
    if (typeof value === "object" && "mark" in value) return [name, `${value.mark} ${value.fill.join("|")}`];
    return [name, typeof value === "object" ? typeText(value) : String(value)];
  });
}
