import { isCall, Label } from "../graph/graph.js";
import { isInputLabel } from "../graph/relations.js";
import { simpleName } from "../java/types/types.js";
import {
  ANCHOR,
  type Edge,
  isPreVariable,
  type Pattern,
  type PredicateName,
  type Predicates,
  type TypePattern,
  type Variable,
} from "./formula.js";
import { Phrases } from "./phrases.js";

const BLOCKS: Record<string, string> = {
  [Label.method]: "method",
  [Label.try]: "`try` statement",
  [Label.if]: "condition",
  [Label.switch]: "`switch`",
  [Label.loop]: "loop",
  [Label.lambda]: "lambda",
  [Label.catch]: "`catch` block",
  [Label.finally]: "`finally` block",
  [Label.synchronized]: "`synchronized` block",
};
const ESCAPES = "returned, thrown or stored";
const HANDED_ON = { whole: "its exception", message: "only its exception's text", nowhere: "nothing of its exception" };
const FILLED = { fewer: "fewer", equal: "as many", more: "more" };
const KINDS = { method: "a method", constructor: "a constructor", initializer: "an initializer", main: "`main`" };
const ORIGIN_WORDS = {
  literal: "a literal",
  constant: "a named constant",
  parameter: "a parameter",
  field: "a field",
  this: "`this`",
  result: "computed here",
};

/** Puts one pattern into English, around short pieces of code. */
export class Wording {
  private readonly phrases: Phrases;

  /** `pre` is given along with a postcondition, which refers to its nodes. */
  constructor(
    private readonly pattern: Pattern,
    private readonly pre?: Pattern,
  ) {
    this.phrases = new Phrases(pattern, pre);
  }

  /** Each is a statement that must hold. */
  statements(): string[] {
    const { phrases } = this;
    const { nodes, edges } = this.pattern;
    const isOwn = (variable: Variable): boolean => !this.pre || !isPreVariable(variable);
    // An input is shown in its action's code, and an inlined result where it is used.
    const isShown = ({ label, to }: Edge): boolean =>
      label === "def"
        ? phrases.isWrittenOut(to)
        : isInputLabel(label) &&
          label !== "feeds" &&
          label !== "capture" &&
          isOwn(to) &&
          (label === "cond" || !this.blockOf(to));
    const told = edges.filter((edge) => !isShown(edge));
    const isMentioned = (action: Variable): boolean =>
      action === ANCHOR ||
      edges.some(({ from, label, to }) => label === "def" && from === action && phrases.inlinedAt(to) === action) ||
      told.some(({ from, to }) => from === action || to === action);
    const actions = Object.keys(nodes).filter(
      (variable) => isOwn(variable) && phrases.labelOf(variable) && !isMentioned(variable),
    );
    const facts = Object.entries(nodes).flatMap(([variable, predicates]) =>
      (Object.keys(predicates) as PredicateName[])
        .filter((name) => !isOwn(variable) || !this.isInCode(variable, name))
        .map((name) => this.predicate(variable, name, predicates)),
    );
    return [
      ...actions.map((action) => `the method has ${this.noun(action)}`),
      ...told.map((edge) => this.edge(edge)),
      ...facts,
    ];
  }

  /** For an action that is not yet known to the reader. */
  noun(action: Variable): string {
    const block = this.blockOf(action);
    if (block) return `a ${block}`;
    const isNullCheck = this.phrases.labelOf(action) === Label.nullCheck;
    return isNullCheck ? `a null check of ${code(this.phrases.inputs(action, "para0")[0] ?? "_")}` : this.name(action);
  }

  name(variable: Variable): string {
    const { phrases } = this;
    if (!phrases.labelOf(variable)) return code(phrases.value(variable));
    const [condition] = phrases.inputs(variable, "cond");
    const block = this.blockOf(variable);
    if (condition ?? block) return condition ? code(condition) : `the ${block ?? ""}`;
    const isNamesake = (other: Variable): boolean =>
      !!phrases.labelOf(other) && phrases.code(other) === phrases.code(variable);
    const isRepeat = !isPreVariable(variable) && Object.keys(this.pre?.nodes ?? {}).some(isNamesake);
    return (isRepeat ? "another " : "") + code(phrases.code(variable));
  }

  predicate(variable: Variable, name: PredicateName, predicates: Predicates): string {
    const subject = this.name(variable);
    const { arity = [], within = [], result = [], never = [], takers = 0, effects = 0 } = predicates;
    switch (name) {
      case "label":
        return `there is ${this.noun(variable)}`;
      case "declaringType":
        return `the class in ${subject} is ${describeType(predicates.declaringType)}`;
      case "arity":
        return `${subject} has ${either(arity.map(String)).replace(/^0$/, "no")} argument${arity.join() === "1" ? "" : "s"}`;
      case "operator":
        return `${subject} compares for ${predicates.operator === "==" ? "equality" : "order"}`;
      case "outputIgnored":
        return `the result of ${subject} is ${predicates.outputIgnored ? "ignored" : "used"}`;
      case "result":
        return `the result of ${subject} is ${result.join(" and ").replace("escapes", ESCAPES)}`;
      case "never":
        return `the ${this.outcomeOf(variable)} of ${subject} is not ${never.join(" or ").replace("escapes", ESCAPES)}`;
      case "takers":
        return `the result of ${subject} is used ${takers === 1 ? "only once" : `at most ${takers} times`}`;
      case "within":
        return `${subject} is under a ${within.map((label) => BLOCKS[label] ?? code(label)).join(" and a ")}`;
      case "effects":
        return `${subject} changes ${effects === 1 ? "only one thing" : `${effects} things`}`;
      case "locked":
        return `${predicates.locked ? "a" : "no"} lock is held at ${subject}`;
      case "repeated":
        return `${subject} is ${predicates.repeated ? "" : "not "}in a loop`;
      case "viaSuper":
        return `${subject} is called through \`super\``;
      case "caught":
        return `${subject} names ${describeType(predicates.caught)}`;
      case "handsOn":
        return `${subject} hands on ${either(predicates.handsOn?.map((each) => HANDED_ON[each]) ?? [])}`;
      case "template": {
        const { mark = "", fill = [] } = predicates.template ?? {};
        return `the text in ${subject} has ${either(fill.map((each) => FILLED[each]))} ${code(mark)} ${fill.includes("equal") ? "as" : "than"} arguments after it`;
      }
      case "name":
        return `the method is named ${either(predicates.name?.map(code) ?? [])}`;
      case "methodKind":
        return `the code is in ${either(predicates.methodKind?.map((each) => KINDS[each]) ?? [])}`;
      case "annotated":
        return `the method or its class has ${predicates.annotated?.map((each) => code(`@${each}`)).join(" and ") ?? ""}`;
      case "owner":
        return `the method belongs to ${describeType(predicates.owner)}`;
      case "overrides":
        return `the method overrides that of ${describeType(predicates.overrides)}`;
      case "returns":
        return `the method returns ${describeType(predicates.returns)}`;
      case "modifiers":
        return `${subject} is ${code(predicates.modifiers?.join(" ") ?? "")}`;
      case "origin":
        return `${subject} is ${either(predicates.origin?.map((each) => ORIGIN_WORDS[each]) ?? [])}`;
      case "text":
        return `${subject} is ${either(predicates.text?.map(code) ?? [])}, by that or another name`;
      case "contains":
        return `${subject} is a text with ${predicates.contains?.map(code).join(" and ") ?? ""} in it`;
      case "type":
        return `the type of ${subject} is ${describeType(predicates.type)}`;
      case "constant":
        return `${subject} is a constant`;
      case "value":
        return `${subject} is ${either(predicates.value?.map(code) ?? [])}`;
    }
  }

  edge({ from, label, to }: Edge): string {
    const [source, target] = [this.name(from), this.name(to)];
    const isFirstMention = this.pattern.edges.find((edge) => edge.from === from)?.to === to;
    const enclosing = isFirstMention && (!this.pre || !isPreVariable(from)) ? this.noun(from) : source;
    switch (label) {
      case "recv":
        return this.blockOf(to) ? `${target} is over ${source}` : `${source} is the receiver of ${target}`;
      case "cond":
        return `${source} decides a branch`;
      case "capture":
        return `${source} is captured by ${target}`;
      case "feeds":
        return `${source}, or something made from it, goes into ${target}`;
      case "def":
        return `${target} is the ${this.outcomeOf(from)} of ${source}`;
      case "into":
        return `the result of this very ${source} goes into ${target}`;
      case "dep":
        return `${target} depends directly on ${source}`;
      case "guards":
        return `${target} depends on ${source}`;
      case "then":
      case "else":
        return `${target} runs only when ${source} is ${String(label === "then")}`;
      case "encloses":
        return `${target} is inside ${enclosing}`;
      case "always":
        return `${target} runs on every pass of ${enclosing}`;
      case "sometimes":
        return `${target} runs on only some passes of ${enclosing}`;
      case "clause":
        return `${target} belongs to ${source}`;
      case "unrelated":
        return `the types of ${source} and ${target} are unrelated`;
      case "precedes":
        return `${source} runs before ${target} on every path`;
      case "reaches":
        return `${source} can run before ${target}`;
      case "leads-to":
        return `${target} follows ${source} unless something is thrown`;
      case "ensures":
        return `${target} follows ${source} even if something is thrown`;
      case "if-true":
      case "if-false":
        return `${target} runs only when ${source} is ${label.slice("if-".length)}`;
      case "uses-if-true":
      case "uses-if-false":
        return `the result of ${target} is used only when ${source} is ${label.slice("uses-if-".length)}`;
      case "throw":
        return `${source} is in a \`try\` with a handler`;
      default:
        if (label.startsWith("para")) return `${source} is an argument of ${target}`;
        return `a \`catch\` block takes any ${code(simpleName(label.slice("throw:".length)))} from ${source}`;
    }
  }

  private blockOf(variable: Variable): string | undefined {
    const label = this.phrases.labelOf(variable) ?? "";
    return Object.hasOwn(BLOCKS, label) ? BLOCKS[label] : undefined;
  }

  private outcomeOf(action: Variable): string {
    const label = this.phrases.labelOf(action);
    return label === Label.loop ? "element" : label === Label.catch ? "exception" : "result";
  }

  private isInCode(variable: Variable, name: PredicateName): boolean {
    const { arity, declaringType, label: [label = ""] = [] } = this.phrases.predicatesOf(variable);
    if (name === "arity") return arity?.length === 1;
    if (name === "type" || name === "value") return this.phrases.isWrittenOut(variable);
    // The package matters where it is all that tells the anchor from a namesake.
    if (name === "declaringType")
      return variable !== ANCHOR && !declaringType?.suffix && (isCall(label) || label === Label.new);
    return name === "label" || name === "operator";
  }
}

function describeType({ subtypeOf, exactly, prefix, suffix, orUnknown }: TypePattern = {}): string {
  const names = (subtypeOf ?? exactly)?.map(code);
  const shape = (prefix ?? suffix) ? code(`${prefix ?? ""}*${suffix ?? ""}`) : undefined;
  const known =
    names && shape ? `a subtype of ${either(names)} named ${shape}` : names ? either(names) : (shape ?? "any");
  return orUnknown ? `${known}, or unknown` : known;
}

function either(words: string[]): string {
  return words.length > 2 ? `${words.slice(0, -1).join(", ")} or ${words.at(-1) ?? ""}` : words.join(" or ");
}

/** Names come from examples, and must not be able to end their code span. */
function code(text: string): string {
  return `\`${text.replaceAll("`", "'").replace(/\s+/g, " ")}\``;
}
