import { oneLine } from "../support/plain-text.js";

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
  private shownAt = Date.now();
  private pause = QUIET_MILLISECONDS;
  private isDrawn = false;

  constructor(
    private readonly logEvery = Infinity,
    private readonly givenScreen?: Screen,
  ) {}

  /** Opening standard error takes time that a short run should not spend. */
  private get screen(): Screen {
    return this.givenScreen ?? process.stderr;
  }

  show(text: string): void {
    const elapsed = Date.now() - this.shownAt;
    if (elapsed < this.pause) return;
    const { isTTY = false, columns } = this.screen;
    if (!isTTY && elapsed < this.logEvery) return;
    [this.shownAt, this.pause] = [Date.now(), REDRAW_MILLISECONDS];
    this.screen.write(isTTY ? `\r${oneLine(text).slice(0, (columns || 80) - 1)}\x1b[K` : `${oneLine(text)}\n`);
    this.isDrawn = isTTY;
  }

  clear(): void {
    if (this.isDrawn) this.screen.write("\r\x1b[K");
    this.isDrawn = false;
  }
}
