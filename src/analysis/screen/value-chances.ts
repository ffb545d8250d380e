import { integerOf } from "../../graph/build/operators.js";
import { type DataNode, isCall, isFieldRead, Label } from "../../graph/graph.js";
import { areUnrelated, type Fill, fillOf, literalOf } from "../../graph/values.js";
import { Syntax } from "../../java/syntax/syntax.js";
import { REUSED_NAMES } from "../../java/types/file-scope.js";
import {
  rawAncestryOf,
  BOOLEAN,
  factsOf,
  isBox,
  isPrimitive,
  isSubtype,
  type JavaType,
  named,
  OBJECT,
  simpleName,
  THROWABLE,
} from "../../java/types/types.js";
import type { Predicates, TypePattern } from "../../rule/formula.js";
import { matchesLabel, satisfies } from "../../rule/predicates.js";
import { matchesType } from "../../rule/type-patterns.js";
import { memoized } from "../../support/attachments.js";
import { best, Chance, greater, lesser, realIf, worst } from "./chance.js";
import { plainTypeOf } from "./plain-types.js";
import type { Screen } from "./screen.js";

/** A number takes the type of any variable that it is assigned to. */
const NUMBERS = ["byte", "short", "char", "int", "long", "float", "double"].map((name) => named(name));
const MAX_FOLDS = 4;

let aboveBoxes: Set<string> | undefined;

/** Whether an expression could give a value that a rule asks for. */
export class ValueChances {
  constructor(private readonly screen: Screen) {}

  ofType(expression: Syntax, pattern: TypePattern): Chance {
    const type = this.typeOf(expression);
    if (type && isPrimitive(type)) return realIf(primitivesFitting(pattern).has(type.name));
    const ofType = (each: JavaType | undefined): Chance => chanceToFit(pattern, each);
    if (type && ofType(type) === Chance.real) return Chance.real;
    if (type && excludes(type, pattern)) return Chance.none;
    return this.amongTypes(expression, ofType);
  }

  ofBox(expression: Syntax): Chance {
    const type = this.typeOf(expression);
    if (type && (isPrimitive(type) || !(type.name === OBJECT || isBox(type) || isAboveBox(type)))) return Chance.none;
    return this.amongTypes(expression, (each) => (each ? realIf(isBox(each)) : Chance.remote));
  }

  /** For predicates about what a value is and where it comes from. */
  ofNature(expression: Syntax, nature: Predicates): Chance {
    const { values, isWhole } = this.screen.glimpses.sourcesOf(expression);
    const isBound = expression.parent?.type === "binary_expression";
    const chance = best(values, (data) => {
      if (this.screen.glimpses.isPlaceholder(data)) return Chance.none;
      if (satisfies(data, nature)) return Chance.real;
      if (isFoldable(data)) return literalOf(data) === undefined ? this.ofLiteral(data, MAX_FOLDS) : Chance.none;
      // `n < 2` is `!(n > 1)`.
      if (isBound && integerOf(data) !== undefined && (nature.text ?? nature.value)) return Chance.real;
      // The graph has an element or an exception as a result.
      if (this.screen.glimpses.localOf(data)) return realIf(nature.origin?.includes("result") ?? false);
      // No other file can make a literal of a name, but it can give the name one.
      return isOutOfSight(data) && nature.origin?.join() !== "literal" ? Chance.remote : Chance.none;
    });
    return isWhole ? chance : greater(chance, Chance.open);
  }

  /** Whether a call or `new` with one of these labels could have given the value. */
  ofProducer(expression: Syntax, labels: readonly string[]): Chance {
    if (!labels.every((label) => isCall(label) || label === Label.new)) return Chance.real;
    const { values, isWhole } = this.screen.glimpses.sourcesOf(expression);
    const isProduced = ({ definitions }: DataNode): boolean =>
      definitions.some(({ label }) => labels.some((wanted) => matchesLabel(wanted, label)));
    if (values.some(isProduced)) return Chance.real;
    // A call that nothing is known of may turn out to give its receiver.
    return isWhole
      ? values.some((data) => data.origin === "result" && isUntyped(data))
        ? Chance.remote
        : Chance.none
      : Chance.open;
  }

  ofUnrelated(a: Syntax, b: Syntax): Chance {
    const alone = (type: JavaType): DataNode => ({ ...this.screen.glimpses.of(a).data, types: [type] });
    return this.amongTypes(a, (x) =>
      this.amongTypes(b, (y) => {
        if (x && y && areUnrelated(alone(x), alone(y))) return Chance.real;
        return isInSight(x) && isInSight(y) ? Chance.none : Chance.remote;
      }),
    );
  }

  /** Whether the placeholders of a call's template could compare with its arguments in one of these ways. */
  ofTemplate(args: readonly Syntax[], { mark, fill }: NonNullable<Predicates["template"]>): Chance {
    const { glimpses } = this.screen;
    const [first, ...others] = args;
    const template = first && glimpses.of(first);
    if (!template || !literalOf(template.data)?.startsWith('"') || glimpses.sourcesOf(first).values.length > 1) {
      return best(args, (arg) =>
        glimpses.of(arg).isExact
          ? lesser(this.ofLiteral(glimpses.of(arg).data, MAX_FOLDS, true), Chance.open)
          : Chance.open,
      );
    }
    // Of the other arguments, only their number matters, and whether the last is an exception or of unknown type.
    const fillWith = (types: JavaType[]): Fill | undefined => {
      const values = [
        template.data,
        ...others.map(() => ({ ...template.data, origin: "result" as const, literal: undefined, types })),
      ];
      return fillOf({ inputs: values.map((data) => ({ label: "para0", data })) }, mark);
    };
    const [ifSpare, ifNot] = [[], [BOOLEAN]].map((types) => fill.some((each) => each === fillWith(types)));
    if (ifSpare === ifNot) return realIf(ifSpare ?? false);
    const last = others.at(-1);
    const type = last && this.typeOf(last);
    return type && isSubtype(type, THROWABLE) ? realIf(ifSpare ?? false) : Chance.open;
  }

  /** The graph folds a concatenation or a negation into a literal, if its operands are literals behind their names. */
  private ofLiteral(value: DataNode, steps: number, isText = false): Chance {
    const { glimpses } = this.screen;
    if (isText && value.types.some(isPrimitive)) return Chance.none;
    const { values, isWhole } = glimpses.sourcesBehind(value);
    if (!isWhole || steps === 0) return Chance.open;
    return best(values, (data) => {
      // Only text is joined to text.
      if (literalOf(data) !== undefined) return realIf(!isText || (literalOf(data)?.startsWith('"') ?? false));
      if (!isFoldable(data)) return isOutOfSight(data) ? Chance.remote : Chance.none;
      return worst(data.definitions[0]?.inputs.slice(0, 2).reverse() ?? [], (input) =>
        this.ofLiteral(input.data, steps - 1, input.action.label === Label.concat),
      );
    });
  }

  private typeOf(expression: Syntax): JavaType | undefined {
    return plainTypeOf(expression, this.screen) ?? this.screen.glimpses.of(expression).type;
  }

  /** Goes through the types that the graph could know a value to have. It asks of no type for a value that has none. */
  private amongTypes(expression: Syntax, chanceOf: (type: JavaType | undefined) => Chance): Chance {
    const { glimpses, inventory } = this.screen;
    const { scope } = this.screen.method.file;
    const type = this.typeOf(expression);
    if (type && !isPrimitive(type) && !isBox(type) && isFinal(type)) return chanceOf(type);
    const { values, isWhole } = glimpses.sourcesOf(expression);
    const objects = values.filter(
      (data) => data.value !== "null" && (data.types.length > 0 || !glimpses.isPlaceholder(data)),
    );
    let chance = best(objects, (data) => best(isUntyped(data) ? [undefined, ...data.types] : data.types, chanceOf));
    if (!isWhole) chance = greater(chance, Chance.open);
    const consider = (other: JavaType | undefined, value: Syntax | undefined): void => {
      const own = other ? lesser(chanceOf(other), Chance.open) : Chance.none;
      if (own > chance && (!value || glimpses.mayCoincide(expression, value))) chance = own;
    };
    for (const cast of chance < Chance.open ? inventory.narrowings : []) consider(scope.resolve(cast.type), cast.value);
    // What holds a value has one of its supertypes, and so tells something new only where those are not all known.
    if (chance < Chance.open && !objects.every(isFullyTyped)) {
      for (const [holder, value] of inventory.holdings())
        consider((holder instanceof Syntax ? glimpses.of(holder) : glimpses.ofLocal(holder)).type, value);
    }
    return chance;
  }
}

function isFoldable({ definitions: [definition] }: DataNode): boolean {
  return definition?.label === Label.concat || (definition?.label === "-" && definition.inputs.length === 1);
}

/** Whether only casts tell anything of its type. */
function isUntyped({ types, narrowed }: DataNode): boolean {
  return types.length === (narrowed?.length ?? 0);
}

/** Whether it is a field whose declaration may be in another file. */
function isOutOfSight(data: DataNode): boolean {
  if (data.origin === "field" || data.origin === "constant") return !data.modifiers;
  return isUntyped(data) && isFieldRead(data.definitions[0]?.label ?? "");
}

/** Whether the name could mean a class of the file's own package, which is not in sight. */
export function mayBeShadowed(type: JavaType, { subtypeOf, exactly }: TypePattern): boolean {
  if (type.source) return false;
  const own = simpleName(type.name);
  return REUSED_NAMES.has(own) || (subtypeOf ?? exactly ?? []).some((name) => simpleName(name) === own);
}

function isFullyTyped(data: DataNode): boolean {
  return !isUntyped(data) && isInSight(data.types[0]) && data.types[0]?.name !== OBJECT;
}

function isInSight(type: JavaType | undefined): boolean {
  return type !== undefined && !rawAncestryOf(type).open;
}

function chanceToFit(pattern: TypePattern, type: JavaType | undefined): Chance {
  if (!type) return pattern.orUnknown ? Chance.open : Chance.remote;
  if (fits(pattern, type)) return pattern.orUnknown && !isInSight(type) ? Chance.open : Chance.real;
  return pattern.suffix?.endsWith("[]") || (isInSight(type) && !type.closed && !mayBeShadowed(type, pattern))
    ? Chance.none
    : Chance.remote;
}

/** The value may be held by a variable of any supertype, which counts for a pattern that asks for a name. */
export function fits(pattern: TypePattern, type: JavaType): boolean {
  if (matchesType(pattern, [type])) return true;
  const asksForName = pattern.exactly ?? pattern.prefix ?? pattern.suffix;
  return asksForName !== undefined && rawAncestryOf(type).types.some((ancestor) => matchesType(pattern, [ancestor]));
}

const primitivesFitting = memoized((pattern: TypePattern): Set<string> => {
  const numbers = NUMBERS.some((number) => fits(pattern, number)) ? NUMBERS : [];
  return new Set([...numbers, ...(fits(pattern, BOOLEAN) ? [BOOLEAN] : [])].map(({ name }) => name));
});

function isFinal(type: JavaType): boolean {
  return type.name === "[]" ? isPrimitive(type.args[0] ?? type) : factsOf(type)?.kind === "final";
}

function isAboveBox({ name }: JavaType): boolean {
  aboveBoxes ??= new Set(NUMBERS.flatMap((number) => rawAncestryOf(number).types.map((type) => type.name)));
  return aboveBoxes.has(name);
}

/** Whether no value of this type, which does not fit itself, can. */
function excludes(type: JavaType, pattern: TypePattern): boolean {
  if (pattern.suffix?.endsWith("[]") && type.name !== "[]")
    return !/^java\.(lang\.(Object|Cloneable)|io\.Serializable)$/.test(type.name);
  if (!isApart(type, pattern) || mayBeShadowed(type, pattern)) return false;
  const kinds = (pattern.subtypeOf ?? pattern.exactly ?? []).map((name) => factsOf(named(name))?.kind);
  return kinds.every((kind) => kind === "final" || (kind === "class" && factsOf(type)?.kind === "class"));
}

/** Whether all is known of the type, and none of the wanted ones extends it. */
function isApart(type: JavaType, { subtypeOf, exactly }: TypePattern): boolean {
  const wanted = subtypeOf ?? exactly;
  if (!wanted || type.name === OBJECT || type.closed || rawAncestryOf(type).open) return false;
  return !wanted.some((name) => isSubtype(named(name), type.name));
}
