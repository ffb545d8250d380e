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
  /** The rest is known only of a method in the repository. */
  isPrivate?: boolean;
  isAbstract?: boolean;
  /** The method with its body, which is parsed now if it was omitted. Undefined without a body that parses. */
  declaration?: () => JavaMethod | undefined;
}

const TYPE_START = /^(?:final |interface |class )?([A-Z][\w.]*)/gm;
const TYPE_LINE = /^(?:(final|interface|class) )?[\w.]+(?:<([\w,]+)>)?(?: : (.+))?$/;
const MEMBER_NAME = /^ {2}(?:static |fluent )?(\w+)/;
const METHOD_LINE = /^ {2}(?:(static|fluent) )?\w+(?:<([\w,]+)>)?\((\S*)\)(?: (?!throws )(\S+))?(?: throws (\S+))?$/;
const FIELD_LINE = /^ {2}\w+ (\S+)$/;
const TYPE_TOKEN = /\w+(?:\.\w+)*|\[\]|\.\.\.|\S/g;

/** One package's file, in the format that facts/README.md describes. A type is parsed when first asked for. */
export class PackageFacts {
  private readonly offsets = new Map<string, number>();
  private readonly parsed = new Map<string, TypeFacts>();

  constructor(
    readonly name: string,
    private readonly text: string,
  ) {
    for (const { 1: type = "", index } of text.matchAll(TYPE_START)) this.offsets.set(type, index);
  }

  typeNames(): string[] {
    return [...this.offsets.keys()];
  }

  type(localName: string): TypeFacts | undefined {
    const start = this.offsets.get(localName);
    if (start === undefined) return undefined;
    let type = this.parsed.get(localName);
    if (!type) {
      const end = this.text.indexOf("\n\n", start);
      const lines = this.text.slice(start, end < 0 ? undefined : end).trimEnd();
      type = new DeclaredType(this, localName, lines.split("\n"));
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
    [heading = "", ...members]: string[],
  ) {
    this.name = `${owner.name}.${localName}`;
    const [, kind, parameters, supertypes] = this.match(TYPE_LINE, heading);
    if (kind) this.kind = kind as TypeKind;
    this.parameters = parameters?.split(",") ?? [];
    this.supertypes = owner.readTypes(supertypes, this.parameters);
    for (const line of members) {
      const [, name = ""] = this.match(MEMBER_NAME, line);
      if (line.includes("(")) this.methodLines.set(name, [...(this.methodLines.get(name) ?? []), line]);
      else this.fieldLines.set(name, line);
    }
  }

  methods(name: string): readonly MethodFacts[] {
    const lines = this.methodLines.get(name);
    if (!lines) return [];
    const methods = this.parsedMethods.get(name) ?? lines.map((line) => this.readMethod(line));
    this.parsedMethods.set(name, methods);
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
    const [, modifier, ownVariables, parameters = "", returns, thrown] = this.match(METHOD_LINE, line);
    const typeParameters = ownVariables?.split(",") ?? [];
    const read = (text: string | undefined): TypeRef[] =>
      this.owner.readTypes(text, [...typeParameters, ...this.parameters]);
    return {
      typeParameters,
      parameters: read(parameters),
      varargs: parameters.endsWith("..."),
      isStatic: modifier === "static",
      returns: read(returns)[0] ?? { name: this.name, args: this.parameters.map((name) => ({ name, args: [] })) },
      fluent: modifier === "fluent",
      throws: read(thrown).map((type) => type.name),
    };
  }

  private match(format: RegExp, line: string): RegExpExecArray {
    const match = format.exec(line);
    if (!match) throw new Error(`The facts of ${this.name} hold a malformed line (see facts/README.md): ${line}`);
    return match;
  }
}
