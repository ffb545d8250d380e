import { type ActionNode, Label, lineOf } from "../../graph/graph.js";
import { InputError } from "../../support/input-error.js";
import type { Place } from "../errors.js";
import type { ExampleSource } from "./examples.js";

/** A `// ruleid:` or `// ok:` comment. It speaks for the actions on one line. */
export interface Marker extends Place {
  isViolating: boolean;
  actions: ActionNode[];
  /** From `// ok: ID because REASON`. */
  reason?: string;
  /** From `// ruleid: ID as FORM`. */
  form?: string;
}

const MARKER = /\/\/[ \t]*(ruleid|ok)(?:[ \t]*:[ \t]*(.*)|[ \t]+([\w.]+-[\w.-]+)[ \t]*|[ \t]*)$/gim;
const BLANK_OR_COMMENT = /^\s*(\/\/.*)?$/;
/** A statement may begin with a line that does nothing yet, such as `String name =`. */
const MAX_STATEMENT_LINES = 5;

/** A file may serve several rules, so a marker that does not name this one is noted, and is no error. */
export function markersIn(source: ExampleSource, id: string, notes: InputError[]): Marker[] {
  const { file, name } = source;
  const lines = file.text.split("\n");
  return [...file.text.matchAll(MARKER)].flatMap(({ 1: word = "", 2: listed, 3: withoutColon, index }) => {
    if (file.commentAt(index)?.startsWith("//") !== true) return [];
    const [kind, position] = [word.toLowerCase(), file.positionOf(index)];
    const [subject = "", reason] = listed?.trim().split(/\s+because\s+/i) ?? [];
    const [named = "", form] = subject.split(/\s+as\s+(?=\S+$)/i);
    const ids: string[] = named.toLowerCase().match(/[^\s,]+/g) ?? [];
    const followsCode = lines[position.line - 1]?.slice(0, position.column - 1).trim() !== "";
    if (!ids.includes(id.toLowerCase())) {
      const isProse = kind === "ok" && (followsCode || (ids.length > 1 && !listed?.includes(",")));
      const fault = withoutColon ? "lacks its colon" : ids.length === 0 ? "names no rule" : "is for another rule";
      if (!isProse)
        notes.push(new InputError(name, position.line, `the marker ${fault}. Write \`// ${kind}: ${id}\`.`));
      return [];
    }
    if (followsCode) {
      throw new InputError(
        name,
        position.line,
        "the marker follows code. Put it on a line of its own, above that code.",
      );
    }
    const first = lines.findIndex((text, i) => i >= position.line && !BLANK_OR_COMMENT.test(text)) + 1;
    for (let line = first; line < first + MAX_STATEMENT_LINES; line++) {
      const actions = actionsOn(source, line);
      // More than one word is for the reader.
      const hint = kind === "ok" && reason && !/\s/.test(reason) && { reason };
      if (actions.length > 0)
        return [{ file: name, line, isViolating: kind === "ruleid", actions, ...hint, ...(form && { form }) }];
      if (/[;{}]/.test(lines[line - 1] ?? ";")) break;
    }
    source.refuseSyntaxErrors();
    const remedy = "Put the marker right above a call, an operator, a `try` or a method's signature.";
    throw new InputError(name, position.line, `nothing on the line below the marker can be flagged. ${remedy}`);
  });
}

/** A line that opens an anonymous class, or holds a whole method, lies in more than one. */
function actionsOn(source: ExampleSource, line: number): ActionNode[] {
  return source.file
    .methods()
    .filter(({ startLine, endLine }) => startLine <= line && line <= endLine)
    .flatMap((method) => source.graphOf(method).actions)
    .filter((action) => !action.implicit && lineOf(action.graph, action) === line)
    .filter(({ label, graph }) => label !== Label.method || graph.method.syntax.field("parameters"));
}
