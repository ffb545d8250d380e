import { isCall, Label } from "../graph/graph.js";
import { isInputLabel } from "../graph/relations.js";
import { simpleName } from "../java/types/types.js";
import {
  ANCHOR,
  ANY_ACTION,
  type Edge,
  isPreVariable,
  type Pattern,
  type PredicateName,
  type Predicates,
  type TypePattern,
  type Variable,
} from "./formula.js";
import { literalFor, nameValues } from "./show/names.js";
import { Phrases } from "./show/phrases.js";
import { Scene, together } from "./show/scene.js";
import * as vocabulary from "./show/vocabulary.js";
import { asCode as code, either, labelInWords, listed, usesInWords } from "./show/vocabulary.js";

/** Puts one pattern into English, around short pieces of code. */
export class Wording {
  private readonly scene: Scene;
  private readonly phrases: Phrases;
  private readonly inlined = new Map<Variable, Variable>();

  /** `pre` is given along with a postcondition, which refers to its nodes. */
  constructor(
    private readonly pattern: Pattern,
    private readonly pre?: Pattern,
  ) {
    const [first, post] = pre ? [pre, pattern] : [pattern];
    // What a postcondition adds to the precondition's nodes is said in words, so that these keep their names.
    this.scene = new Scene({ ...together(first, post), nodes: { ...post?.nodes, ...first.nodes } });
    const alone = new Scene(first);
    for (const value of this.scene.values) {
      const producer = (isPreVariable(value) ? alone : this.scene).producerOf(value);
      if (producer !== undefined) this.inlined.set(value, producer);
    }
    this.phrases = new Phrases(this.scene, nameValues(first, post), { inlined: this.inlined });
  }

  /** Each is a statement that must hold. */
  statements(): string[] {
    const { scene, inlined } = this;
    const { nodes, edges } = this.pattern;
    const isOwn = (variable: Variable): boolean => !this.pre || !isPreVariable(variable);
    // An input is shown in its action's code, and an inlined result where it is used.
    const isShown = ({ label, to }: Edge): boolean =>
      label === "def"
        ? inlined.has(to)
        : isInputLabel(label) &&
          label !== "feeds" &&
          label !== "capture" &&
          isOwn(to) &&
          (label === "cond" || !this.blockOf(to));
    const told = edges.filter((edge) => !isShown(edge));
    const isMentioned = (action: Variable): boolean =>
      action === ANCHOR ||
      edges.some(({ from, label, to }) => label === "def" && from === action && inlined.get(to) === action) ||
      told.some(({ from, to }) => from === action || to === action);
    const actions = Object.keys(nodes).filter(
      (variable) =>
        isOwn(variable) &&
        scene.labelOf(variable) &&
        scene.labelOf(variable) !== Label.method &&
        !isMentioned(variable),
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
    const [block, label] = [this.blockOf(action), this.scene.labelOf(action)];
    if (block) return `a ${block}`;
    const tested = label === Label.nullCheck ? this.phrases.input(action, ["para0"]) : undefined;
    if (label === Label.nullCheck) return tested ? `a null check of ${code(tested)}` : "a null check";
    return this.name(action).replace(/^the use/, "a use");
  }

  name(variable: Variable): string {
    const { scene, phrases } = this;
    const { label: [label, ...others] = [] } = scene.at(variable);
    if (!label) return code(scene.isAnonymous(variable) ? phrases.nameOf(variable) : phrases.value(variable));
    const block = this.blockOf(variable);
    const condition = block && phrases.input(variable, ["cond"]);
    if (block) return condition ? code(condition) : `the ${block}`;
    const used = label === ANY_ACTION && scene.inputsOf(variable).length === 1 && phrases.input(variable, ["recv"]);
    if (used) return `the use of ${code(used)}`;
    const isNamesake = (other: Variable): boolean =>
      !!scene.labelOf(other) && phrases.code(other) === phrases.code(variable);
    const isRepeat = !isPreVariable(variable) && Object.keys(this.pre?.nodes ?? {}).some(isNamesake);
    const choices = others.length > 0 ? ` (or ${others.map((each) => labelInWords(each, code)).join(", ")})` : "";
    return (isRepeat ? "another " : "") + code(phrases.code(variable)) + choices;
  }

  predicate(variable: Variable, name: PredicateName, predicates: Predicates): string {
    // A literal is no subject for a sentence about which literal it is.
    const isLiteral = !predicates.label && literalFor(this.scene.at(variable));
    const subject = isLiteral ? this.placeOf(variable) : this.name(variable);
    const { arity = [], within = [], result = [], never = [], takers = 0, effects = 0 } = predicates;
    switch (name) {
      case "label":
        return `there is ${this.noun(variable)}`;
      case "declaringType":
        return `the class in ${subject} is ${describeType(predicates.declaringType)}`;
      case "arity":
        return `${subject} has ${vocabulary.argumentsInWords(arity)}`;
      case "operator":
        return `${subject} compares for ${predicates.operator === "==" ? "equality" : "order"}`;
      case "outputIgnored":
        return `the result of ${subject} is ${predicates.outputIgnored ? "ignored" : "used"}`;
      case "result":
        return `the result of ${subject} is ${usesInWords(result, "and")}`;
      case "never":
        return `the ${this.outcomeOf(variable)} of ${subject} is not ${usesInWords(never, "or")}`;
      case "takers":
        return `the result of ${subject} is used ${takers === 1 ? "only once" : `at most ${takers} times`}`;
      case "within":
        return `${subject} is under ${listed(within.map((label) => labelInWords(label, code)))}`;
      case "effects":
        return `${subject} changes ${effects === 1 ? "only one thing" : `${effects} things`}`;
      case "locked":
        return `${predicates.locked ? "a" : "no"} lock is held at ${subject}`;
      case "repeated":
        return `${subject} is ${predicates.repeated ? "" : "not "}in a loop`;
      case "viaSuper":
        return `${subject} is called through \`super\``;
      case "omits":
        return `${subject} has an overload that takes ${listed(predicates.omits?.map(simpleName).map(code) ?? [])}`;
      case "reflexive":
        return `${subject} assigns a field to itself`;
      case "remarked":
        return `${subject} holds a comment`;
      case "throws":
        return `${subject} declares an exception`;
      case "converts":
        return `the \`try\` of ${subject} only parses or converts a value`;
      case "caught":
        return `${subject} catches ${predicates.caught?.exactly ? "exactly " : ""}${describeType(predicates.caught)}`;
      case "handsOn":
        return `${subject} hands on ${either(predicates.handsOn?.map((each) => vocabulary.HANDED_ON[each]) ?? [])}`;
      case "template":
        return `the text in ${subject} has ${vocabulary.templateInWords(predicates.template ?? { mark: "", fill: [] }, code)}`;
      case "name":
        return `the method is named ${either(predicates.name?.map(code) ?? [])}`;
      case "methodKind":
        return `the code is in ${either(predicates.methodKind?.map((each) => vocabulary.METHOD_KIND_WORDS[each]) ?? [])}`;
      case "annotated":
        return `the method or its class has ${predicates.annotated?.map((each) => code(`@${each}`)).join(" and ") ?? ""}`;
      case "owner":
        return `the method belongs to ${describeType(predicates.owner)}`;
      case "overrides":
        return `the method overrides one of ${describeType(predicates.overrides)}`;
      case "returns":
        return `the method returns ${describeType(predicates.returns)}`;
      case "modifiers":
        return `${subject} is declared ${code(predicates.modifiers?.join(" ") ?? "")}`;
      case "origin":
        return `${subject} is ${either(predicates.origin?.map((each) => vocabulary.ORIGIN_WORDS[each]) ?? [])}`;
      case "text":
        return `${subject} is ${either(predicates.text?.map(code) ?? [])}, written out or as a named constant`;
      case "contains":
        return `${subject} is a text with ${predicates.contains?.map(code).join(" and ") ?? ""} in it`;
      case "type":
        return `the type of ${subject} is ${describeType(predicates.type)}`;
      case "boxed":
        return this.scene.labelOf(variable)
          ? `both sides of ${subject} are boxed`
          : `${subject} is boxed, and no primitive`;
      case "constant":
        return `${subject} is a literal or a named constant`;
      case "value":
        return `${subject} is ${either(predicates.value?.map(code) ?? [])}`;
    }
  }

  edge({ from, label, to }: Edge): string {
    const [source, target] = [this.name(from), this.name(to)];
    const isFirstMention = this.pattern.edges.find((edge) => edge.from === from)?.to === to;
    const enclosing = isFirstMention && (!this.pre || !isPreVariable(from)) ? this.noun(from) : source;
    const handler = !this.pre || !isPreVariable(to) ? this.noun(to) : target;
    const start = this.scene.labelOf(from) === Label.method ? "the start of the method" : source;
    switch (label) {
      case "recv":
        if (this.scene.labelOf(to) === Label.synchronized) return `${target} locks ${source}`;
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
      case "shares":
        return `${source} and ${target} work on things that come from one value`;
      case "joins":
        return `${source} and ${target} are joined by \`&&\` or \`||\``;
      case "precedes":
        return `${start} comes before ${target} on every path`;
      case "reaches":
        return `${start} comes before ${target} on some path`;
      case "leads-to":
        return `${target} follows ${start} on every path that throws nothing`;
      case "obliges":
        return `${target} follows ${start} on every path on which no call throws`;
      case "risks":
        return `a call that is likely to fail may keep ${target} from following ${start}`;
      case "ensures":
        return `${target} follows ${start} on every path, even one that throws`;
      case "if-true":
      case "if-false":
        return `${target} runs only when ${source} is ${label.slice("if-".length)}`;
      case "uses-if-true":
      case "uses-if-false":
        return `the result of ${target} is used only when ${source} is ${label.slice("uses-if-".length)}`;
      case "throw":
        return `${source} can throw to ${handler}`;
      default:
        if (label.startsWith("para")) return `${source} is an argument of ${target}`;
        return `${handler} takes any ${code(simpleName(label.slice("throw:".length)))} from ${source}`;
    }
  }

  /** Where a value stands, as in "argument 1 of `format(…)`". */
  private placeOf(value: Variable): string {
    const [use] = this.scene.outOf(value).filter(({ label }) => /^(recv|para)/.test(label));
    if (!use) return "the value";
    const role =
      use.label === "recv"
        ? "the receiver"
        : use.label === "para"
          ? "an argument"
          : `argument ${Number(use.label.slice("para".length)) + 1}`;
    return `${role} of ${this.name(use.to)}`;
  }

  private blockOf(variable: Variable): string | undefined {
    return vocabulary.blockNoun(this.scene.labelOf(variable));
  }

  private outcomeOf(action: Variable): string {
    return vocabulary.outcomeOf(this.scene.labelOf(action));
  }

  private isInCode(variable: Variable, name: PredicateName): boolean {
    const { arity, declaringType, value, label: [label = ""] = [] } = this.scene.at(variable);
    if (name === "arity") return arity?.length === 1;
    if (name === "type") return this.inlined.has(variable);
    if (name === "value") return value?.length === 1;
    // The package matters where it is all that tells the anchor from a namesake.
    if (name === "declaringType")
      return (
        variable !== ANCHOR &&
        !declaringType?.suffix &&
        !declaringType?.prefix &&
        (declaringType?.exactly ?? declaringType?.subtypeOf)?.length === 1 &&
        (isCall(label) || label === Label.new)
      );
    return name === "label" || name === "operator" || name === "viaSuper";
  }
}

function describeType(pattern: TypePattern | undefined): string {
  return vocabulary.typeInWords(pattern, code);
}
