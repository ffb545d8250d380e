import type { SyntaxNode, TreeCursor } from "tree-sitter";
import { Syntax } from "./syntax.js";

const COMMENTS = new Set(["line_comment", "block_comment"]);
/** Nodes whose keywords and operators matter. Elsewhere the node's type says it all. */
const WITH_TOKENS = new Set([
  "modifiers",
  "binary_expression",
  "unary_expression",
  "assignment_expression",
  "update_expression",
  "import_declaration",
  "method_reference",
  "switch_label",
]);
const LEAVES = new Set(["identifier", "type_identifier", "string_literal", "integral_type", "floating_point_type"]);

/** Every access to one of tree-sitter's nodes crosses into C, so they are copied once. */
export function copyTree(root: SyntaxNode, text: string): Syntax[] {
  const cursor = root.walk();
  const top = { node: Syntax.leaf(text, root.type, undefined, 0, 0), children: [] as Syntax[] };
  const open = cursor.gotoFirstChild() ? [top] : [];
  for (let parent = open.at(-1); parent; parent = open.at(-1)) {
    const { type, isNamed, isComment } = kindAt(cursor);
    if (!isComment && (isNamed || WITH_TOKENS.has(parent.node.type))) {
      const node = Syntax.leaf(text, type, roleAt(cursor), cursor.startIndex, cursor.endIndex);
      parent.children.push(node);
      if (!LEAVES.has(type) && cursor.gotoFirstChild()) {
        open.push({ node, children: [] });
        continue;
      }
    }
    while (open.length > 0 && !cursor.gotoNextSibling()) {
      const done = open.pop();
      done?.node.adopt(done.children);
      cursor.gotoParent();
    }
  }
  return top.children;
}

interface Kind {
  type: string;
  isNamed: boolean;
  isComment: boolean;
}

// Asking for a name makes a new string each time, which is slow to make and to compare; asking for an id does not.
const kindsById = new Map<number, Kind>();
const rolesById = new Map<number | undefined, string | undefined>();

function kindAt(cursor: TreeCursor): Kind {
  const id = cursor.nodeTypeId;
  let kind = kindsById.get(id);
  if (!kind) {
    const type = interned(cursor.nodeType);
    kind = { type, isNamed: cursor.nodeIsNamed, isComment: COMMENTS.has(type) };
    kindsById.set(id, kind);
  }
  return kind;
}

function roleAt(cursor: TreeCursor): string | undefined {
  const id = cursor.currentFieldId;
  if (id && !rolesById.has(id)) rolesById.set(id, interned(cursor.currentFieldName));
  return rolesById.get(id);
}

/** V8 keeps one copy of each property key, and compares those by address. */
function interned(name: string): string {
  return Object.keys({ [name]: true })[0] ?? name;
}
