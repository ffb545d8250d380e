// Everything that a user wrote passes through here on its way into a comment or a summary.

import { oneLine, printable } from "../support/plain-text.js";

const ZERO_WIDTH_SPACE = "\u200b";
const CODE_SPAN_OR_URL = /(?<!`)(`+)(?!`)(.+?)(?<!`)\1(?!`)|(https?:\/\/[\w\-./:?#=&%+~]*[\w/])/g;

/** One paragraph in which `code` spans and URLs keep their meaning, and nothing else has any. */
export function prose(text: string): string {
  const line = oneLine(text);
  let result = "";
  let position = 0;
  for (const match of line.matchAll(CODE_SPAN_OR_URL)) {
    const [whole, , code, url] = match;
    result += escape(line.slice(position, match.index)) + (code === undefined ? `<${url ?? ""}>` : inlineCode(code));
    position = match.index + whole.length;
  }
  return (result + escape(line.slice(position))).replace(/^[-+=]|(?<=^\d+)[.)]/, "\\$&");
}

function escape(text: string): string {
  return text
    .replace(/[\\`*_[\]~|$]|:(?=\/\/)|(?<=www)\./gi, "\\$&")
    .replace(/&/g, "&amp;")
    .replace(/</g, "&lt;")
    .replace(/>/g, "&gt;")
    .replace(/@|#(?=\d)|\bGH-(?=\d)/gi, `$&${ZERO_WIDTH_SPACE}`)
    .replace(/#/g, "\\#");
}

export function inlineCode(text: string): string {
  const code = withoutMarkers(oneLine(text)) || " ";
  const fence = fenceFor(code, 1);
  const padding = code.includes("`") ? " " : "";
  return fence + padding + code + padding + fence;
}

export function codeBlock(text: string, language = ""): string {
  const code = withoutMarkers(printable(text)).trimEnd();
  const fence = fenceFor(code, 3);
  return `${fence}${language}\n${code}\n${fence}`;
}

/** `label` is Markdown already. */
export function link(label: string, url: string): string {
  const encode = (character: string): string =>
    [...Buffer.from(character)].map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join("");
  return `[${label}](${url.replace(/[^\w\-./:?#=&%+~,;]/gu, encode)})`;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function fenceFor(code: string, shortest: number): string {
  const runs = code.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), shortest));
}

function withoutMarkers(code: string): string {
  return code.replace(/<!(?=--\s*precedent)/gi, `<!${ZERO_WIDTH_SPACE}`);
}
