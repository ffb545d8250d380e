import { writeSync } from "node:fs";

const STANDARD_OUTPUT = 1;

/** Writes to standard output without Node's streams, which take a good part of a short run to load. */
export function print(text: string): void {
  const bytes = Buffer.from(text);
  let written = 0;
  try {
    // Windows' console needs the stream to recode the text.
    while (process.platform !== "win32" && written < bytes.length)
      written += writeSync(STANDARD_OUTPUT, bytes, written);
  } catch (error) {
    // A pipe that is full needs the stream after all.
    if ((error as NodeJS.ErrnoException).code !== "EAGAIN") {
      ignoreClosedPipe(error);
      return;
    }
  }
  if (written < bytes.length) process.stdout.on("error", ignoreClosedPipe).write(bytes.subarray(written));
}

/** A reader that stops early, such as `head`, is no error. */
export function ignoreClosedPipe(error: unknown): void {
  if ((error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
}
