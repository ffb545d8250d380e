import { isCall, Label } from "../graph/graph.js";
import { simpleName } from "../java/types.js";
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

const CONSTRUCTS: Record<string, string> = {
  [Label.newArray]: "array creation",
  [Label.index]: "array access",
  [Label.store]: "assignment to a field",
  [Label.storeElement]: "assignment to an array element",
  [Label.cast]: "cast",
  [Label.concat]: "concatenation",
  [Label.comparison]: "comparison",
  [Label.nullCheck]: "null check",
  [Label.instanceOf]: "`instanceof` test",
  [Label.if]: "condition",
  [Label.loop]: "loop",
  [Label.lambda]: "lambda",
  [Label.finally]: "`finally` block",
  [Label.synchronized]: "`synchronized` block",
  [Label.constructorCall]: "call of `this` or `super`",
};

const ESCAPES = "returned, thrown or stored";
const ORDINALS = ["first", "second", "third", "fourth", "fifth"];

/** Puts the parts of one pattern into English. Values get letters, since a rule knows no variable names. */
export class Wording {
  private readonly nodes: Record<Variable, Predicates>;
  private readonly values: Variable[];

  /** `pre` is given along with a postcondition, which refers to its nodes. */
  constructor(
    private readonly pattern: Pattern,
    pre?: Pattern,
  ) {
    const own = Object.entries(pattern.nodes).filter(([variable]) => !pre || !isPreVariable(variable));
    this.nodes = { ...pre?.nodes, ...Object.fromEntries(own) };
    this.values = Object.keys(this.nodes).filter((variable) => !this.nodes[variable]?.label);
  }

  /** Each is a statement that must hold. */
  statements(): string[] {
    const { nodes, edges } = this.pattern;
    const statements = Object.entries(nodes).flatMap(([variable, predicates]) => {
      const names = (Object.keys(predicates) as PredicateName[]).filter((name) => !this.isInName(variable, name));
      const isLoose =
        variable !== ANCHOR && predicates.label && !edges.some(({ from, to }) => [from, to].includes(variable));
      return [
        ...(isLoose ? [`the method has a ${this.noun(variable)}`] : []),
        ...names.map((name) => this.predicate(variable, name, predicates)),
      ];
    });
    return [...edges.map((edge) => this.edge(edge)), ...statements];
  }

  /** Such as "call of `close`". */
  noun(variable: Variable): string {
    const { label = [], declaringType } = this.nodes[variable] ?? {};
    const [first = ""] = label;
    if (first === Label.new) return `construction of ${declaringType ? describeType(declaringType) : "an object"}`;
    if (isCall(first)) {
      const owner = declaringType ? ` of ${describeType(declaringType)}` : "";
      return `call of ${label.map(code).join(" or ")}${owner}`;
    }
    return label.map((each) => CONSTRUCTS[each] ?? code(each.replace(/^<(\w+)>$/, "$1"))).join(" or ");
  }

  name(variable: Variable): string {
    const position = this.values.indexOf(variable);
    if (position >= 0) return `value ${position < 26 ? String.fromCharCode(65 + position) : position}`;
    const namesakes = Object.keys(this.nodes).filter((other) => this.noun(other) === this.noun(variable));
    const ordinal = namesakes.length > 1 ? `${ORDINALS[namesakes.indexOf(variable)] ?? "next"} ` : "";
    return `the ${ordinal}${this.noun(variable)}`;
  }

  predicate(variable: Variable, name: PredicateName, predicates: Predicates): string {
    const subject = this.name(variable);
    const { arity, declaringType, type, within, result } = predicates;
    switch (name) {
      case "label":
        return `there is a ${this.noun(variable)}`;
      case "declaringType":
        return `the class in ${subject} is ${describeType(declaringType ?? {})}`;
      case "arity":
        return `${subject} has ${arity?.join(" or ").replace(/^0$/, "no") ?? ""} argument${arity?.join() === "1" ? "" : "s"}`;
      case "operator":
        return `${subject} is ${predicates.operator === "==" ? "for equality" : "for order"}`;
      case "outputIgnored":
        return `the result of ${subject} is ${predicates.outputIgnored ? "ignored" : "used"}`;
      case "result":
        return `the result of ${subject} is ${result?.join(" and ").replace("escapes", ESCAPES) ?? ""}`;
      case "never":
        return `the result of ${subject} is not ${predicates.never?.join(" or ").replace("escapes", ESCAPES) ?? ""}`;
      case "within":
        return `${subject} is under a ${within?.map((label) => CONSTRUCTS[label] ?? code(label.slice(1, -1))).join(" and a ") ?? ""}`;
      case "effects":
        return `${subject} changes ${predicates.effects === 1 ? "only one thing" : `${predicates.effects ?? 0} things`}`;
      case "type":
        return `the type of ${subject} is ${describeType(type ?? {})}`;
      case "constant":
        return `${subject} is a constant`;
      case "value":
        return `${subject} is ${predicates.value?.map(code).join(" or ") ?? ""}`;
      case "takers":
        return `the result of ${subject} is used ${predicates.takers === 1 ? "only once" : `at most ${predicates.takers ?? 0} times`}`;
    }
  }

  edge({ from, label, to }: Edge): string {
    const [source, target] = [this.name(from), this.name(to)];
    const isLoop = (variable: Variable): boolean => this.nodes[variable]?.label?.[0] === Label.loop;
    switch (label) {
      case "recv":
        return isLoop(to) ? `${target} goes over ${source}` : `${source} is the receiver of ${target}`;
      case "para":
        return `${source} is an argument of ${target}`;
      case "cond":
        return `${source} decides ${target}`;
      case "capture":
        return `${source} is captured by ${target}`;
      case "feeds":
        return `${source}, or something made from it, goes into ${target}`;
      case "def":
        return `${target} is ${isLoop(from) ? "the element" : this.nodes[from]?.label?.[0] === Label.catch ? "the exception" : "the result"} of ${source}`;
      case "dep":
        return `${target} depends directly on ${source}`;
      case "guards":
        return `${target} depends on ${source}`;
      case "then":
      case "else":
        return `${target} runs only when ${source} is ${String(label === "then")}`;
      case "encloses":
        return `${target} is inside ${source}`;
      case "always":
        return `${target} runs on every pass of ${source}`;
      case "sometimes":
        return `${target} runs on only some passes of ${source}`;
      case "throw":
        return `${target} is a handler around ${source}`;
      default:
        if (label.startsWith("throw:")) return `${target} takes any ${code(simpleName(label.slice(6)))} from ${source}`;
        return `${source} is the ${ORDINALS[Number(label.slice(4))] ?? "last"} argument of ${target}`;
    }
  }

  private isInName(variable: Variable, name: PredicateName): boolean {
    const { label: [first = ""] = [], declaringType } = this.nodes[variable] ?? {};
    return (
      name === "label" ||
      (name === "declaringType" && declaringType !== undefined && (first === Label.new || isCall(first)))
    );
  }
}

function describeType({ subtypeOf, exactly, prefix, suffix, orUnknown }: TypePattern): string {
  const names = (subtypeOf ?? exactly)?.map(code).join(" or ");
  const shape = (prefix ?? suffix) ? code(`${prefix ?? ""}*${suffix ?? ""}`) : undefined;
  const known = names && shape ? `a ${names} named ${shape}` : (names ?? shape ?? "any");
  return orUnknown ? `${known}, or unknown` : known;
}

/** Names come from examples, and must not be able to end their code span. */
function code(text: string): string {
  return `\`${text.replaceAll("`", "'").replace(/\s+/g, " ")}\``;
}
