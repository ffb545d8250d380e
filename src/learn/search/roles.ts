// How likely it is that an action is there for the anchor's sake.

import { type ActionNode, inputOf, isCall, Label } from "../../graph/graph.js";
import { isCommonMethodName } from "../../java/types/facts.js";
import { isUnchecked } from "../../java/types/types.js";
import { COST } from "../costs.js";
import type { ExampleSite } from "../examples/sites.js";

export const TESTS = new Set<string>([Label.nullCheck, Label.comparison, Label.instanceOf]);
/** What a block does with its outcome. */
export const EXITS = new Set<string>([Label.throw, Label.store, Label.return]);

/** Whether the fix added an action, or moved it to where it serves the anchor. */
export function isFixesDoing(action: ActionNode, { change, anchor }: ExampleSite): boolean {
  const old = change?.origins.get(anchor);
  const effects = (old && change?.effects.get(old)) ?? [];
  return (
    (change?.added.has(action) ?? false) || effects.some(({ witness, link }) => witness === action && link !== "none")
  );
}

export function isRoutine(action: ActionNode | undefined, anchor: ActionNode): boolean {
  if (!action) return false;
  const isEveryday = action.id > anchor.id && !action.uses.has("tested") && isCommonMethodName(action.label);
  return isEveryday || roleOf(action, anchor, false) >= COST.post.read;
}

/** The likelier an action is to be there for the anchor's sake, the less. What a fix added surely is. */
export function roleOf(action: ActionNode, anchor: ActionNode, isNew: boolean): number {
  const { post } = COST;
  const { label, uses, arity, caught } = action;
  // A checked exception has to be handled anyway, and a handler for everything is there for something else.
  if (caught) return isNew || action.id < anchor.id || caught.some(isUnchecked) ? post.test : post.vague;
  if (isNew) return uses.size === 0 || uses.has("tested") ? post.test - 1 : post.question;
  if (label === anchor.label) return post.read;
  // A null check of the receiver is about the receiver, not about what the call does.
  if (label === Label.nullCheck && inputOf(action, "para0") === inputOf(anchor, "recv")) return post.read;
  // A test says as much as the question whose answer it tests.
  const asked = inputOf(action, "para0")?.definitions.find(
    (each) => isCall(each.label) && each.id > anchor.id && each.id < action.id,
  );
  if (EXITS.has(label) && action.region?.node.caught) return post.test;
  if (TESTS.has(label)) return asked ? roleOf(asked, anchor, false) : post.test;
  if (!isCall(label) || (action.takers.size > 0 && !uses.has("tested") && action.id < anchor.id)) return post.read;
  if (anchor.inputs.some(({ data }) => data === action.result)) return post.read;
  if (uses.size === 0) return post.step;
  if (arity === 0) return uses.has("tested") ? post.test : post.handler;
  return uses.has("tested") && action.id < anchor.id ? post.handler : post.read - 1;
}
