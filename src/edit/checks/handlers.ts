// What is added to a handler may leave the failure in force, as restoring an interrupt does. No template can judge
// how the code then fares when it tries again.

import type { Syntax } from "../../java/syntax/syntax.js";
import { caughtAround } from "../pattern.js";
import { isInStatementList } from "../term.js";
import { checkedExceptionsOf } from "./exceptions.js";
import { type Check, type EditTrial, holds, isLoop, surroundingsOf } from "./trial.js";
import { isNew } from "./types.js";
import { isCall } from "./typing.js";

export const handlerIsOutsideLoops: Check = (trial) => {
  const [clause] = trial.edited.roots;
  return addedToHandler(trial) && surroundingsOf(clause).some(isLoop) && !leavesMethod(clause)
    ? "the handler is in a loop"
    : undefined;
};

export const nothingTriesAgain: Check = (trial) => {
  const { edited } = trial;
  const [clause] = edited.roots;
  const added = addedToHandler(trial);
  if (!added) return undefined;
  const caught = clause.child("catch_formal_parameter")?.child("catch_type")?.children ?? [];
  const names = caught.map((type) => edited.file.scope.resolve(type)?.name);
  const around = surroundingsOf(clause);
  const cleanUps = around.flatMap((outer) => outer.child("finally_clause") ?? []);
  const runs = (call: Syntax): boolean =>
    holds(clause, call) ||
    cleanUps.some((each) => holds(each, call)) ||
    (!leavesMethod(clause) && call.start >= (clause.parent?.end ?? 0));
  const mayFail = (around.at(-1) ?? clause)
    .descendants()
    .filter((node) => isCall(node) && node.start >= added.end && runs(node))
    .some((call) => checkedExceptionsOf(call, edited)?.some(({ name }) => names.includes(name)));
  return mayFail ? "a later call could fail in the same way" : undefined;
};

/** A method that makes the added call on other objects too may bring the failure about on purpose, as a signal. */
export const failureIsNoSignal: Check = (trial) => {
  const call = addedToHandler(trial)?.children[0];
  const name = call?.field("name")?.text;
  const isSent = trial.old.method.syntax
    .descendants()
    .some((node) => isCall(node) && node.field("name")?.text === name && node.text !== call?.text);
  return name && isSent ? "the failure may be a signal" : undefined;
};

/** To hand the exception to someone leaves nothing behind, and does not count. */
function addedToHandler(trial: EditTrial): Syntax | undefined {
  const { roots, written } = trial.edited;
  const isCaught = (node: Syntax): boolean =>
    node.parent?.type === "argument_list" && node.text === caughtAround(node)?.text;
  return roots[0].type === "catch_clause"
    ? written.find((node) => isInStatementList(node) && isNew(node, trial) && !node.descendants().some(isCaught))
    : undefined;
}

function leavesMethod(clause: Syntax): boolean {
  const last = clause.field("body")?.children.at(-1)?.type;
  const outerTries = surroundingsOf(clause).filter((outer) => outer !== clause.parent && outer.child("catch_clause"));
  return last === "return_statement" || (last === "throw_statement" && outerTries.length === 0);
}
