// The commands that people give in comments.

import { isRuleId } from "../rule/metadata.js";
import { oneLine } from "../support/plain-text.js";

export type Command = { name: "help" | "status" } | { name: "learn"; ruleId: string; message: string } | Mistake;

export type Mistake = { name: "mistake" } & ({ kind: "unknown"; verb: string } | { kind: "no-id" | "long-message" });

export const COMMANDS_PER_HOUR = 20;
export const LONGEST_MESSAGE = 2000;
const OPENING = /^\s*\/precedent(?=\s|$)/i;

/** Only at the start of a comment, so that quoting or describing a command does not give it. */
export function isCommand(body: string): boolean {
  return OPENING.test(body);
}

export function parseCommand(body: string): Command | undefined {
  if (!isCommand(body)) return undefined;
  // A later paragraph is for other readers, or is a mail's signature.
  const [paragraph = ""] = body.trimStart().split(/\n\s*\n/, 1);
  const [, verb = "help", word = "", ...rest] = oneLine(paragraph).split(" ");
  const name = verb.toLowerCase().replace(/[.!?]$/, "");
  if (name === "help" || name === "status") return { name };
  if (name !== "learn") return { name: "mistake", kind: "unknown", verb };

  const [ruleId, message] = [word.replace(/[:,]$/, "").replace(/^`(.*)`$/, "$1"), rest.join(" ")];
  if (!isRuleId(ruleId)) return { name: "mistake", kind: "no-id" };
  if (message.length > LONGEST_MESSAGE) return { name: "mistake", kind: "long-message" };
  return { name, ruleId, message: message.replace(/^["“]([^"”]*)["”]$/, "$1").trim() };
}
