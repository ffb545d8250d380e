import { isCall, isFieldRead, Label } from "../graph/graph.js";
import { isInputLabel } from "../graph/relations.js";
import { simpleName } from "../java/types/types.js";
import {
  ANCHOR,
  ANY_ACTION,
  type Edge,
  isPreVariable,
  type Pattern,
  type Predicates,
  type TypePattern,
  type Variable,
} from "./formula.js";

/** Writes the nodes of a pattern as the code that they stand for. Values get letters, since a rule knows no variable names. */
export class Phrases {
  private readonly nodes: Record<Variable, Predicates>;
  private readonly edges: Edge[];
  private readonly lettered: Variable[];

  /** `pre` is given along with a postcondition, which refers to its nodes. */
  constructor(pattern: Pattern, pre?: Pattern) {
    const own = Object.entries(pattern.nodes).filter(([variable]) => !pre || !isPreVariable(variable));
    this.nodes = { ...pre?.nodes, ...Object.fromEntries(own) };
    this.edges = [...(pre?.edges ?? []), ...pattern.edges];
    this.lettered = Object.keys(this.nodes).filter(
      (variable) => !this.nodes[variable]?.label && !this.isWrittenOut(variable),
    );
  }

  predicatesOf(variable: Variable): Predicates {
    return this.nodes[variable] ?? {};
  }

  labelOf(variable: Variable): string | undefined {
    return this.nodes[variable]?.label?.[0];
  }

  /** The action whose code is written in place of this value, since nothing else is said about the value. */
  inlinedAt(value: Variable): Variable | undefined {
    // A postcondition must not change how its precondition reads.
    const edges = this.edges.filter(
      ({ from, to }) => isPreVariable(value) === (isPreVariable(from) && isPreVariable(to)),
    );
    const [definition, ...others] = edges.filter(({ to }) => to === value);
    const uses = edges.filter(({ from }) => from === value);
    const isPlain = Object.keys(this.predicatesOf(value)).every(
      (name) => name === "type" && this.predicatesOf(value).type?.orUnknown,
    );
    if (!definition || others.length > 0 || uses.length !== 1 || !isPlain || uses[0]?.label === "feeds")
      return undefined;
    const label = this.labelOf(definition.from);
    const isBlock = label === Label.loop || label === Label.catch;
    return isBlock || definition.from === uses[0]?.to || (definition.from === ANCHOR && isPreVariable(value))
      ? undefined
      : definition.from;
  }

  /** Whether a value appears as code or as a constant, and needs no letter. */
  isWrittenOut(value: Variable): boolean {
    return this.inlinedAt(value) !== undefined || this.predicatesOf(value).value?.length === 1;
  }

  value(variable: Variable, seen: readonly Variable[] = []): string {
    const action = this.inlinedAt(variable);
    if (action) return seen.includes(action) ? "…" : this.code(action, seen);
    const position = this.lettered.indexOf(variable);
    if (position < 0) return this.predicatesOf(variable).value?.[0] ?? "…";
    return position < 26 ? String.fromCharCode(65 + position) : `V${position}`;
  }

  inputs(action: Variable, label: string, seen: readonly Variable[] = []): string[] {
    const edges = this.edges.filter((edge) => edge.to === action && edge.label === label && isInputLabel(edge.label));
    return edges.map(({ from }) => this.value(from, [...seen, action]));
  }

  /** Such as `A.put(B, _)`. */
  code(action: Variable, seen: readonly Variable[] = []): string {
    const { label: labels = [], declaringType, operator } = this.predicatesOf(action);
    const [label = ""] = labels;
    const owner = declaringType && shortType(declaringType);
    const [receiver] = this.inputs(action, "recv", seen);
    const [first = "_", second = "_"] = ["para0", "para1", "para"].flatMap((role) => this.inputs(action, role, seen));
    if (isCall(label)) return `${receiver ?? owner ?? "_"}.${labels.join("|")}(${this.argumentList(action, seen)})`;
    if (isFieldRead(label)) return (receiver ?? "_") + label;
    const forms: Record<string, string> = {
      [Label.new]: `new ${owner ?? "_"}(${this.argumentList(action, seen)})`,
      [ANY_ACTION]: `${receiver ?? "_"}.…`,
      [Label.newArray]: `new _[${first}]`,
      [Label.index]: `${receiver ?? "_"}[${first}]`,
      [Label.store]: `${receiver ?? "_"}._ = ${first}`,
      [Label.storeElement]: `${receiver ?? "_"}[${this.inputs(action, "para1", seen)[0] ?? "_"}] = ${first}`,
      [Label.cast]: `(${owner ?? "_"}) ${first}`,
      [Label.instanceOf]: `${first} instanceof ${owner ?? "_"}`,
      [Label.nullCheck]: `${first} != null`,
      [Label.comparison]: `${first} ${operator ?? "<=>"} ${second}`,
      [Label.concat]: `${first} + ${second}`,
      [Label.throw]: `throw ${first}`,
    };
    return (
      (Object.hasOwn(forms, label) ? forms[label] : undefined) ??
      /^<(.+)>$/.exec(label)?.[1] ??
      `${first} ${label} ${second}`
    );
  }

  private argumentList(action: Variable, seen: readonly Variable[]): string {
    const { arity } = this.predicatesOf(action);
    const positions = this.edges.flatMap(({ label, to }) =>
      to === action && /^para\d/.test(label) ? [Number(label.slice(4)) + 1] : [],
    );
    const anywhere = this.inputs(action, "para", seen);
    const isExact = arity?.length === 1 && anywhere.length === 0;
    const count = Math.min(isExact ? (arity[0] ?? 0) : Math.max(0, ...positions), MAX_SHOWN_ARGUMENTS);
    const shown = Array.from({ length: count }, (_, i) => this.inputs(action, `para${i}`, seen)[0] ?? "_");
    return (isExact ? shown : [...shown, ...(anywhere.length > 0 ? ["…", ...anywhere] : []), "…"]).join(", ");
  }
}

const MAX_SHOWN_ARGUMENTS = 12;

function shortType({ subtypeOf, exactly, prefix, suffix }: TypePattern): string {
  return (prefix ?? suffix)
    ? `${prefix ?? ""}*${suffix ?? ""}`
    : ((subtypeOf ?? exactly)?.map(simpleName).join("|") ?? "_");
}
