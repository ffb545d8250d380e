// The actions that one fix may be about.

import { type ActionNode, inputOf, isCall, isFieldRead, Label } from "../../graph/graph.js";
import { possibleValues } from "../../graph/values.js";
import { overriddenIn } from "../../java/method-traits.js";
import { nameOf } from "../../java/types/types.js";
import { ANY_ACTION } from "../../rule/formula.js";
import { type Effect, keyOfEffect } from "../align/effects.js";
import { COST } from "../costs.js";
import type { Fix } from "../examples/examples.js";
import { type ExampleSite, siteOf } from "../examples/sites.js";
import { ownerName } from "./heads.js";

/** An action that a fix may be about, under one of its names. */
export interface Suspect {
  site: ExampleSite;
  fix: Fix;
  name: string;
  effects: Effect[];
}

const NEVER_ANCHORS = new Set<string>([Label.if, Label.finally, Label.lambda, Label.break, Label.constructorCall]);

export function namesOf(action: ActionNode): string[] {
  const { label, declaringType, implicit } = action;
  if (implicit || NEVER_ANCHORS.has(label)) return [];
  return [label === Label.new && declaringType ? `new ${nameOf(declaringType)}` : label];
}

/** A dereference goes by what produced the value too, since any other use would fail alike. */
export function usesOf(action: ActionNode): string[] {
  const receiver = action.implicit ? undefined : inputOf(action, "recv");
  const producers = possibleValues(receiver ? [receiver] : []).flatMap(({ definitions }) => definitions.slice(0, 1));
  return producers.flatMap(({ label }) => (isCall(label) || isFieldRead(label) ? [`${ANY_ACTION} ${label}`] : []));
}

export function suspectsIn(fix: Fix): Suspect[] {
  return fix.changes.flatMap((change) =>
    [...change.effects].flatMap(([action, all]) => {
      const under = (names: string[], effects: Effect[]): Suspect[] =>
        effects.length > 0
          ? names.map((name) => ({ site: siteOf(fix.before, action, change), fix, name, effects }))
          : [];
      const uses = under(
        usesOf(action),
        all.filter(({ kind }) => kind === "dereference"),
      );
      return [
        ...uses,
        ...under(namesOf(action), uses.length > 0 ? all.filter(({ kind }) => kind !== "dereference") : all),
      ];
    }),
  );
}

export function narrowedTo(key: string, suspect: Suspect): Suspect[] {
  const effects = suspect.effects.filter((effect) => keyOfEffect(effect) === key);
  return effects.length > 0 ? [{ ...suspect, effects }] : [];
}

export function constructCost({ label, graph }: ActionNode): number {
  // What a method overrides may come with duties.
  if (label === Label.method && overriddenIn(graph.method).length > 0) return 0;
  if (isCall(label) || label === Label.new || label === Label.catch) return 0;
  return COST.anchor.construct * (label === Label.return || label === Label.store || label === Label.throw ? 2 : 1);
}

/** What is computed for a call goes when the call no longer needs it, and is not wrong in itself. */
export function isOperandOfChangedCall({ anchor, change }: ExampleSite): boolean {
  return [...anchor.takers].some(
    (taker) => taker.arity !== undefined && change?.effects.get(taker)?.some(({ kind }) => kind !== "argument"),
  );
}

/** Where the fix attends to what a call gives, calls are alike if they give the same. */
export function ownerOf({ site: { anchor }, name, effects }: Suspect): string {
  if (name.startsWith(ANY_ACTION) || anchor.label === Label.new) return "";
  const given = effects.some(
    ({ link, witness }) => link === "own" && witness && inputOf(witness, "recv") && isCall(witness.label),
  )
    ? anchor.result?.types[0]
    : undefined;
  return given?.name ?? ownerName(anchor);
}

/** In how many of the other sites the anchor's inputs come from the same actions. */
export function resemblance({ anchor, graph }: ExampleSite, group: readonly Suspect[]): number {
  const sourcesOf = ({ inputs }: ActionNode): string =>
    inputs.map(({ data }) => possibleValues([data]).flatMap(({ definitions }) => definitions[0]?.label ?? [])).join();
  const own = sourcesOf(anchor);
  return group.slice(0, 100).filter(({ site }) => site.graph !== graph && sourcesOf(site.anchor) === own).length;
}

/** What an anchor became, in its method or in a new one. The method's other calls of that name may be unfixed, and say nothing. */
export function fixedSites({ site: { anchor, change }, fix }: Suspect): ExampleSite[] {
  if (!change) return [];
  const twin = change.counterparts.get(anchor);
  const isHeir = (action: ActionNode): boolean =>
    namesOf(action)[0] === namesOf(anchor)[0] &&
    (!twin || (twin.result !== undefined && twin.result === action.result));
  return [
    ...[...(twin && !twin.implicit ? [twin] : []), ...[...change.added].filter(isHeir)].map((action) =>
      siteOf(fix.after, action, change),
    ),
    ...(twin
      ? []
      : fix.newMethods.flatMap(({ actions }) => actions.filter(isHeir)).map((action) => siteOf(fix.after, action))),
  ];
}
