import { isCall, isFieldRead, Label } from "../../graph/graph.js";
import type { EdgeLabel } from "../../graph/relations.js";
import { ANCHOR, ANY_ACTION, type Edge, type PredicateName, type Variable } from "../formula.js";
import { literalFor } from "./names.js";
import type { Scene } from "./scene.js";
import { typeAsCode, withWildcard } from "./vocabulary.js";

const MAX_SHOWN_ARGUMENTS = 12;
const MAX_NESTING = 6;
export const ANY_METHOD = "anyMethod";

export interface PhraseOptions {
  /** The values that are written as the code of the action that gives them. */
  inlined: ReadonlyMap<Variable, Variable>;
  /** Those of them that get a name on the way, as in `(line = in.readLine()) != null`. */
  assigned?: ReadonlySet<Variable>;
  /** Whether the anchor's class has its package, which may be all that tells it from a namesake. */
  qualifiesAnchor?: boolean;
}

/** Writes the nodes of a scene as Java expressions, and remembers how much of the scene these have told. */
export class Phrases {
  /** Every node that has been written, in order. */
  readonly written: Variable[] = [];
  private readonly told = new Set<Edge | string>();
  private readonly open: Variable[] = [];

  constructor(
    private readonly scene: Scene,
    private readonly names: ReadonlyMap<Variable, string>,
    private readonly options: PhraseOptions,
  ) {}

  tell(variable: Variable, ...names: PredicateName[]): void {
    for (const name of names) this.told.add(`${name} ${variable}`);
  }

  tellEdge(edge: Edge): void {
    this.told.add(edge);
  }

  hasTold(variable: Variable, name: PredicateName): boolean {
    return this.told.has(`${name} ${variable}`);
  }

  hasToldEdge(edge: Edge): boolean {
    return this.told.has(edge);
  }

  /** What a value goes by where it is declared or spoken of. */
  nameOf(value: Variable): string {
    return this.names.get(value) ?? "_";
  }

  /** With `isOperand`, fit to stand before a dot or beside an operator. */
  value(variable: Variable, isOperand = false): string {
    const { scene, options, open, written } = this;
    const isFirst = !written.includes(variable);
    written.push(variable);
    const [action, isAssigned] = [options.inlined.get(variable), options.assigned?.has(variable)];
    if (action !== undefined && (isFirst || !isAssigned) && !open.includes(action) && open.length < MAX_NESTING) {
      for (const edge of scene.into(variable, "def")) if (edge.from === action) this.tellEdge(edge);
      const code = this.code(action);
      if (isAssigned) return `(${this.nameOf(variable)} = ${code})`;
      this.tell(variable, "type");
      return isOperand && !isPrimary(scene.labelOf(action)) ? `(${code})` : code;
    }
    const literal = literalFor(scene.at(variable));
    if (literal) this.tell(variable, literal.from);
    return literal?.code ?? (scene.isAnonymous(variable) ? "_" : this.nameOf(variable));
  }

  /** The first input in one of these roles, other than those that are `used` already. */
  input(action: Variable, roles: EdgeLabel[], isOperand = false, used?: Set<Edge>): string | undefined {
    const edge = roles.flatMap((role) => this.scene.into(action, role)).find((each) => !used?.has(each));
    if (!edge) return undefined;
    used?.add(edge);
    this.tellEdge(edge);
    const code = this.value(edge.from, isOperand);
    return edge.label === "feeds" ? `…${code}…` : code;
  }

  /** Such as `map.put(key, _)`. With `outcome`, the condition that the action has that outcome. */
  code(action: Variable, outcome = true): string {
    this.written.push(action);
    this.tell(action, "label");
    this.open.push(action);
    const label = this.scene.labelOf(action);
    const code = this.comparison(action, outcome) ?? this.operation(action);
    this.open.pop();
    if (outcome || label === Label.nullCheck || label === Label.comparison) return code;
    return isPrimary(label) ? `!${code}` : `!(${code})`;
  }

  private comparison(action: Variable, outcome: boolean): string | undefined {
    const label = this.scene.labelOf(action);
    if (label === Label.nullCheck) return `${this.operand(action)} ${outcome ? "!=" : "=="} null`;
    if (label !== Label.comparison) return undefined;
    this.tell(action, "operator");
    const { operator = "==" } = this.scene.at(action);
    return this.binary(action, outcome ? operator : { "==": "!=", ">": "<=" }[operator]);
  }

  private operation(action: Variable): string {
    const label = this.scene.labelOf(action);
    const receiver = (): string | undefined => this.input(action, ["recv"], true);
    const whole = (): string | undefined => this.input(action, ["para0", "para", "feeds"]);
    switch (label) {
      case Label.new:
        return `new ${this.classOf(action) ?? "AnyClass"}(${this.argumentList(action)})`;
      case Label.constructorCall:
        return `super(${this.argumentList(action)})`;
      case Label.newArray:
        return `new AnyType[${whole() ?? "…"}]`;
      case Label.index:
        return `${receiver() ?? "_"}[${whole() ?? "_"}]`;
      case Label.store:
        return `${receiver() ?? "_"}.anyField = ${whole() ?? "_"}`;
      case Label.storeElement:
        return `${receiver() ?? "_"}[${this.input(action, ["para1"]) ?? "_"}] = ${whole() ?? "_"}`;
      case Label.cast:
        return `(${this.classOf(action) ?? "AnyType"}) ${this.operand(action)}`;
      case Label.instanceOf:
        return `${this.operand(action)} instanceof ${this.classOf(action) ?? "AnyType"}`;
      case Label.concat:
        return this.binary(action, "+");
      case Label.throw:
        return `throw ${whole() ?? "_"}`;
      case Label.return:
        return `return ${whole() ?? "…"}`;
      default:
        if (isCall(label) || label === ANY_ACTION) return this.call(action);
        if (isFieldRead(label)) return (receiver() ?? "_") + label;
        if (label === "!" || label === "~") return label + this.operand(action);
        return /^<([\w-]+)>$/.exec(label)?.[1] ?? this.binary(action, label);
    }
  }

  private call(action: Variable): string {
    const { viaSuper } = this.scene.at(action);
    const label = this.scene.labelOf(action);
    this.tell(action, "viaSuper");
    const target = viaSuper ? "super" : (this.input(action, ["recv"], true) ?? this.classOf(action) ?? "_");
    return `${target}.${label === ANY_ACTION ? ANY_METHOD : withWildcard(label)}(${this.argumentList(action)})`;
  }

  private operand(action: Variable): string {
    return this.input(action, ["para0", "para", "feeds"], true) ?? "_";
  }

  /** Both operands of a commutative operator are `para0`. */
  private binary(action: Variable, symbol: string): string {
    const used = new Set<Edge>();
    const left = this.input(action, ["para0", "para", "feeds"], true, used) ?? "_";
    return `${left} ${symbol} ${this.input(action, ["para1", "para0", "para", "feeds"], true, used) ?? "_"}`;
  }

  private classOf(action: Variable): string | undefined {
    const { declaringType } = this.scene.at(action);
    this.tell(action, "declaringType");
    return declaringType && typeAsCode(declaringType, action === ANCHOR && this.options.qualifiesAnchor);
  }

  private argumentList(action: Variable): string {
    const { scene } = this;
    const { arity: [arity, ...otherArities] = [] } = scene.at(action);
    const given = Math.max(
      0,
      ...scene.into(action).map(({ label }) => Number(/^para(\d+)$/.exec(label)?.[1] ?? -1) + 1),
    );
    const loose = scene.into(action, "para", "feeds");
    // An argument that may stand anywhere has a certain place only if there is just one.
    const fillsOnlyPlace = arity === 1 && given === 0 && loose.length === 1;
    const isExact =
      arity !== undefined &&
      otherArities.length === 0 &&
      (fillsOnlyPlace || (loose.length === 0 && given <= arity && arity <= MAX_SHOWN_ARGUMENTS));
    if (isExact) this.tell(action, "arity");
    const count = isExact && !fillsOnlyPlace ? arity : Math.min(given, MAX_SHOWN_ARGUMENTS);
    const placed = Array.from({ length: count }, (_, i) => this.input(action, [`para${i}`]) ?? "_");
    const used = new Set<Edge>();
    const anywhere = loose.flatMap(() => this.input(action, ["para", "feeds"], false, used) ?? []);
    if (isExact) return [...placed, ...anywhere].join(", ");
    if (anywhere.length === 0) return [...placed, "…"].join(", ");
    const around = loose.some(({ label }) => label === "para") ? ["…"] : [];
    return [...placed, ...around, ...anywhere, ...around].join(", ");
  }
}

/** Whether its code binds as tightly as a name. */
export function isPrimary(label: string): boolean {
  return isCall(label) || isFieldRead(label) || [ANY_ACTION, Label.new, Label.index].includes(label);
}
