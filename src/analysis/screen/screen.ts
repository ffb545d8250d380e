import { isFunction } from "../../graph/build/lambdas.js";
import { type ActionNode, isCall, Label } from "../../graph/graph.js";
import type { EdgeLabel } from "../../graph/relations.js";
import { ownerOf, returnTypeOf } from "../../java/method-traits.js";
import type { JavaMethod } from "../../java/method.js";
import type { Span } from "../../java/syntax/parse.js";
import type { Syntax } from "../../java/syntax/syntax.js";
import { idioms } from "../../java/types/idioms.js";
import { rawAncestryOf, STRING } from "../../java/types/types.js";
import { ANCHOR, ANY_ACTION, type Formula, type Pattern, type Predicates, type Variable } from "../../rule/formula.js";
import { satisfies } from "../../rule/predicates.js";
import { memoized } from "../../support/attachments.js";
import { best, Chance, realIf, worst } from "./chance.js";
import { chanceOfClass, chanceToCatch } from "./class-chances.js";
import { Glimpses } from "./glimpses.js";
import { type Inventory, inventoryOf } from "./inventory.js";
import { MAY_TEST, mayBeNull } from "./null-tests.js";
import { junctionBefore, operandsAt, regionsAround } from "./places.js";
import { isPlainPrimitive } from "./plain-types.js";
import { fits, ValueChances } from "./value-chances.js";
import { isWrittenAs } from "./written-as.js";

/** The screen's work can grow with the square of a method's length, and that of a graph cannot. */
const MAX_CHARACTERS = 30_000;

/** Tells whether a method is worth a graph. It finds out about the method only what some rule makes it ask. */
export class Screen {
  private inventoried: Inventory | undefined;
  private glimpsed: Glimpses | undefined;
  private valued: ValueChances | undefined;

  constructor(readonly method: JavaMethod) {}

  get inventory(): Inventory {
    return (this.inventoried ??= inventoryOf(this.method));
  }

  get glimpses(): Glimpses {
    return (this.glimpsed ??= new Glimpses(this.method, this.inventory));
  }

  get values(): ValueChances {
    return (this.valued ??= new ValueChances(this));
  }

  /**
   * Whether a formula could hold in the method, going by its syntax and by the types of single expressions.
   * Only preconditions are looked at, and whatever of them is not understood here is taken to be possible.
   */
  chanceOf({ alternatives }: Formula): Chance {
    if (this.method.end - this.method.start > MAX_CHARACTERS) return Chance.open;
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
  return ({ method }) => {
    // These predicates ask nothing of the action but its method.
    const node = { kind: "action", label: Label.method, graph: { method } } as ActionNode;
    if (!satisfies(node, plain)) return Chance.none;
    if (satisfies(node, typed)) return Chance.real;
    const types = [(owner ?? overrides) && ownerOf(method), returns && returnTypeOf(method)];
    return types.some((type) => type && rawAncestryOf(type).open) ? Chance.remote : Chance.none;
  };
}

/** What must hold where an action is written. Those that need no types come first. */
function demandsAt(pre: Pattern, variable: Variable): PlaceDemand[] {
  const action = pre.nodes[variable] ?? {};
  const { label = [], declaringType, caught, template } = action;
  const inward = pre.edges.filter(({ to }) => to === variable);
  const demands: PlaceDemand[] = [(screen, place) => realIf(isWrittenAs(action, place, screen.inventory))];
  if (inward.some((edge) => edge.label === "joins"))
    demands.push(({ method }, place) => realIf(junctionBefore(place, method.syntax) !== undefined));
  for (const { from } of inward.filter((edge) => edge.label === "encloses")) {
    const region = pre.nodes[from] ?? {};
    demands.push((screen, place) => {
      const regions = regionsAround(place, screen.method.syntax, region.label ?? []);
      const chanceAs = (each: Syntax): Chance => {
        if (region.handsOn && !isWrittenAs({ handsOn: region.handsOn }, each, screen.inventory)) return Chance.none;
        return region.caught ? chanceToCatch(screen, each, region.caught) : Chance.real;
      };
      return regions ? best(regions, chanceAs) : Chance.real;
    });
  }
  for (const { to } of pre.edges.filter((edge) => edge.from === variable && edge.label === "encloses"))
    demands.push(demandToEnclose(pre.nodes[to]?.label ?? [ANY_ACTION]));
  if (template) {
    demands.push(({ values }, place) => {
      const args = place.field("arguments")?.children;
      return args ? values.ofTemplate(args, template) : Chance.real;
    });
  }
  if (action.boxed) demands.push(demandOfBoxes);
  const appended =
    label.join() === Label.concat && pre.nodes[inward.find((edge) => edge.label === "para1")?.from ?? ""];
  // Only text makes a concatenation with a number.
  if (appended && appended.type && !fits(appended.type, STRING))
    demands.push((screen, place) => realIf(!isPlainPrimitive(place.field("left"), screen)));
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
    if (other === Label.nullCheck && edge === "if-false") {
      const isJoined = inward.some((each) => each.from === from && each.label === "joins");
      demands.push(demandToBeNull(inputTo(from, "para0"), label, isJoined));
    }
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

function demandOfBoxes(screen: Screen, comparison: Syntax): Chance {
  const sides = [...comparison.fields("left"), ...comparison.fields("right")];
  if (sides.some((side) => isPlainPrimitive(side, screen))) return Chance.none;
  return worst(sides, (side) => screen.values.ofBox(side));
}

/** Something must be known to be null: the action's own input, if one is given. */
function demandToBeNull(input: EdgeLabel | undefined, labels: string[], isJoined: boolean): PlaceDemand {
  return (screen, place) => {
    const junction = isJoined ? junctionBefore(place, screen.method.syntax) : undefined;
    return realIf(mayBeNull(screen, place, input && operandsAt(place, input, labels), junction));
  };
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
    const { iterators, iteratorTests, sizes, forEach } = idioms();
    const loops = regionsAround(place, inventory.method, [Label.loop]) ?? [];
    const conditions = loops.map((loop) => loop.field("condition")?.text ?? "").join();
    const names = [
      ...(iteratorTests.some((test) => conditions.includes(test)) ? iterators : []),
      ...(/[<>]/.test(conditions) ? sizes : []),
      ...(loops.some(isFunction) ? forEach : []),
    ];
    const calls = inventory.placesOf(names) ?? [];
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
