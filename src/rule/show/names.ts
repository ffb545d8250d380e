// A rule knows no variable names, so values are named as an IDE would: after their type, or the call that gives them.

import { isCall, isFieldRead, Label } from "../../graph/graph.js";
import { idioms, wordsOf } from "../../java/types/idioms.js";
import { simpleName } from "../../java/types/types.js";
import type { Pattern, Predicates, TypePattern, Variable } from "../formula.js";
import { Scene, together } from "./scene.js";

const KEYWORDS =
  /^(abstract|assert|boolean|break|byte|case|catch|char|class|const|continue|default|do|double|else|enum|extends|false|final|finally|float|for|goto|if|implements|import|instanceof|int|interface|long|native|new|null|package|private|protected|public|return|short|static|super|switch|synchronized|this|throw|throws|transient|true|try|var|void|volatile|while)$/;
const MAX_NAME_CHARACTERS = 18;
const MAX_LITERAL_CHARACTERS = 60;

/** A postcondition does not change what the precondition's values are called. `shown` may have more values. */
export function nameValues(pre: Pattern, post?: Pattern, shown?: Scene): Map<Variable, string> {
  const [first, both] = [new Scene(pre), new Scene(together(pre, post))];
  const names = new Map<Variable, string>();
  const name = (scene: Scene, values: Variable[]): void => {
    for (const value of values.filter((each) => !names.has(each))) {
      const [stem, taken] = [stemOf(scene, value), new Set(names.values())];
      let number = 1;
      while (taken.has(number === 1 ? stem : `${stem}${number}`)) number++;
      names.set(value, number === 1 ? stem : `${stem}${number}`);
    }
  };
  // Those whose names are sure to be shown get the plain ones.
  const shownIn = (scene: Scene): Variable[] =>
    scene.values.filter((each) => !scene.isAnonymous(each) && !scene.producerOf(each) && !literalFor(scene.at(each)));
  name(first, shownIn(first));
  name(both, shownIn(both));
  if (shown)
    name(
      shown,
      shown.values.filter((each) => !both.values.includes(each)),
    );
  name(both, both.values);
  return names;
}

/** The code for a value that needs no name, and the predicate that it is taken from. */
export function literalFor(predicates: Predicates): { code: string; from: keyof Predicates } | undefined {
  const { value, text, contains, origin } = predicates;
  const [literal] = value ?? text ?? [];
  if (literal !== undefined) return { code: abridged(literal), from: value ? "value" : "text" };
  if (contains) return { code: abridged(`"…${contains.join("…")}…"`), from: "contains" };
  return origin?.join() === "this" ? { code: "this", from: "origin" } : undefined;
}

export function abridged(literal: string): string {
  const characters = Array.from(literal);
  if (characters.length <= MAX_LITERAL_CHARACTERS) return literal;
  return `${characters.slice(0, MAX_LITERAL_CHARACTERS).join("")}…${literal.startsWith('"') ? '"' : ""}`;
}

function stemOf(scene: Scene, value: Variable): string {
  const { type, origin, modifiers } = scene.at(value);
  const [definer] = scene.definersOf(value);
  const label = definer === undefined ? "" : scene.labelOf(definer);
  if (label === Label.catch) return "e";
  const made = definer !== undefined && label === Label.new ? scene.at(definer).declaringType : undefined;
  const named = afterType(type) ?? afterType(made) ?? afterCall(label);
  if (named) return named;
  if (scene.definersOf(value).some((each) => scene.labelOf(each) === Label.loop)) return "element";
  if (definer !== undefined) return "result";
  if (modifiers ?? origin?.join() === "field") return "field";
  if (origin?.join() === "parameter") return "parameter";
  return scene.outOf(value, "recv").length > 0 ? "object" : "value";
}

function afterType({ subtypeOf, exactly, suffix }: TypePattern = {}): string | undefined {
  const name = simpleName(suffix ?? (exactly ?? subtypeOf)?.[0] ?? "");
  return identifier(wordsOf(name.replace(/(\[\])+$/, "Array")));
}

/** `readLine` gives a `line`. */
function afterCall(label: string): string | undefined {
  if (isFieldRead(label)) return identifier(wordsOf(label.slice(1)));
  const [verb = "", ...rest] = isCall(label) ? wordsOf(label) : [];
  const { verbs, getterPrefixes } = idioms();
  return verbs.includes(verb) || getterPrefixes.includes(verb) ? identifier(rest) : undefined;
}

function identifier(words: string[]): string | undefined {
  const [first = "", ...rest] = words.join("").length > MAX_NAME_CHARACTERS ? words.slice(-1) : words;
  const name = first.toLowerCase() + rest.join("");
  if (!/^\p{L}[\p{L}\p{N}_]*$/u.test(name)) return undefined;
  return KEYWORDS.test(name) ? `a${name.charAt(0).toUpperCase()}${name.slice(1)}` : name;
}
