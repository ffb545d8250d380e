import type { JavaFile } from "../java/file.js";
import { type Syntax, withoutParentheses } from "../java/syntax/syntax.js";
import { ANCHOR } from "../rule/formula.js";
import type { AppliedRule } from "./analyzer.js";
import { intentFacts } from "./intent-facts.js";

const TRANSPARENT = new Set(["parenthesized_expression", "cast_expression"]);

/** Whether the code itself says that the author means what a rule would flag, or that the call does not really run. */
export function isDeliberate(file: JavaFile, { formula, origin }: AppliedRule, anchor: number): boolean {
  const path = file.pathTo(anchor);
  const isAboutHandler = formula.alternatives.some(({ pre }) =>
    Object.values(pre.nodes).some(({ handsOn }) => handsOn),
  );
  // A team that teaches a rule about handlers means those with such names too.
  if (origin !== "repository" && isDiscarded(caughtName(path, anchor, isAboutHandler))) return true;
  const call = path.at(-2);
  if (call?.type !== "method_invocation") return false;
  // The name speaks of the result alone: `var unused = open()` still leaks.
  const isAboutResult = formula.alternatives.some(({ pre }) => pre.nodes[ANCHOR]?.outputIgnored);
  return (isAboutResult && isDiscarded(nameGivenTo(call))) || isOnMock(file, call);
}

/** Also `unused2` and `ignoredResult`, but not `ignoreCase`, where the verb has an object. */
function isDiscarded(name: string | undefined): boolean {
  const stem = name?.replace(/^_+(?=.)/, "").replace(/\d+$|(?<=ed)[A-Z_].*/, "");
  return stem !== undefined && intentFacts().discardedNames.includes(stem);
}

/** The parameter of a `catch`, if that is what is flagged, or if the code inside it is for what becomes of the exception. */
function caughtName(path: Syntax[], anchor: number, isAboutHandler: boolean): string | undefined {
  const clause = path.findLast(({ type }) => type === "catch_clause");
  if (!clause || (!isAboutHandler && anchor > (clause.field("body")?.start ?? 0))) return undefined;
  return clause.child("catch_formal_parameter")?.field("name")?.text;
}

function nameGivenTo(call: Syntax): string | undefined {
  const holder = userOf(call);
  if (holder?.type === "variable_declarator") return holder.field("name")?.text;
  return holder?.type === "assignment_expression" ? holder.field("left")?.text : undefined;
}

/** As in `verify(folder).mkdirs()` and `when(folder.mkdirs())`. Other libraries have methods of these names too. */
function isOnMock(file: JavaFile, call: Syntax): boolean {
  const [receiver, user] = [call.field("object"), userOf(call)];
  const madeBy = nameOfCall(receiver && withoutParentheses(receiver));
  const passedTo = nameOfCall(user?.type === "argument_list" ? user.parent : undefined);
  return intentFacts().mocks.some(
    (library) =>
      (library.receivers.includes(madeBy) || library.arguments.includes(passedTo)) &&
      file.text.includes(`${library.package}.`),
  );
}

function userOf(expression: Syntax): Syntax | undefined {
  let user = expression.parent;
  while (user && TRANSPARENT.has(user.type)) user = user.parent;
  return user;
}

function nameOfCall(node: Syntax | undefined): string {
  return (node?.type === "method_invocation" && node.field("name")?.text) || "";
}
