import { isCall, Label } from "../../graph/graph.js";
import type { EdgeLabel } from "../../graph/relations.js";
import { ownerOf, returnTypeOf } from "../../java/method-traits.js";
import type { JavaMethod } from "../../java/method.js";
import type { Span } from "../../java/syntax/parse.js";
import type { Syntax } from "../../java/syntax/syntax.js";
import { entryFor, idioms } from "../../java/types/idioms.js";
import { rawAncestryOf, type JavaType, simpleName } from "../../java/types/types.js";
import {
  ANCHOR,
  ANY_ACTION,
  type Formula,
  type Pattern,
  type Predicates,
  type TypePattern,
  type Variable,
} from "../../rule/formula.js";
import { satisfies } from "../../rule/predicates.js";
import { matchesType } from "../../rule/type-patterns.js";
import { memoized } from "../../support/attachments.js";
import { best, Chance, realIf, worst } from "./chance.js";
import { certainUses } from "./fate.js";
import { Glimpses } from "./glimpses.js";
import { type Inventory, inventoryOf } from "./inventory.js";
import { MAY_TEST, mayBeNull } from "./null-tests.js";
import { isInLoopBody, mayCompare, mayHaveArity, operandsAt, regionsAround } from "./places.js";
import { mayBeShadowed, ValueChances } from "./value-chances.js";

/** What the screen knows of the method, each part when it is first needed. */
export class Screen {
  private inventoried: Inventory | undefined;
  private glimpsed: Glimpses | undefined;

  constructor(readonly method: JavaMethod) {}

  get inventory(): Inventory {
    return (this.inventoried ??= inventoryOf(this.method));
  }

  get glimpses(): Glimpses {
    return (this.glimpsed ??= new Glimpses(this.method, this.inventory));
  }

  get values(): ValueChances {
    return new ValueChances(this.method.file.scope, this.inventory, this.glimpses);
  }

  /**
   * Whether a formula could hold in the method, going by its syntax and by the types of single expressions.
   * Only preconditions are looked at, and whatever of them is not understood here is taken to be possible.
   */
  chanceOf({ alternatives }: Formula): Chance {
    return best(alternatives, ({ pre }) => worst(demandsOf(pre), (demand) => demand(this)));
  }
}

type Demand = (screen: Screen) => Chance;
type PlaceDemand = (screen: Screen, place: Syntax) => Chance;

/** Helpers and callers add only calls and tests to a graph. So the anchor and all other actions are written. */
const demandsOf = memoized((pre: Pattern): Demand[] => {
  const actions = Object.entries(pre.nodes).flatMap(([variable, { label }]) => (label ? { variable, label } : []));
  const isMethod = ({ label }: { label: string[] }): boolean => label.join() === Label.method;
  const written = actions.filter(({ variable, label }) => variable === ANCHOR || !label.some(mayBeImplicit));
  return [
    ...actions.filter(isMethod).map(({ variable }) => demandOfMethod(pre.nodes[variable] ?? {})),
    ...written
      .sort((a, b) => Number(a.variable === ANCHOR) - Number(b.variable === ANCHOR))
      .map(({ variable, label }): Demand => {
        const demands = demandsAt(pre, variable);
        return (screen) => {
          const places = screen.inventory.placesOf(label);
          return places ? best(places, (place) => worst(demands, (demand) => demand(screen, place))) : Chance.real;
        };
      }),
  ];
});

function demandOfMethod({ name, methodKind, annotated, modifiers, owner, overrides, returns }: Predicates): Demand {
  const [plain, typed] = [
    { name, methodKind, annotated, modifiers },
    { owner, overrides, returns },
  ];
  return ({ method, glimpses }) => {
    const node = glimpses.methodNode();
    if (!satisfies(node, plain)) return Chance.none;
    if (satisfies(node, typed)) return Chance.real;
    const types = [(owner ?? overrides) && ownerOf(method), returns && returnTypeOf(method)];
    return types.some((type) => type && rawAncestryOf(type).open) ? Chance.remote : Chance.none;
  };
}

/** What must hold where an action is written. Those that need no types come first. */
function demandsAt(pre: Pattern, variable: Variable): PlaceDemand[] {
  const action = pre.nodes[variable] ?? {};
  const { label = [], declaringType, caught } = action;
  const inward = pre.edges.filter(({ to }) => to === variable);
  const demands: PlaceDemand[] = [(screen, place) => realIf(isWrittenAs(action, place, screen.inventory))];

  for (const { from } of inward.filter((edge) => edge.label === "encloses")) {
    const region = pre.nodes[from] ?? {};
    demands.push((screen, place) => {
      const regions = regionsAround(place, screen.method.syntax, region.label ?? []);
      const wanted = region.caught;
      return regions
        ? best(regions, (each) => (wanted ? chanceToCatch(screen, each, wanted) : Chance.real))
        : Chance.real;
    });
  }
  for (const { to } of pre.edges.filter((edge) => edge.from === variable && edge.label === "encloses"))
    demands.push(demandToEnclose(pre.nodes[to]?.label ?? [ANY_ACTION]));
  if (action.boxed) {
    demands.push(({ values }, place) => worst(operandsAt(place, "para", label) ?? [], (side) => values.ofBox(side)));
  }
  if (caught) demands.push((screen, place) => chanceToCatch(screen, place, caught));
  if (declaringType) demands.push((screen, place) => chanceOfClass(screen, place, declaringType));

  for (const { from, label: input } of inward) {
    const ofValue = demandsOfValue(pre, from);
    if (ofValue.length === 0) continue;
    demands.push((screen, place) => {
      const operands = operandsAt(place, input, label);
      return operands ? best(operands, (operand) => chanceAsValue(screen, operand, ofValue)) : Chance.real;
    });
  }
  const inputOf = (value: Variable | undefined): EdgeLabel | undefined =>
    inward.find(({ from }) => from === value)?.label;
  const inputTo = (other: Variable, input: EdgeLabel): EdgeLabel | undefined =>
    inputOf(pre.edges.find((edge) => edge.to === other && edge.label === input)?.from);
  for (const { from, label: edge } of inward) {
    const other = pre.nodes[from]?.label?.join();
    if (other === Label.nullCheck && edge === "if-false") demands.push(demandToBeNull(inputTo(from, "para0"), label));
    const source = other === Label.loop && edge === "encloses" && inputTo(from, "recv");
    if (source) demands.push(demandToBeIterated(source, label));
  }
  for (const { from, to } of pre.edges.filter((edge) => edge.label === "unrelated")) {
    const [first, second] = [inputOf(from), inputOf(to)];
    if (!first || !second) continue;
    demands.push((screen, place) => {
      const [these, those] = [operandsAt(place, first, label), operandsAt(place, second, label)];
      return these && those ? best(these, (a) => best(those, (b) => screen.values.ofUnrelated(a, b))) : Chance.real;
    });
  }
  return demands;
}

/** Something must be known to be null: the action's own input, if one is given. */
function demandToBeNull(input: EdgeLabel | undefined, labels: string[]): PlaceDemand {
  return (screen, place) => realIf(mayBeNull(screen, place, input && operandsAt(place, input, labels)));
}

/** A helper may add a call or a test to a block, but only where the block calls it. */
function demandToEnclose(labels: string[]): PlaceDemand {
  return ({ inventory }, region) => {
    const isInside = ({ start }: Span): boolean => region.start <= start && start < region.end;
    if (labels.join() === Label.nullCheck)
      return realIf(MAY_TEST.test(region.text) || inventory.ownCalls().some((name) => region.text.includes(name)));
    const places = labels.some(mayBeImplicit) ? undefined : inventory.placesOf(labels);
    return realIf(places?.some((place) => isInside(place) && isWrittenAs({ label: labels }, place, inventory)) ?? true);
  };
}

function mayBeImplicit(label: string): boolean {
  return isCall(label) || label === Label.comparison || label === Label.instanceOf;
}

/** An input must be what a loop of the method runs over. */
function demandToBeIterated(input: EdgeLabel, labels: string[]): PlaceDemand {
  return ({ inventory, glimpses }, place) => {
    const { iterators, sizes, forEach } = idioms();
    const loops = regionsAround(place, inventory.method, [Label.loop]) ?? [];
    const calls = inventory.placesOf([...iterators, ...sizes, ...forEach]) ?? [];
    const sources = [
      ...loops.flatMap((loop) => loop.fields("value")),
      ...calls.flatMap((call) => call.fields("object")),
    ];
    const operands = calls.every((call) => call.field("object")) ? operandsAt(place, input, labels) : undefined;
    const isIterated = (own: Syntax): boolean =>
      glimpses.of(own).type?.name === "[]" || sources.some((source) => glimpses.mayCoincide(own, source));
    return realIf(operands?.some(isIterated) ?? true);
  };
}

function isWrittenAs(action: Predicates, place: Syntax, inventory: Inventory): boolean {
  const { label = [], arity, operator, within = [], repeated, outputIgnored, never } = action;
  const isInside = (region: string): boolean => regionsAround(place, inventory.method, [region])?.length !== 0;
  if (arity && !mayHaveArity(place, arity)) return false;
  if (label.join() === Label.comparison && !mayCompare(place, operator)) return false;
  if (label.join() === Label.store && isOfLocal(place, inventory)) return false;
  if (!within.every(isInside)) return false;
  if (repeated !== undefined && (repeated ? !isInside(Label.loop) : isInLoopBody(place, inventory.method)))
    return false;
  if (place.type !== "method_invocation" && place.type !== "object_creation_expression") return true;
  if (!outputIgnored && !never) return true;
  // The result of such an idiom is that of its argument, or of a test.
  const name = place.field("name")?.text ?? "";
  if (idioms().nullAssertions.includes(name) || entryFor(idioms().nullTests, name) !== undefined) return true;
  const uses = certainUses(place, inventory);
  return !(outputIgnored && uses.length > 0) && !uses.some((use) => never?.includes(use));
}

function isOfLocal(assignment: Syntax, inventory: Inventory): boolean {
  const target = assignment.field("left");
  return target?.type === "identifier" && inventory.localAt(target) !== undefined;
}

function chanceToCatch({ method }: Screen, clause: Syntax, pattern: TypePattern): Chance {
  const written = clause.child("catch_formal_parameter")?.child("catch_type")?.children ?? [];
  return best(written, (type) => chanceToBe(method.file.scope.resolve(type), pattern));
}

function chanceOfClass({ method, glimpses }: Screen, place: Syntax, pattern: TypePattern): Chance {
  const { scope } = method.file;
  if (place.type === "object_creation_expression" || place.type === "cast_expression")
    return chanceToBe(scope.resolve(place.field("type")), pattern);
  const referred = place.type === "new" ? place.parent?.children[0] : undefined;
  if (referred) return chanceToBe(glimpses.classNamedBy(referred), pattern);
  if (place.type !== "method_invocation") return Chance.real;
  const object = place.field("object");
  if (!object) {
    const isImported = scope.imports.imported(place.field("name")?.text ?? "") !== undefined;
    return realIf(isImported || scope.imports.staticWildcards.length > 0);
  }
  const owner = glimpses.classNamedBy(object);
  if (owner) return chanceToBe(owner, pattern);
  // What passes for a constant may still turn out to be a class.
  return /(?:^|\.)[A-Z][\w$]*$/.test(object.text) ? Chance.remote : Chance.none;
}

function chanceToBe(type: JavaType | undefined, pattern: TypePattern): Chance {
  if (matchesType(pattern, type ? [type] : [])) return Chance.real;
  if (!type) return Chance.none;
  if (pattern.exactly?.every((name) => simpleName(name) !== simpleName(type.name))) return Chance.none;
  return rawAncestryOf(type).open || mayBeShadowed(type, pattern) ? Chance.remote : Chance.none;
}

function chanceAsValue(screen: Screen, operand: Syntax, demands: PlaceDemand[]): Chance {
  // A static call has no receiver, unless another file shows that the name is a field's.
  const owner = operand.role === "object" ? screen.glimpses.classNamedBy(operand) : undefined;
  if (owner) return rawAncestryOf(owner).open ? Chance.remote : Chance.none;
  return worst(demands, (demand) => demand(screen, operand));
}

function demandsOfValue({ nodes, edges }: Pattern, variable: Variable): PlaceDemand[] {
  const { label, type, boxed, origin, constant, value, text, contains, modifiers } = nodes[variable] ?? {};
  if (label) return [];
  const demands: PlaceDemand[] = [];
  const nature = { origin, constant, value, text, contains, modifiers };
  if (boxed) demands.push(({ values }, operand) => values.ofBox(operand));
  if (type) demands.push(({ values }, operand) => values.ofType(operand, type));
  if (Object.values(nature).some(Boolean)) demands.push(({ values }, operand) => values.ofNature(operand, nature));
  for (const { from } of edges.filter((edge) => edge.label === "def" && edge.to === variable))
    demands.push(({ values }, operand) => values.ofProducer(operand, nodes[from]?.label ?? []));
  return demands;
}
