import { typeFacts } from "./facts.js";
import { idioms } from "./idioms.js";
import type { Syntax } from "../syntax/syntax.js";
import type { Neighbours } from "./neighbours.js";
import type { SourceClass } from "./source-class.js";
import { declaredElsewhere, type JavaType, memberTypeOf, named, rootOf, simpleName } from "./types.js";

const HEADER_PARTS = new Set(["package_declaration", "import_declaration"]);
/** A library that a project has moved under a prefix of its own. */
const SHADED = /\.((?:com|io|org)\.[a-z].*)/;

/** What a file's package and imports say about the names in it. */
export class Imports {
  readonly packageName: string;
  readonly staticWildcards: string[] = [];
  private readonly single = new Map<string, string>();
  private readonly wildcards: string[] = [];
  private readonly roots = new Set(["java"]);
  private readonly resolved = new Map<string, JavaType>();
  private readonly located = new Map<string, JavaType | undefined>();

  constructor(
    root: Syntax,
    text: string,
    private readonly neighbours?: Neighbours,
  ) {
    this.packageName = nameIn(root.child("package_declaration"));
    for (const declaration of root.children.filter(({ type }) => type === "import_declaration")) {
      const name = nameIn(declaration);
      this.roots.add(libraryOf(name));
      if (!declaration.child("asterisk")) this.single.set(simpleName(name), name);
      else (declaration.child("static") ? this.staticWildcards : this.wildcards).push(name);
    }
    // The grammar has no module import, so it is in the text but not in the tree.
    const header = text.slice(0, root.children.find(({ type }) => !HEADER_PARTS.has(type))?.start);
    if (/^[ \t]*import\s+module\s+java\./m.test(header)) this.wildcards.push(...idioms().basePackages);
  }

  /** The qualified name of a type or static member that is imported by name. */
  imported(name: string): string | undefined {
    return this.single.get(name);
  }

  /** Whether a name, as it is written, stands for a type of this package. It needs no facts and no other file. */
  standsFor(written: string, packageName: string): boolean {
    const name = this.single.get(written) ?? written;
    return (
      name === `${packageName}.${simpleName(written)}` || (!name.includes(".") && this.wildcards.includes(packageName))
    );
  }

  /** A simple name that the file does not declare. */
  resolve(name: string): JavaType {
    let type = this.resolved.get(name);
    if (!type) this.resolved.set(name, (type = this.lookUp(name)));
    return type;
  }

  qualified(name: string): JavaType {
    return this.find(name) ?? this.unknown(name);
  }

  private unknown(name: string): JavaType {
    const own = simpleName(name);
    // A namesake from another library, such as another Cursor, is no subtype.
    const presumed = idioms().namedAfter.find(
      (type) => own.endsWith(simpleName(type)) && own !== simpleName(type) && this.roots.has(libraryOf(type)),
    );
    return { name, args: [], ...(presumed && { presumed }) };
  }

  /** The facts come first, so that a library's type means the same in the library's own repository. */
  private find(name: string): JavaType | undefined {
    if (typeFacts(name)) return named(name);
    const original = SHADED.exec(name)?.[1];
    if (original && typeFacts(original)) return named(original);
    if (!this.neighbours) return undefined;
    if (!this.located.has(name)) this.located.set(name, this.inRepository(name, this.neighbours));
    return this.located.get(name);
  }

  private inRepository(name: string, neighbours: Neighbours): JavaType | undefined {
    const [prefix, own] = [name.slice(0, Math.max(0, name.lastIndexOf("."))), simpleName(name)];
    if (/(^|\.)[A-Z][^.]*$/.test(prefix) && prefix !== this.packageName) {
      const outer = this.find(prefix);
      if (outer) return memberTypeOf(outer, own);
    }
    const read = neighbours.locate(prefix, own, this.packageName);
    let source: SourceClass | undefined;
    return read && declaredElsewhere(this.unknown(name), () => (source ??= read()?.scope.topLevel(prefix, own)));
  }

  private lookUp(name: string): JavaType {
    const imported = this.single.get(name);
    if (imported) return this.qualified(imported);
    const local = this.packageName ? `${this.packageName}.${name}` : name;
    const aliases = this.wildcards.map((wildcard) => `${wildcard}.${name}`);
    const candidates = [
      local,
      `java.lang.${name}`,
      ...aliases,
      ...this.staticWildcards.map((owner) => `${owner}.${name}`),
    ];
    for (const candidate of candidates) {
      const type = this.find(candidate);
      if (type) return type;
    }
    return { ...this.unknown(local), aliases };
  }
}

function nameIn(declaration: Syntax | undefined): string {
  const name = declaration?.children.find(({ type }) => type === "identifier" || type === "scoped_identifier");
  return name?.text.replace(/\s+/g, "") ?? "";
}

/** `android` or `java`, but `org.apache.hadoop`. */
function libraryOf(name: string): string {
  return /^(com|org|net|io)\./.test(name) ? name.split(".", 3).join(".") : rootOf(name);
}
