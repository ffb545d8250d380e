import { appendFileSync, closeSync, createReadStream, mkdirSync, openSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { InputError } from "../support/input-error.js";
import { digest } from "./digest.js";

/** Goes up whenever a stored value changes its shape or its meaning. */
const FORMAT = 2;

/** Finished work, kept on disk one line at a time, so that an interruption loses only what was under way. */
export class Journal<Value> {
  private readonly values = new Map<string, Value>();

  private constructor(private readonly path: string) {}

  /** `circumstances` is everything that the values depend on besides their keys. */
  static async open<Value>(folder: string, name: string, circumstances: unknown): Promise<Journal<Value>> {
    const journal = new Journal<Value>(join(folder, `${name}-v${FORMAT}-${digest(circumstances)}.jsonl`));
    writing(journal.path, () => {
      mkdirSync(folder, { recursive: true });
      closeSync(openSync(journal.path, "a"));
    });
    for await (const line of createInterface({ input: createReadStream(journal.path), crlfDelay: Infinity })) {
      try {
        if (line) journal.values.set(...(JSON.parse(line) as [string, Value]));
      } catch {
        // The line was cut short, and its work is done again.
      }
    }
    return journal;
  }

  get(key: string): Value | undefined {
    return this.values.get(key);
  }

  add(entries: readonly (readonly [string, Value])[]): void {
    for (const [key, value] of entries) this.values.set(key, value);
    // The break comes first, to end a line that an interruption left open.
    writing(this.path, () => {
      appendFileSync(this.path, entries.map((entry) => `\n${JSON.stringify(entry)}`).join(""));
    });
  }
}

export function writing(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new InputError(
      path,
      undefined,
      `cannot be written (${code}). Check the folder's permissions and free space.`,
    );
  }
}
