import { isAscii, isUtf8 } from "node:buffer";
import { UnreadableSource } from "./errors.js";

const SAMPLE_BYTES = 4096;

/** The text of a Java file, whatever editor saved it, with `\n` for line ends. */
export function decodeJava(bytes: Uint8Array): string {
  const text = decode(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength));
  if (isBinary(text)) throw new UnreadableSource("the file is binary, or in an unknown encoding. Save it as UTF-8.");
  if (text.startsWith("version https://git-lfs.github.com/spec/")) {
    throw new UnreadableSource("the file is a Git LFS pointer. Keep Java sources in git itself.");
  }
  // Old DOS editors end a file with Ctrl-Z, which Java permits.
  return withUnixLineEnds(text.endsWith("\x1a") ? text.slice(0, -1) : text);
}

function decode(bytes: Buffer): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  if (isAscii(bytes)) return bytes.toString("latin1");
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return bytes.toString("utf8", 3);
  if (isUtf8(bytes)) return bytes.toString("utf8");
  return decodeDoubleByte(bytes) ?? new TextDecoder("windows-1252").decode(bytes);
}

/** Without a byte-order mark, UTF-16 shows in the zero half of each ASCII character. */
export function utf16Order(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (!sample.includes(0)) return undefined;
  const zerosAt = (parity: number): number => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < sample.length / 5) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/**
 * The second byte of a GBK or Shift JIS character can be a backslash, which would escape a closing
 * quote if read alone. High bytes come in runs there, whereas accented Latin letters stand alone.
 */
function decodeDoubleByte(bytes: Buffer): string | undefined {
  const text = bytes.toString("latin1");
  const runs = text.match(/[\x80-\xff]+\\?/g) ?? [];
  if (runs.filter((run) => run.length > 1).length * 2 < runs.length) return undefined;
  for (const encoding of ["gb18030", "shift_jis", "big5"]) {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      // Not this encoding.
    }
  }
  return undefined;
}

/** A stray NUL in a literal is legal Java; many are not. */
function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_BYTES);
  // eslint-disable-next-line no-control-regex
  return sample.includes("\0") && (sample.match(/[\0-\x08\x0e-\x1f]/g)?.length ?? 0) > sample.length / 50;
}

/** Lines are numbered as git does, by line feeds, unless the file has none. */
function withUnixLineEnds(text: string): string {
  if (!text.includes("\r")) return text;
  if (!text.includes("\n")) return text.replaceAll("\r", "\n");
  return text.replace(/\r+\n?/g, (run) => (run.endsWith("\n") ? "\n" : " "));
}
