import type { JavaMethod } from "../method.js";
import type { TypeRef } from "./type-ref.js";

/** `final` is a class that nothing extends, an enum included; `class` is any other class. */
export type TypeKind = "final" | "interface" | "class";

export interface TypeFacts {
  name: string;
  /** Absent when it is not known. */
  kind?: TypeKind;
  /** The names of its type parameters. */
  parameters: readonly string[];
  /** The direct supertypes, without `Object`. */
  supertypes: readonly TypeRef[];
  /** The overloads declared here, not the inherited ones. Constructors are named `new`. */
  methods(name: string): readonly MethodFacts[];
  /** The names of the methods declared here, each once, without constructors. */
  methodNames?(): string[];
  field(name: string): TypeRef | undefined;
}

export interface MethodFacts {
  typeParameters: readonly string[];
  /** With `varargs`, the last one is an array. */
  parameters: readonly TypeRef[];
  varargs: boolean;
  isStatic: boolean;
  returns: TypeRef;
  /** It returns its receiver. */
  fluent: boolean;
  throws: readonly string[];
  /** Of a library's method, it is known only in an interface. */
  isAbstract?: boolean;
  /** The rest is known only of a method in the repository. */
  isPrivate?: boolean;
  /** The method with its body, which is parsed now if it was omitted. Undefined without a body that parses. */
  declaration?: () => JavaMethod | undefined;
}

const TYPE_START = /^(?:final |interface |class )?([A-Z][\w.]*)/gm;
const TYPE_LINE = /^(?:(final|interface|class) )?[\w.]+(?:<([\w,]+)>)?(?: : (.+))?$/;
const MEMBER_NAME = /^ {2}(?:static |default )?(?:fluent )?(\w+)/;
const METHOD_LINE =
  /^ {2}(static |default )?(fluent )?\w+(?:<([\w,]+)>)?\((\S*)\)(?: (?!throws )(\S+))?(?: throws (\S+))?$/;
const FIELD_LINE = /^ {2}\w+ (\S+)$/;
const TYPE_TOKEN = /\w+(?:\.\w+)*|\[\]|\.\.\.|\S/g;

/**
 * The facts of one package, in the format that facts/README.md describes. A type is parsed when first asked for.
 * Where it is declared again, the later declaration adds to the earlier.
 */
export class PackageFacts {
  private readonly offsets = new Map<string, number[]>();
  private readonly parsed = new Map<string, TypeFacts>();

  constructor(
    readonly name: string,
    private readonly text: string,
  ) {
    for (const { 1: type = "", index } of text.matchAll(TYPE_START)) {
      if (!this.offsets.get(type)?.push(index)) this.offsets.set(type, [index]);
    }
  }

  typeNames(): string[] {
    return [...this.offsets.keys()];
  }

  type(localName: string): TypeFacts | undefined {
    const starts = this.offsets.get(localName);
    if (!starts) return undefined;
    let type = this.parsed.get(localName);
    if (!type) {
      const declarations = starts.map((start) => {
        const end = this.text.indexOf("\n\n", start);
        return this.text
          .slice(start, end < 0 ? undefined : end)
          .trimEnd()
          .split("\n");
      });
      type = new DeclaredType(this, localName, declarations);
      this.parsed.set(localName, type);
    }
    return type;
  }

  /** Reads a comma-separated list of types. */
  readTypes(text: string | undefined, variables: readonly string[]): TypeRef[] {
    const tokens = (text?.match(TYPE_TOKEN) ?? []).reverse();
    const take = (token: string): boolean => tokens.at(-1) === token && tokens.pop() !== undefined;
    const readList = (): TypeRef[] => {
      const types: TypeRef[] = [];
      do {
        const name = this.qualify(tokens.pop() ?? "?", variables);
        let type: TypeRef = { name, args: take("<") ? readList() : [] };
        while (take("[]") || take("...")) type = { name: "[]", args: [type] };
        types.push(type);
      } while (take(","));
      take(">");
      return types;
    };
    return tokens.length > 0 ? readList() : [];
  }

  private qualify(name: string, variables: readonly string[]): string {
    if (!/^[A-Z]/.test(name) || variables.includes(name)) return name;
    return `${this.offsets.has(name) ? this.name : "java.lang"}.${name}`;
  }
}

class DeclaredType implements TypeFacts {
  readonly name: string;
  readonly kind?: TypeKind;
  readonly parameters: readonly string[];
  readonly supertypes: readonly TypeRef[];
  private readonly methodLines = new Map<string, string[]>();
  private readonly fieldLines = new Map<string, string>();
  private readonly parsedMethods = new Map<string, MethodFacts[]>();

  constructor(
    private readonly owner: PackageFacts,
    localName: string,
    declarations: string[][],
  ) {
    this.name = `${owner.name}.${localName}`;
    const headings = declarations.map(([heading = ""]) => this.match(TYPE_LINE, heading));
    const [, kind, parameters] = headings[0] ?? [];
    if (kind) this.kind = kind as TypeKind;
    this.parameters = parameters?.split(",") ?? [];
    this.supertypes = headings.flatMap(([, , , supertypes]) => owner.readTypes(supertypes, this.parameters));
    for (const line of declarations.flatMap((lines) => lines.slice(1))) {
      const [, name = ""] = this.match(MEMBER_NAME, line);
      if (!line.includes("(")) this.fieldLines.set(name, line);
      else if (!this.methodLines.get(name)?.push(line)) this.methodLines.set(name, [line]);
    }
  }

  methods(name: string): readonly MethodFacts[] {
    const lines = this.methodLines.get(name);
    if (!lines) return [];
    let methods = this.parsedMethods.get(name);
    if (!methods) {
      const byParameters = new Map(lines.map((line) => [line.slice(line.indexOf("("), line.indexOf(")")), line]));
      methods = [...byParameters.values()].map((line) => this.readMethod(line));
      this.parsedMethods.set(name, methods);
    }
    return methods;
  }

  methodNames(): string[] {
    return [...this.methodLines.keys()].filter((name) => name !== "new");
  }

  field(name: string): TypeRef | undefined {
    const line = this.fieldLines.get(name);
    return line === undefined ? undefined : this.owner.readTypes(this.match(FIELD_LINE, line)[1], this.parameters)[0];
  }

  private readMethod(line: string): MethodFacts {
    const [, modifier, fluent, ownVariables, parameters = "", returns, thrown] = this.match(METHOD_LINE, line);
    const typeParameters = ownVariables?.split(",") ?? [];
    const read = (text: string | undefined): TypeRef[] =>
      this.owner.readTypes(text, [...typeParameters, ...this.parameters]);
    return {
      typeParameters,
      parameters: read(parameters),
      varargs: parameters.endsWith("..."),
      isStatic: modifier === "static ",
      ...(this.kind === "interface" && { isAbstract: !modifier }),
      returns: read(returns)[0] ?? { name: this.name, args: this.parameters.map((name) => ({ name, args: [] })) },
      fluent: fluent !== undefined,
      throws: read(thrown).map((type) => type.name),
    };
  }

  private match(format: RegExp, line: string): RegExpExecArray {
    const match = format.exec(line);
    if (!match) throw new Error(`The facts of ${this.name} hold a malformed line (see facts/README.md): ${line}`);
    return match;
  }
}
