import { copyTree } from "../../../../src/java/syntax/copy-tree.js";
import { parse } from "../../../../src/java/syntax/parse.js";
import { readFile } from "../../../../src/java/syntax/reader/read.js";
import { Syntax } from "../../../../src/java/syntax/syntax.js";

const describe = (node?: Syntax): string =>
  node ? `${node.role ?? ""} ${node.type} ${node.start}-${node.end} of ${node.children.length}` : "nothing";

/** How the reader's tree of a text differs from the grammar's, if it does. */
export function disagreement(text: string): string | undefined {
  const read = readFile(text)?.descendants();
  if (!read) return "declined";
  const { root, errors } = parse(text);
  if (errors.length > 0) return `the grammar rejects ${text.slice(errors[0].start, errors[0].start + 60)}`;
  const parsed = Syntax.around(text, root.type, 0, text.length, copyTree(root, text)).descendants();
  const at = read.findIndex((node, i) => describe(node) !== describe(parsed[i]));
  // The grammar may take `(byte) i++` for an update of the cast, which Java does not.
  if (read[at]?.type === "cast_expression" && parsed[at]?.type === "update_expression") return undefined;
  return at < 0 ? undefined : `${describe(read[at])}, not ${describe(parsed[at])}: ${read[at].text.slice(0, 60)}`;
}
