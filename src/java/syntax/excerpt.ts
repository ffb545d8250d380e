import { sortedBy } from "../../support/collections.js";
import type { JavaFile, JavaMethod } from "../file.js";
import { simpleName } from "../types/types.js";
import { CLASS_BODIES, type Declared, declaredBy, localsOf, TYPE_DECLARATIONS } from "./declarations.js";
import { tokensIn } from "./lexer.js";
import { outlineOf } from "./outline.js";
import type { Span } from "./parse.js";
import type { Syntax } from "./syntax.js";
import { needsOf } from "./trim.js";

export interface ExcerptOptions {
  /** Through how many calls the bodies of called methods are kept. By default, none are. */
  helperDepth?: number;
  /** Puts `// KIND: ID` above a line of the original, which must lie in one of the methods. */
  marker?: { kind: "ok" | "ruleid"; id: string; line: number };
  /** Keeps what these methods need too, so that the two sides of a fix differ only in the fix. */
  alongside?: readonly JavaMethod[];
}

interface Edit extends Span {
  text: string;
}

const MARKER = /(\/\/[ \t]*(?:ruleid|ok)):/g;

/**
 * Writes out some methods of a file with what they need of it, for people to read. Other methods lose their
 * bodies, so the result parses but does not compile.
 */
export function excerpt(file: JavaFile, methods: readonly JavaMethod[], options: ExcerptOptions = {}): string {
  const code = [...methods, ...(options.alongside ?? [])].map(({ text }) => text);
  const { names, helpers } = needsOf(code, file.text, outlineOf(file.text), options.helperDepth);
  const helperMethods = [...helpers].flatMap((helper) => file.methodAt(helper.code.end - 1) ?? []);
  const writer = new ExcerptWriter(file, [...methods, ...helperMethods], names, options.marker);
  // A kept declaration may name further types of the file.
  for (;;) {
    const [text, count] = [writer.write(), names.size];
    for (const { text: word } of tokensIn(text)) if (/^\p{Lu}/u.test(word)) names.add(word);
    if (names.size === count) return text;
  }
}

class ExcerptWriter {
  private readonly targets: Syntax[];
  private readonly edits: Edit[];
  private readonly marker: { text: string; lineStart: number } | undefined;

  constructor(
    private readonly file: JavaFile,
    methods: readonly JavaMethod[],
    private readonly names: ReadonlySet<string>,
    marker: ExcerptOptions["marker"],
  ) {
    // The initializer of a field is kept with its declaration.
    this.targets = methods.map(({ syntax }) => (syntax.type === "variable_declarator" && syntax.parent) || syntax);
    this.edits = [...file.text.matchAll(MARKER)]
      .filter(({ index }) => file.commentAt(index) !== undefined)
      .map(({ 0: whole, 1: kept = "", index }) => ({ start: index, end: index + whole.length, text: `${kept} -` }));
    if (!marker) return;
    if (!methods.some(({ startLine, endLine }) => startLine <= marker.line && marker.line <= endLine)) {
      throw new RangeError(`line ${marker.line} is in none of the methods`);
    }
    const lineStart = file.text.split("\n", marker.line - 1).reduce((offset, line) => offset + line.length + 1, 0);
    this.marker = { text: `// ${marker.kind}: ${marker.id}\n`, lineStart };
    const start = this.firstCodeFrom(lineStart);
    const text = (start > lineStart ? "\n" : "") + this.indentAt(lineStart) + this.marker.text;
    this.edits.push({ start, end: start, text });
  }

  write(): string {
    const { root } = this.file;
    const imports = this.imports().map(({ text }) => text);
    const parts = [root.child("package_declaration")?.text, imports.join("\n"), this.members(root)];
    return `${parts.filter(Boolean).join("\n\n")}\n`;
  }

  private imports(): Syntax[] {
    const all = this.file.root.children.filter(({ type }) => type === "import_declaration");
    const nameOf = (declaration: Syntax): string => declaration.children.findLast(isName)?.text ?? "";
    // A class counts as a library's by its name alone only in a file that imports from that library.
    const witnesses = [...this.names].flatMap((name) => {
      const path = this.file.scope.imports.resolve(name).presumed?.split(".");
      if (!path) return [];
      const shared = (other: Syntax): number => path.findIndex((part, i) => part !== nameOf(other).split(".")[i]);
      return sortedBy(all, (other) => (shared(other) < 0 ? -path.length : -shared(other))).slice(0, 1);
    });
    return all.filter(
      (each) => each.child("asterisk") ?? (this.names.has(simpleName(nameOf(each))) || witnesses.includes(each)),
    );
  }

  private members(body: Syntax): string {
    const lines = (members: readonly Syntax[]): string[] =>
      members.flatMap((member) => {
        const text = this.member(member);
        return text === undefined ? [] : [this.markerAbove(member) + this.indentAt(member.start) + text];
      });
    if (body.type !== "enum_body") return spaced(lines(body.children));
    const constants = lines(body.children.filter(({ type }) => type === "enum_constant")).join(",\n");
    const others = spaced(lines(body.child("enum_body_declarations")?.children ?? []));
    return others ? `${constants};\n\n${others}` : constants;
  }

  private member(node: Syntax): string | undefined {
    if (this.targets.includes(node)) return this.slice(node.start, node.end);
    const name = node.field("name")?.text ?? "";
    const isNeeded = this.names.has(name) || declaredBy(node).some((field) => this.names.has(field.name));
    if (!isNeeded && !this.holdsTarget(node)) return undefined;

    const body = node.field("body") ?? node.child("block") ?? (node.type === "block" ? node : undefined);
    if (!body || CLASS_BODIES.has(body.type)) return this.hollowed(node);
    const header = this.slice(node.start, body.start).trimEnd();
    if (this.holdsTarget(node)) return `${header} ${this.braced(this.statementsAround(body), node)}`.trimStart();
    return header + (node.type === "method_declaration" ? ";" : " {}");
  }

  /** A declaration as written, but for the unneeded members of its classes and the bodies of its lambdas. */
  private hollowed(node: Syntax): string {
    const isCut = (inner: Syntax): boolean =>
      CLASS_BODIES.has(inner.type) || (inner.type === "block" && !this.holdsTarget(inner));
    let [text, offset] = ["", node.start];
    for (const inner of node.descendants((outer) => !isCut(outer)).filter(isCut)) {
      const isKept = this.holdsTarget(inner) || TYPE_DECLARATIONS.has(inner.parent?.type ?? "");
      text += this.slice(offset, inner.start) + this.braced(isKept ? this.members(inner) : "", inner.parent ?? inner);
      offset = inner.end;
    }
    return text + this.slice(offset, node.end);
  }

  /** What is left of a method that only surrounds the wanted ones: their classes, and the locals that those capture. */
  private statementsAround(body: Syntax): string {
    const isClass = ({ type }: Syntax): boolean => type === "class_body" || TYPE_DECLARATIONS.has(type);
    const kept = body
      .descendants((node) => !isClass(node))
      .filter((node) => isClass(node) && (this.holdsTarget(node) || this.names.has(node.field("name")?.text ?? "")));
    const blocks = kept.map((node) => {
      const indent = this.indentAt(node.start);
      if (TYPE_DECLARATIONS.has(node.type)) return [...this.captured(node, body), indent + this.hollowed(node)];
      const creation = `${indent}new ${node.parent?.field("type")?.text ?? "Object"}() `;
      return [...this.captured(node, body), `${creation}${this.braced(this.members(node), node)};`];
    });
    // Two classes may capture different locals of one name.
    const needsScopes = kept.filter((node) => this.holdsTarget(node)).length > 1;
    return blocks.map((lines) => (needsScopes ? `{\n${lines.join("\n")}\n}` : lines.join("\n"))).join("\n");
  }

  private captured(inner: Syntax, body: Syntax): string[] {
    if (!this.holdsTarget(inner)) return [];
    const locals = new Map<string, Declared>();
    for (let scope = inner.parent; scope && scope !== body.parent; scope = scope.parent) {
      for (const local of localsOf(scope)) {
        if (this.names.has(local.name) && !locals.has(local.name)) locals.set(local.name, local);
      }
    }
    return [...locals.values()].map(({ name, type, dimensions, value }) => {
      const initializer = value && !this.holdsTarget(value) ? ` = ${this.hollowed(value)}` : "";
      return `${this.indentAt(inner.start)}${type?.text ?? "var"} ${name}${"[]".repeat(dimensions)}${initializer};`;
    });
  }

  private braced(content: string, owner: Syntax): string {
    return content ? `{\n${content}\n${this.indentAt(owner.start)}}` : "{}";
  }

  private holdsTarget({ start, end }: Span): boolean {
    return this.targets.some((target) => start <= target.start && target.end <= end);
  }

  /** A marker for a member's first line lies outside the member's own text. */
  private markerAbove(member: Syntax): string {
    const { marker } = this;
    const lineStart = this.file.text.lastIndexOf("\n", member.start) + 1;
    return marker?.lineStart === lineStart && this.targets.includes(member)
      ? this.indentAt(member.start) + marker.text
      : "";
  }

  /** A line may begin inside a comment or a text block, where no marker can go. */
  private firstCodeFrom(lineStart: number): number {
    const { file } = this;
    if (file.commentAt(lineStart - 1)?.startsWith("/*")) return file.text.indexOf("*/", lineStart) + 2;
    let node = file.root;
    for (let inner = node.childAt(lineStart - 1); inner; inner = inner.childAt(lineStart - 1)) node = inner;
    return node.type === "string_literal" ? node.end : lineStart;
  }

  private slice(start: number, end: number): string {
    let [text, offset] = ["", start];
    for (const edit of sortedBy(this.edits, (each) => each.end)) {
      if (edit.start <= start || edit.end >= end) continue;
      text += this.file.text.slice(offset, edit.start) + edit.text;
      offset = edit.end;
    }
    return text + this.file.text.slice(offset, end);
  }

  private indentAt(offset: number): string {
    const lineStart = offset === 0 ? 0 : this.file.text.lastIndexOf("\n", offset - 1) + 1;
    return /^[ \t]*/.exec(this.file.text.slice(lineStart, lineStart + 200))?.[0] ?? "";
  }
}

function isName({ type }: Syntax): boolean {
  return type === "identifier" || type === "scoped_identifier";
}

/** One-line members stand together; longer ones get a blank line around them. */
function spaced(members: readonly string[]): string {
  const isLong = (text: string | undefined): boolean => text?.includes("\n") ?? false;
  return members.map((text, i) => (i > 0 && (isLong(text) || isLong(members[i - 1])) ? "\n" : "") + text).join("\n");
}
