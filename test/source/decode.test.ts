import { decodeJava } from "../../src/source/decode.js";

const SOURCE = 'class A {\n  // café\n  String s = "😀";\n}\n';
const utf16be = (text) => Buffer.from(text, "utf16le").swap16();

test.each([
  ["UTF-8", Buffer.from(SOURCE)],
  ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${SOURCE}`)],
  ["UTF-16LE with a byte-order mark", Buffer.from(`\ufeff${SOURCE}`, "utf16le")],
  ["UTF-16BE with a byte-order mark", utf16be(`\ufeff${SOURCE}`)],
  ["UTF-16LE without one", Buffer.from(SOURCE, "utf16le")],
  ["UTF-16BE without one", utf16be(SOURCE)],
  ["CRLF", Buffer.from(SOURCE.replaceAll("\n", "\r\n"))],
  ["doubled carriage returns", Buffer.from(SOURCE.replaceAll("\n", "\r\r\n"))],
  ["bare carriage returns", Buffer.from(SOURCE.replaceAll("\n", "\r"))],
  ["a closing Ctrl-Z", Buffer.from(`${SOURCE}\x1a`)],
])("reads %s", (_, bytes) => {
  expect(decodeJava(bytes)).toBe(SOURCE);
});

test("reads Latin-1", () => {
  expect(decodeJava(Buffer.from("// Größe à définir\n", "latin1"))).toBe("// Größe à définir\n");
});

test("does not take the second byte of a GBK character for a backslash", () => {
  const bytes = Buffer.concat([Buffer.from('s = "'), Buffer.from([0xd6, 0xd0, 0x95, 0x5c]), Buffer.from('";')]);
  expect(decodeJava(bytes)).toBe('s = "中昞";');
});

test.each([
  ["binary", Buffer.from(Array.from({ length: 512 }, (_, i) => (i * 7) % 256))],
  ["Git LFS", Buffer.from("version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n")],
])("refuses a file that is %s", (reason, bytes) => {
  expect(() => decodeJava(bytes)).toThrow(reason);
});
