import { isUtf8 } from "node:buffer";
import { diffArrays } from "diff";
import { decodeJava, utf16Order } from "./decode.js";

interface Codec {
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

/**
 * The bytes of a file whose decoded text is to become `edited`. Unchanged lines keep their bytes, and new ones take
 * the encoding and the line ends around them. Undefined if that cannot be done without loss.
 */
export function rewritten(bytes: Buffer, edited: string): Buffer | undefined {
  const codec = codecOf(bytes);
  const raw = codec.decode(bytes);
  const mark = raw.startsWith("\ufeff") ? "\ufeff" : "";
  const rawLines = raw.slice(mark.length).split(raw.includes("\n") ? /(?<=\n)/ : /(?<=\r)/);
  const linesOf = (text: string): string[] => text.split(/(?<=\n)/);
  let [result, at] = [mark, 0];
  for (const { added, removed, value, count } of diffArrays(linesOf(decodeJava(bytes)), linesOf(edited))) {
    const lineEnd = /\r\n$|\r$/.exec(rawLines[Math.min(Math.max(0, at - 1), rawLines.length - 2)] ?? "")?.[0] ?? "\n";
    if (added) result += value.join("").replaceAll("\n", lineEnd);
    else if (!removed) result += rawLines.slice(at, at + count).join("");
    if (!added) at += count;
  }
  const encoded = codec.encode(result);
  return codec.encode(raw).equals(bytes) && decodeJava(encoded) === edited ? encoded : undefined;
}

/** Any other encoding is read byte by byte, which serves as long as the changed lines are ASCII or Latin-1. */
function codecOf(bytes: Buffer): Codec {
  const order = utf16Order(bytes);
  const name = order ? "utf16le" : isUtf8(bytes) ? "utf8" : "latin1";
  const inOrder = (units: Buffer): Buffer =>
    order === "utf-16be" && units.length % 2 === 0 ? Buffer.from(units).swap16() : units;
  return { decode: (own) => inOrder(own).toString(name), encode: (text) => inOrder(Buffer.from(text, name)) };
}
