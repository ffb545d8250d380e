import { typeFacts } from "./facts.js";
import { idioms } from "./idioms.js";
import type { Syntax } from "../syntax/syntax.js";
import { type JavaType, named, rootOf, simpleName } from "./types.js";

const HEADER_PARTS = new Set(["package_declaration", "import_declaration"]);

/** What a file's package and imports say about the names in it. */
export class Imports {
  readonly packageName: string;
  readonly staticWildcards: string[] = [];
  private readonly single = new Map<string, string>();
  private readonly wildcards: string[] = [];
  private readonly roots = new Set(["java"]);
  private readonly resolved = new Map<string, JavaType>();

  constructor(root: Syntax, text: string) {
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

  /** A simple name that the file does not declare. */
  resolve(name: string): JavaType {
    const type = this.resolved.get(name) ?? this.lookUp(name);
    this.resolved.set(name, type);
    return type;
  }

  qualified(name: string): JavaType {
    if (typeFacts(name)) return named(name);
    const own = simpleName(name);
    // A namesake from another library, such as another Cursor, is no subtype.
    const presumed = idioms().namedAfter.find(
      (type) => own.endsWith(simpleName(type)) && own !== simpleName(type) && this.roots.has(libraryOf(type)),
    );
    return { name, args: [], ...(presumed && { presumed }) };
  }

  private lookUp(name: string): JavaType {
    const imported = this.single.get(name);
    if (imported) return this.qualified(imported);
    const local = this.packageName ? `${this.packageName}.${name}` : name;
    const aliases = this.wildcards.map((wildcard) => `${wildcard}.${name}`);
    const library = [local, `java.lang.${name}`, ...aliases].find((candidate) => typeFacts(candidate));
    return library ? named(library) : { ...this.qualified(local), aliases };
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
