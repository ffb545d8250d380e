import { oneLine } from "../review/markdown.js";

const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 100;

interface Screen {
  isTTY?: boolean;
  columns?: number;
  write(text: string): unknown;
}

/**
 * Shows what a long run is doing, and nothing during a short one. A terminal gets one line that is
 * redrawn; anything else gets a line every `logEvery` milliseconds, if that is given.
 */
export class Progress {
  private nextAt: number;
  private isDrawn = false;

  constructor(
    private readonly logEvery = Infinity,
    private readonly screen: Screen = process.stderr,
  ) {
    this.nextAt = Date.now() + (screen.isTTY ? QUIET_MILLISECONDS : logEvery);
  }

  show(text: string): void {
    if (Date.now() < this.nextAt) return;
    const { isTTY = false, columns } = this.screen;
    this.nextAt = Date.now() + (isTTY ? REDRAW_MILLISECONDS : this.logEvery);
    this.screen.write(isTTY ? `\r${oneLine(text).slice(0, (columns || 80) - 1)}\x1b[K` : `${oneLine(text)}\n`);
    this.isDrawn = isTTY;
  }

  clear(): void {
    if (this.isDrawn) this.screen.write("\r\x1b[K");
    this.isDrawn = false;
  }
}
