// Writes arranged statements as lines of Java.

import { isCall, Label } from "../../graph/graph.js";
import { isThrowLabel } from "../../graph/relations.js";
import { simpleName } from "../../java/types/types.js";
import { ANY_ACTION, type Variable } from "../formula.js";
import type { Draft } from "./blocks.js";
import type { Layout, Statement } from "./layout.js";
import { literalFor } from "./names.js";
import { BODY, ELSE } from "./nesting.js";
import { ANY_METHOD, isPrimary, type Phrases } from "./phrases.js";
import type { Scene } from "./scene.js";
import { isBlock, typeAsCode, withWildcard } from "./vocabulary.js";

export interface Line {
  depth: number;
  code: string;
  /** The nodes that are written on it. A comment that names none is about the first. */
  nodes: Variable[];
}

/** A head, which is written only when its turn comes, and its body. */
type Section = [head: () => string, subject: Variable | undefined, body: Statement[]];

const STANDALONE = new Set<string>([
  ANY_ACTION,
  Label.new,
  Label.constructorCall,
  Label.store,
  Label.storeElement,
  Label.return,
  Label.throw,
  Label.break,
]);

export class StatementWriter {
  readonly lines: Line[] = [];
  private readonly scene: Scene;

  /** Statements that are not `isWanted` are left out. */
  constructor(
    private readonly draft: Draft,
    private readonly layout: Layout,
    private readonly phrases: Phrases,
    private readonly isWanted: (statement: Statement) => boolean,
  ) {
    this.scene = draft.scene;
  }

  /** For a value that comes from outside the code that is shown. */
  declare(value: Variable): void {
    const { scene, phrases } = this;
    const { type, modifiers = [] } = scene.at(value);
    if ((!type && modifiers.length === 0) || scene.definersOf(value).length > 0 || literalFor(scene.at(value))) return;
    phrases.tell(value, "type", "modifiers");
    this.line(
      0,
      value,
      () => `${[...inJavaOrder(modifiers), typeAsCode(type ?? {}, true), phrases.nameOf(value)].join(" ")};`,
    );
  }

  write(statements: readonly Statement[], depth = 0): void {
    for (const statement of statements) {
      const last = this.lines.at(-1);
      if (!this.isWanted(statement)) {
        if (last?.code !== "…" || last.depth !== depth) this.line(depth, undefined, () => "…");
      } else if (statement.parts) this.compound(statement, depth);
      else this.line(depth, statement.action, () => this.simple(statement.action));
    }
  }

  private line(depth: number, subject: Variable | undefined, code: () => string): void {
    const { written } = this.phrases;
    const start = written.length;
    if (subject !== undefined) written.push(subject);
    this.lines.push({ depth, code: code(), nodes: written.slice(start) });
  }

  private simple(action: Variable): string {
    const { scene, phrases } = this;
    const { result: uses = [], outputIgnored } = scene.at(action);
    const [label, code] = [scene.labelOf(action), phrases.code(action)];
    const declaration = this.resultOf(action);
    if (declaration) return `${declaration} = ${code};`;
    if (uses.join() === "dereferenced" && isPrimary(label)) {
      phrases.tell(action, "result", "outputIgnored");
      return `${code}.${ANY_METHOD}(…);`;
    }
    const isTest = label === Label.nullCheck || label === Label.comparison || label === Label.instanceOf;
    if (uses.includes("tested") || isTest) {
      phrases.tell(
        action,
        "outputIgnored",
        ...(uses.length === 1 && uses[0] === "tested" ? (["result"] as const) : []),
      );
      return isTest ? `if (${code}) …` : `if (… ${code} …) …`;
    }
    if (uses.length > 0) phrases.tell(action, "outputIgnored");
    const standsAlone = (isCall(label) || STANDALONE.has(label)) && outputIgnored !== false && uses.length === 0;
    return standsAlone ? `${code};` : `… = ${code};`;
  }

  /** The declaration of the value that an action defines, or just its name if it has been declared. */
  private resultOf(action: Variable): string | undefined {
    const { scene, phrases } = this;
    const [definition] = scene.outOf(action, "def");
    if (!definition) return undefined;
    const { to: value } = definition;
    const isDeclared = phrases.written.includes(value);
    phrases.written.push(value);
    phrases.tellEdge(definition);
    if (isDeclared) return phrases.nameOf(value);
    const { type } = scene.at(value);
    phrases.tell(value, "type");
    return `${type ? typeAsCode(type) : "var"} ${phrases.nameOf(value)}`;
  }

  private compound(statement: Statement, depth: number): void {
    let opening = "";
    for (const [head, subject, body] of this.sectionsOf(statement)) {
      const before = opening;
      // An empty `try` shares its line with its first clause.
      if (body.length === 0 && subject === undefined) {
        opening = `${before}${head()} { … } `;
        continue;
      }
      this.line(depth, subject, () => `${before}${head()} {${body.length === 0 ? " … }" : ""}`.trimStart());
      this.write(body, depth + 1);
      opening = body.length === 0 ? "" : "} ";
    }
    if (opening)
      this.line(depth, undefined, () => (this.scene.labelOf(statement.action) === Label.lambda ? "};" : "}"));
  }

  private sectionsOf({ action, parts }: Statement): Section[] {
    const { scene, phrases } = this;
    const [label, body] = [scene.labelOf(action), parts?.get(BODY) ?? []];
    const clauses = this.layout.nesting.clausesOf(action);
    if (isBlock(label)) for (const each of [action, ...clauses]) phrases.tell(each, "label");
    if (label === Label.try || clauses.length > 0) {
      const rest = clauses.map((clause): Section => [() => this.clause(clause), clause, parts?.get(clause) ?? []]);
      return [[() => "try", label === Label.try ? action : undefined, body], ...rest];
    }
    if (isBlock(label) && label !== Label.if) return [[() => this.head(action), action, body]];
    const otherwise = parts?.get(ELSE);
    if (otherwise && body.length === 0) return [[() => `if (${this.condition(action, false)})`, action, otherwise]];
    const first: Section = [() => `if (${this.condition(action, true)})`, action, body];
    return otherwise ? [first, [() => "else", undefined, otherwise]] : [first];
  }

  private condition(test: Variable, outcome: boolean): string {
    const { scene, phrases } = this;
    const [not, result] = [outcome ? "" : "!", scene.outOf(test, "def")[0]?.to];
    if (scene.labelOf(test) === Label.if) return not + (phrases.input(test, ["cond", "feeds"], !outcome) ?? "…");
    phrases.tell(test, "outputIgnored");
    if (scene.at(test).result?.join() === "tested") phrases.tell(test, "result");
    return result === undefined ? phrases.code(test, outcome) : not + phrases.nameOf(result);
  }

  private head(block: Variable): string {
    const { scene, phrases } = this;
    const input = (): string | undefined => phrases.input(block, ["recv", "cond", "feeds"]);
    switch (scene.labelOf(block)) {
      case Label.method:
        return this.signature(block);
      case Label.loop: {
        const condition = this.draft.conditions.get(block);
        if (condition) return `while (${this.condition(condition.test, condition.outcome)})`;
        const [source, element] = [input(), this.resultOf(block)];
        return (source ?? element) ? `for (${element ?? "var _"} : ${source ?? "…"})` : "for (…)";
      }
      case Label.lambda:
        return `${this.resultOf(block) ?? "…"} = (…) ->`;
      case Label.switch:
        return `switch (${input() ?? "…"})`;
      default:
        return `synchronized (${input() ?? "…"})`;
    }
  }

  private clause(clause: Variable): string {
    const { scene, phrases } = this;
    if (scene.labelOf(clause) === Label.finally) return "finally";
    const [{ caught }, [definition]] = [scene.at(clause), scene.outOf(clause, "def")];
    const thrown = scene.into(clause).find(({ label }) => isThrowLabel(label) && label !== "throw");
    const type = caught ? typeAsCode(caught) : thrown && simpleName(thrown.label.slice("throw:".length));
    phrases.tell(clause, "caught");
    if (!definition) return type ? `catch (${type} e)` : "catch (…)";
    phrases.written.push(definition.to);
    phrases.tellEdge(definition);
    return `catch (${type ?? "…"} ${phrases.nameOf(definition.to)})`;
  }

  private signature(method: Variable): string {
    const { name, methodKind: [kind] = [], annotated = [], modifiers = [], returns, overrides } = this.scene.at(method);
    this.phrases.tell(method, "annotated", "modifiers");
    const opening = [
      ...annotated.map((each) => `@${each}`),
      ...(overrides ? ["@Override"] : []),
      ...inJavaOrder(modifiers),
    ];
    if (!name && !returns && (kind === "constructor" || kind === "initializer")) {
      this.phrases.tell(method, "methodKind");
      return [...opening, kind === "constructor" ? "AnyClass(…)" : "/* an initializer */"].join(" ");
    }
    const isMain = !name && kind === "main";
    this.phrases.tell(method, "name", "returns", ...(isMain || kind === "method" ? (["methodKind"] as const) : []));
    const called = name?.[0] ? withWildcard(name[0]) : isMain ? "main" : ANY_METHOD;
    return [...opening, returns ? typeAsCode(returns) : isMain ? "void" : "…", `${called}(…)`].join(" ");
  }
}

function inJavaOrder(modifiers: readonly string[]): string[] {
  return ["public", "protected", "private", "static", "final", "volatile"].filter((each) => modifiers.includes(each));
}
