import { decodeJava } from "../java/decode.js";
import { UnreadableSource } from "../java/errors.js";
import { InputError } from "../rule/input-error.js";
import type { FileSource } from "./file-source.js";
import { MAX_SOURCE_BYTES } from "./limits.js";

export function refuseOversized(bytes: number): void {
  if (bytes <= MAX_SOURCE_BYTES) return;
  throw new UnreadableSource(`larger than the limit of ${MAX_SOURCE_BYTES / 2 ** 20} MB; split it, or ignore its path`);
}

export function decodeSource(bytes: Uint8Array): string {
  refuseOversized(bytes.length);
  return decodeJava(bytes);
}

/** Reads a file that Precedent cannot do without, so that failing to read it is the user's to mend. */
export async function readText(source: FileSource, path: string): Promise<string | undefined> {
  try {
    const bytes = await source.read(path);
    return bytes && decodeSource(bytes);
  } catch (error) {
    throw error instanceof UnreadableSource ? new InputError(path, undefined, error.message) : error;
  }
}
