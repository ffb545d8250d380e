// Whether a test could have found a value to be null on every path to a place. In doubt, it could.

import { HELPER_DEPTH } from "../../graph/build/build.js";
import { MAX_HELPER_CHARACTERS, mentionsOf } from "../../graph/build/summaries.js";
import { Label } from "../../graph/graph.js";
import type { JavaFile } from "../../java/file.js";
import type { JavaMethod } from "../../java/method.js";
import { parametersOf } from "../../java/syntax/declarations.js";
import type { Span } from "../../java/syntax/parse.js";
import type { Syntax } from "../../java/syntax/syntax.js";
import { entryFor, idioms } from "../../java/types/idioms.js";
import { memoized } from "../../support/attachments.js";
import { distinct } from "../../support/collections.js";
import { Glimpses } from "./glimpses.js";
import { type Inventory, inventoryOf } from "./inventory.js";
import { regionsAround } from "./places.js";
import type { Screen } from "./screen.js";

interface NullTest {
  node: Syntax;
  /** What may be the value that it tests. */
  subjects: readonly Syntax[];
  /** Its own value when that is not null. */
  whenNotNull: boolean;
}

/** For each outcome of a condition, whether that could mean that the test has found null. */
interface Implications {
  ifTrue: boolean;
  ifFalse: boolean;
}

export const MAY_TEST = /[nN]ull|instanceof/;
const MAY_FIND_NULL = /[=!]=\s*null\b|\bnull\s*[=!]=|Null\(|instanceof/;
/** A method is also left by calling a helper that only throws. */
const MAY_THROW = /\b(?:throw|assert)\b|(?:^|[{;])\s*[\w$]+\([^;]*;\s*\}?$/;

const nullTestsIn = memoized((inventory: Inventory): NullTest[] => {
  const { nullTests } = idioms();
  const comparisons = (inventory.placesOf([Label.comparison]) ?? []).filter((node) => node.child("null_literal"));
  return [
    ...comparisons.map((node) => ({
      node,
      subjects: [...node.fields("left"), ...node.fields("right")].filter(({ type }) => type !== "null_literal"),
      whenNotNull: node.field("operator")?.type === "!=",
    })),
    ...(inventory.placesOf([Label.instanceOf]) ?? []).map((node) => ({
      node,
      subjects: node.fields("left"),
      whenNotNull: true,
    })),
    ...(inventory.placesOf(Object.keys(nullTests)) ?? []).map((node) => ({
      node,
      subjects: node.field("arguments")?.children ?? [],
      whenNotNull: entryFor(nullTests, node.field("name")?.text ?? "") ?? false,
    })),
  ];
});

function mayHaveFoundNull(test: NullTest, inventory: Inventory, place?: Syntax): boolean {
  const body = place?.field("body");
  if (place && (place.end <= test.node.start || (body && holds(body, test.node)))) {
    const loops = regionsAround(place, inventory.method, [Label.loop]) ?? [];
    return loops.some((loop) => holds(loop, test.node));
  }
  let implies: Implications = { ifTrue: !test.whenNotNull, ifFalse: test.whenNotNull };
  let node = test.node;
  for (let { parent } = node; parent; node = parent, { parent } = node) {
    const operator = parent.field("operator")?.type;
    if (operator === "!") implies = { ifTrue: implies.ifFalse, ifFalse: implies.ifTrue };
    else if (operator === "&&" || operator === "||") {
      const other = parent.field(node.role === "left" ? "right" : "left") ?? parent;
      if (place && holds(other, place)) return operator === "&&" ? implies.ifTrue : implies.ifFalse;
      // The outcome that either side can bring about says something only if both test the same.
      if (!test.subjects.some(({ text }) => other.text.includes(text)) || !MAY_TEST.test(other.text))
        implies = operator === "&&" ? { ...implies, ifFalse: false } : { ...implies, ifTrue: false };
    } else if (parent.type !== "parenthesized_expression") break;
  }
  return mayFollow(node, implies, place);
}

function mayFollow({ parent, role }: Syntax, { ifTrue, ifFalse }: Implications, place: Syntax | undefined): boolean {
  if (!parent || parent.type === "return_statement") return false;
  if (parent.type === "assert_statement") return ifTrue || (place !== undefined && holds(parent, place));
  if (role !== "condition") {
    // An argument may be asserted, and a variable tested later.
    return (ifTrue || ifFalse) && (place !== undefined || parent.type !== "ternary_expression");
  }
  const [whenTrue, whenFalse] = [parent.field("consequence") ?? parent.field("body"), parent.field("alternative")];
  if (place && whenTrue && holds(whenTrue, place)) return ifTrue;
  if (place && whenFalse && holds(whenFalse, place)) return ifFalse;
  if (!parent.field("consequence")) return ifFalse || (ifTrue && /\bbreak\b/.test(parent.text));
  // After an `if`, one outcome holds if the other branch leaves, or replaces the value.
  const mayLeave = (branch: Syntax | undefined): boolean =>
    branch !== undefined && (place !== undefined || MAY_THROW.test(branch.text));
  return (ifTrue && mayLeave(whenFalse)) || (ifFalse && mayLeave(whenTrue));
}

/**
 * Whether a test of the method, of a helper or of the callers could have found one of the `operands` to be null.
 * With `only`, the test must be made there.
 */
export function mayBeNull(screen: Screen, place: Syntax, operands?: readonly Syntax[], only?: Span): boolean {
  const { method, inventory, glimpses } = screen;
  const isOperand = (other: Syntax): boolean => operands?.some((own) => glimpses.mayCoincide(own, other)) ?? true;
  const subjects = subjectsNullAt(inventory, place).filter((subject) => !only || holds(only, subject));
  if (subjects.some(isOperand)) return true;
  const mayCallHelper = !only || inventory.placesOf(inventory.ownCalls())?.some((call) => holds(only, call));
  if (mayCallHelper && callsAssuring(method, HELPER_DEPTH)) return true;
  if (only || callersOf(method).length === 0) return false;

  // Callers can say something only of parameters and fields.
  const sources = operands?.map((operand) => glimpses.sourcesOf(operand));
  const values = sources?.every(({ isWhole }) => isWhole) ? sources.flatMap((each) => each.values) : undefined;
  const parameters = parametersOf(method.syntax).map(({ name }) => name);
  const positions = values?.map((data) => parameters.indexOf(glimpses.localOf(data)?.name ?? "")).filter((i) => i >= 0);
  const fields = values?.filter(({ origin }) => origin === "field").map(({ name }) => name);
  if (positions?.length === 0 && fields?.length === 0) return false;
  return callersOf(method).some((caller) => {
    const own = inventoryOf(caller);
    const theirs = new Glimpses(caller, own);
    const isHandedOn = (subject: Syntax, call: Syntax): boolean => {
      const args = call.field("arguments")?.children ?? [];
      if (!positions || positions.some((i) => args[i] && theirs.mayCoincide(args[i], subject))) return true;
      return theirs.sourcesOf(subject).values.some(({ origin, name }) => origin === "field" && fields?.includes(name));
    };
    const isGuarded = (call: Syntax): boolean => subjectsNullAt(own, call).some((subject) => isHandedOn(subject, call));
    return callsAssuring(caller, 1) || (own.placesOf([method.name]) ?? []).some(isGuarded);
  });
}

/** Without a place, at the method's normal end. */
function subjectsNullAt(inventory: Inventory, place?: Syntax): Syntax[] {
  return nullTestsIn(inventory).flatMap((test) => (mayHaveFoundNull(test, inventory, place) ? test.subjects : []));
}

const callersOf = memoized((method: JavaMethod): JavaMethod[] =>
  distinct(mentionsOf(method).flatMap((offset) => method.file.methodAt(offset) ?? [])),
);

/** Whether a method calls a helper of its file that returns only if something is null. */
function callsAssuring(method: JavaMethod, depth: number): boolean {
  const helpers = helpersIn(method.file);
  if (!helpers.some(({ assuresNull }) => assuresNull)) return false;
  const called = inventoryOf(method).ownCalls();
  return helpers.some(
    (helper) =>
      called.includes(helper.name) && (helper.assuresNull || (depth > 1 && callsAssuring(helper.method, depth - 1))),
  );
}

/** The methods that are short enough for a graph to look into. */
const helpersIn = memoized((file: JavaFile) =>
  file.root
    .descendants(
      (node) => node.type !== "block" && node.type !== "constructor_body" && node.type !== "formal_parameters",
    )
    .filter(({ type, start, end }) => type === "method_declaration" && end - start <= MAX_HELPER_CHARACTERS)
    .flatMap((declaration) => file.methodAt(declaration.start) ?? [])
    .map((method) => ({
      method,
      name: method.name,
      assuresNull: MAY_FIND_NULL.test(method.text) && subjectsNullAt(inventoryOf(method)).length > 0,
    })),
);

function holds(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
