// What only the text of a method shows, and its dependences do not.

import { idioms } from "../java/types/idioms.js";
import { type ActionNode, Label } from "./graph.js";

/** Whether a handler says that it is meant as it is, in a comment or a log text. A reminder or a marker does not. */
export function isRemarked({ label, graph, start }: ActionNode): boolean {
  const { file } = graph.method;
  const clause = label === Label.catch ? file.pathTo(start).findLast(({ type }) => type === "catch_clause") : undefined;
  if (!clause) return false;
  const texts = clause.descendants().flatMap(({ type, text }) => (type === "string_literal" ? text.toLowerCase() : []));
  if (texts.some((text) => idioms().resolutions.some((word) => text.includes(word)))) return true;
  return [...clause.text.matchAll(/\/[/*]/g)].some(({ index }) => {
    const comment = file.commentAt(clause.start + index);
    return comment !== undefined && !idioms().reminders.some((word) => comment.includes(word));
  });
}

/** Whether one action stands to the left, and the other to the right, of the same `&&` or `||`. */
export function areJoined(left: ActionNode, right: ActionNode): boolean {
  if (left.start >= right.start || left.implicit === "caller") return false;
  const around = left.graph.method.file.pathTo(left.start).findLast(({ end }) => right.start < end);
  return ["&&", "||"].includes(around?.field("operator")?.type ?? "");
}
