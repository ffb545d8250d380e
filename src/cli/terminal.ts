import { fstatSync } from "node:fs";
import { styleText } from "node:util";
import { oneLine } from "../support/plain-text.js";

/** Longer lines of prose are hard to read, however wide the window is. */
const PROSE_WIDTH = 100;
const LEAST_WIDTH = 20;

type Style = Parameters<typeof styleText>[0];

/** What an output can show. */
export class Terminal {
  constructor(
    /** Infinite for a file or a pipe. */
    readonly width = Infinity,
    private readonly hasColour = false,
  ) {}

  static of(stream: "stdout" | "stderr", environment = process.env): Terminal {
    // Opening the stream takes a good part of a short run, and a pipe or a file does not need it.
    const mayBeTerminal = process.platform === "win32" || fstatSync(stream === "stdout" ? 1 : 2).isCharacterDevice();
    const isTerminal = mayBeTerminal && process[stream].isTTY;
    const { NO_COLOR, FORCE_COLOR, TERM, COLUMNS } = environment;
    const wantsColour = FORCE_COLOR ? !["0", "false"].includes(FORCE_COLOR) : isTerminal && TERM !== "dumb";
    const width = Number(COLUMNS) || (isTerminal && process[stream].columns) || Infinity;
    return new Terminal(Math.max(width, LEAST_WIDTH), wantsColour && !NO_COLOR);
  }

  paint(style: Style, text: string): string {
    return this.hasColour && text !== "" ? styleText(style, text, { validateStream: false }) : text;
  }

  /** Breaks a paragraph between words. A word that is too long, such as a URL, stays whole. */
  wrap(text: string, indent = ""): string[] {
    return breakLines(text, Math.min(this.width, PROSE_WIDTH) - indent.length).map((line) => indent + line);
  }

  /** One line, which is broken only where the edge of a window would break it. */
  fit(text: string): string {
    return text.length > this.width ? breakLines(text, this.width - 2).join("\n  ") : oneLine(text);
  }
}

function breakLines(text: string, width: number): string[] {
  return oneLine(text).match(new RegExp(`\\S.{0,${Math.floor(width) - 1}}(?= |$)|\\S+`, "g")) ?? [];
}
