import { isUtf8 } from "node:buffer";
import { decodeJava } from "./decode.js";
import { UnreadableSource } from "./errors.js";
import { InputError } from "../support/input-error.js";
import { type FileSource, isJavaPath } from "./file-source.js";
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
    const text = bytes && decodeSource(bytes);
    if (bytes && !isJavaPath(path)) refuseCodePage(bytes, path);
    return text;
  } catch (error) {
    throw error instanceof UnreadableSource ? new InputError(path, undefined, error.message) : error;
  }
}

/** A code page can only be guessed, which does no harm in a comment but would garble a message. */
function refuseCodePage(bytes: Uint8Array, path: string): void {
  const isUtf16 = bytes.includes(0);
  if (isUtf16 || isUtf8(bytes)) return;
  const lines = Buffer.from(bytes).toString("latin1").split("\n");
  const index = lines.findIndex((line) => !isUtf8(Buffer.from(line.replace(/(^|\s)#.*/s, ""), "latin1")));
  if (index >= 0) throw new InputError(path, index + 1, "this line is not valid UTF-8. Save the file as UTF-8.");
}
