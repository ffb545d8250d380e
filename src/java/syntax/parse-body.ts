import { parse, type Parsed, parseFrom, type Span } from "./parse.js";

/** What each kind of body needs around it to parse. No declaration that has such a body is shorter. */
const SURROUNDINGS: Record<string, [before: string, after: string]> = {
  constructor_body: ["class C{C()", "}"],
  block: ["class C{", "}"],
};

/** Parses one body by itself, at its offsets in `text`. The root is the body's own node. */
export function parseBody(text: string, { type, start, end }: Span & { type: string }): Parsed {
  const [before, after] = SURROUNDINGS[type] ?? ["", ""];
  const lead = before.length <= start ? before : "";
  const alone = lead.padStart(start) + text.slice(start, end) + (lead && after);
  const { root, errors } = parseFrom(alone, start - lead.length) ?? parse(alone);
  const body = root.descendantForIndex(start, end);
  return {
    root: body,
    errors: errors.map((error) => ({
      start: Math.min(Math.max(error.start, start), end - 1),
      end: Math.min(error.end, end),
    })),
  };
}
