// What code cannot say, as the few words of a trailing comment or a caption.

import { isCall, Label } from "../../graph/graph.js";
import { simpleName } from "../../java/types/types.js";
import { ANY_ACTION, type PredicateName, type Predicates, type TypePattern } from "../formula.js";
import { abridged } from "./names.js";
import * as vocabulary from "./vocabulary.js";
import { bare, either, labelInWords, listed, typeInWords, withWildcard } from "./vocabulary.js";

const MAX_CHOICES = 8;

/** `isWritten` says that the code shows the predicate, or the first of its choices. */
export function remarkOn(name: PredicateName, predicates: Predicates, isWritten: boolean): string | undefined {
  const { label: [label = ""] = [], result = [], never = [], takers = 0, effects = 0 } = predicates;
  const { name: names = [], methodKind = [], text = [], value = [], contains = [] } = predicates;
  const outcome = vocabulary.outcomeOf(label);
  const choice = (verb: string, words: string[]): string | undefined =>
    isWritten ? others(words) : `${verb} ${either(capped(words))}`;
  const type = (verb: string, pattern: TypePattern = {}): string | undefined =>
    isWritten ? otherTypes(pattern) : `${verb} ${typeInWords(pattern, bare)}`;
  const unlessWritten = (words: string): string | undefined => (isWritten ? undefined : words);
  switch (name) {
    case "label":
      if (label === ANY_ACTION) return "or any other use";
      if (label === Label.comparison && !predicates.operator) return "or any other comparison";
      if (label === Label.constructorCall) return "or this(…)";
      return others(predicates.label?.map((each) => labelInWords(each, bare) + (isCall(each) ? "()" : "")) ?? []);
    case "declaringType":
      return type("of", predicates.declaringType);
    case "arity":
      return unlessWritten(vocabulary.argumentsInWords(predicates.arity ?? []));
    case "operator":
      return unlessWritten(`compares for ${predicates.operator === "==" ? "equality" : "order"}`);
    case "outputIgnored":
      return predicates.outputIgnored ? "result ignored" : unlessWritten("result used");
    case "result":
      return result.length > 0 ? unlessWritten(`${outcome} ${vocabulary.usesInWords(result, "and")}`) : undefined;
    case "never":
      return never.length > 0 ? `${outcome} not ${vocabulary.usesInWords(never, "or")}` : undefined;
    case "takers":
      return `${outcome} ${["taken by nothing", "used only once", "used at most twice"][takers] ?? `used at most ${takers} times`}`;
    case "within":
      return unlessWritten(`under ${listed(predicates.within?.map((each) => labelInWords(each, bare)) ?? [])}`);
    case "effects":
      return `changes ${["nothing", "only one thing"][effects] ?? `${effects} things`}`;
    case "locked":
      return unlessWritten(predicates.locked ? "under a lock" : "no lock held");
    case "repeated":
      return unlessWritten(predicates.repeated ? "in a loop" : "not in a loop");
    case "viaSuper":
      return unlessWritten("through super");
    case "omits":
      return `an overload takes ${listed(predicates.omits?.map(simpleName) ?? [])}`;
    case "reflexive":
      return "the field is assigned to itself";
    case "remarked":
      return "holds a comment";
    case "throws":
      return "declares an exception";
    case "converts":
      return "its try only parses or converts";
    case "caught":
      return isWritten && predicates.caught?.subtypeOf
        ? [otherTypes(predicates.caught), "or a subtype"].filter(Boolean).join(", ")
        : type("catches", predicates.caught);
    case "handsOn":
      return `hands on ${either(predicates.handsOn?.map((each) => vocabulary.HANDED_ON[each]) ?? [])}`;
    case "template":
      return predicates.template && `its text has ${vocabulary.templateInWords(predicates.template, bare)}`;
    case "name":
      return choice("named", names.map(withWildcard));
    case "methodKind":
      return choice(
        "only",
        methodKind.map((each) => vocabulary.METHOD_KIND_WORDS[each]),
      );
    case "annotated":
      return isWritten
        ? "annotated here or on its class"
        : `with ${listed(predicates.annotated?.map((each) => `@${each}`) ?? [])}`;
    case "owner":
      return `in ${typeInWords(predicates.owner, bare)}${predicates.owner?.subtypeOf ? ", or a subtype" : ""}`;
    case "overrides":
      return `overrides a method of ${typeInWords(predicates.overrides, bare)}`;
    case "returns":
      return type("returns", predicates.returns);
    case "modifiers":
      return unlessWritten(`declared ${predicates.modifiers?.join(" ") ?? ""}`);
    case "origin":
      return unlessWritten(either(predicates.origin?.map((each) => vocabulary.ORIGIN_WORDS[each]) ?? []));
    case "text":
      return [choice("equal to", text.map(abridged)), "also as a named constant"].filter(Boolean).join(", ");
    case "contains":
      return unlessWritten(`contains ${listed(contains.map((each) => `"${abridged(each)}"`))}`);
    case "type":
      return type("of type", predicates.type);
    case "boxed":
      return label ? "both sides boxed" : "boxed";
    case "constant":
      return (predicates.value ?? predicates.origin) ? undefined : "a literal or a named constant";
    case "value":
      return choice("equal to", value.map(abridged));
  }
}

/** How a comment points at an action that is not the subject of its line. */
export function shortNameOf({ label: [label = ""] = [], declaringType }: Predicates): string {
  if (label === Label.new && declaringType) return `new ${vocabulary.typeAsCode(declaringType)}`;
  if (isCall(label)) return `${withWildcard(label)}()`;
  return labelInWords(label, bare).replace(/^an?y? /, "the ");
}

function otherTypes({ subtypeOf, exactly, prefix, suffix, orUnknown }: TypePattern): string | undefined {
  const names = exactly ?? subtypeOf ?? [];
  const isDistinct = new Set(names.map(simpleName)).size === names.length;
  const family = names.length > 0 && (prefix ?? suffix) ? `any subtype of ${either(names.map(simpleName))}` : undefined;
  const where = family && prefix && !suffix ? `${family} named ${prefix}*` : family && `${family} so named`;
  return (
    [where ?? others(isDistinct ? names.map(simpleName) : names), orUnknown && "or of unknown type"]
      .filter(Boolean)
      .join(", ") || undefined
  );
}

function others([, ...rest]: readonly string[]): string | undefined {
  return rest.length > 0 ? `or ${capped(rest).join(", ")}` : undefined;
}

function capped(words: readonly string[]): string[] {
  return words.length > MAX_CHOICES
    ? [...words.slice(0, MAX_CHOICES - 1), `${words.length - MAX_CHOICES + 1} more`]
    : [...words];
}
