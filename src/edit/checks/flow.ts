import { isPlainGetter } from "../../graph/build/getters.js";
import { type Syntax, withoutParentheses } from "../../java/syntax/syntax.js";
import { isGetterName } from "../../java/types/idioms.js";
import { isInStatementList, Term } from "../term.js";
import { type Check, holds, isLoop, type Version } from "./trial.js";
import { isNew } from "./types.js";
import { localNamed } from "./typing.js";

/**
 * Only names and literals may be repeated, dropped, reordered, or run on other occasions. Code that only reads may
 * also be skipped, or run once where it ran twice.
 */
export const effectsStayTheSame: Check = ({ old, edited }) => {
  const statementsOf = ({ written, file }: Version): { name: string; nodes: Syntax[] }[] =>
    written.flatMap((node) =>
      node.type === "expression_statement" ? { name: Term.of(node, file).key, nodes: [node] } : [],
    );
  // A statement that is all that a template is about may get a guard: to skip it is the point.
  const guarded = old.roots.length === 1 && statementsOf(old).find(({ nodes }) => nodes[0] === old.roots[0])?.name;
  const wasConditional = (name: string): boolean =>
    old.holes.some((hole) => hole.name === name && hole.nodes.some((node) => occasionsOf(node, old).length > 0));
  const schedule = (version: Version, other: Version): string =>
    [
      ...version.holes,
      ...statementsOf(version).filter(({ name }) => statementsOf(other).some((twin) => twin.name === name)),
    ]
      .filter(({ nodes }) => !nodes.every(isInert))
      .sort((a, b) => (a.nodes[0]?.start ?? 0) - (b.nodes[0]?.start ?? 0))
      .flatMap(({ name, nodes }, i, all) => {
        const reads = nodes.every((node) => onlyReads(node, version));
        if (reads && version === old && all[i - 1]?.name === name) return [];
        const occasions = nodes[0] ? occasionsOf(nodes[0], version) : [];
        const maySkip = version === edited && (reads || name === guarded) && !wasConditional(name);
        return [name, ...occasions.filter((occasion) => occasion !== "maybe" || !maySkip)];
      })
      .join();
  return schedule(old, edited) === schedule(edited, old) ? undefined : "code with an effect would run at other times";
};

function onlyReads(code: Syntax, { typing }: Version): boolean {
  return code.descendants().every((node) => {
    const name = node.field("name")?.text ?? "";
    if (node.type === "method_invocation") return isGetterName(name) && isPlainGetter(name, typing.calleesOf(node)[0]);
    return !/_(statement|declaration)$|^(assignment|update|object_creation|lambda)_expression$/.test(node.type);
  });
}

/** A call that the edit puts after other statements, to finish with an object, must come once and after its last use. */
export const cleanUpComesLast: Check = (trial) => {
  const { written, roots, method, file, holes } = trial.edited;
  const end = roots.at(-1)?.end ?? 0;
  const code = method.syntax.descendants();
  for (const statement of written.filter(({ type }) => type === "expression_statement")) {
    const { key } = Term.of(statement, file);
    const isInFinally = trial.edited.within(statement).some(({ type }) => type === "finally_clause");
    const moved = holes.flatMap(({ nodes }) => nodes).flatMap((node) => node.descendants());
    if (isInFinally && moved.some((node) => node.type === statement.type && Term.of(node, file).key === key))
      return "the clean-up would run twice";
    const subject = statement.children[0]?.field("object");
    const declaration = subject?.type === "identifier" ? localNamed(subject)?.type : undefined;
    if (!subject || !isNew(statement, trial) || !roots.some((root) => declaration && holds(root, declaration)))
      continue;
    if (code.some((node) => node.start >= end && node.text === subject.text && localNamed(node)?.type === declaration))
      return "the object is used after the edit";
  }
  return undefined;
};

function isInert(expression: Syntax): boolean {
  const node = withoutParentheses(expression);
  if (node.type === "field_access") return isInert(node.field("object") ?? node);
  return /^(identifier|this|true|false)$|_(literal|type|identifier)$/.test(node.type);
}

function occasionsOf(node: Syntax, version: Version): string[] {
  return version.within(node).flatMap((outer) => {
    const isIn = (...roles: string[]): boolean => roles.some((role) => holds(outer.field(role), node));
    if (outer.type === "lambda_expression") return "repeatedly";
    if (isLoop(outer)) return isIn("value", "init") ? [] : "repeatedly";
    const isShortCircuit = /^(&&|\|\|)$/.test(outer.field("operator")?.type ?? "") && isIn("right");
    return isShortCircuit || isIn("consequence", "alternative") || outer.type === "catch_clause" ? "maybe" : [];
  });
}

export const statementsStayReachable: Check = (trial) => {
  const { old, edited } = trial;
  const [first] = edited.roots;
  const isStatement = /_statement$|_declaration$/.test(first.type);
  // A lone `if` could take the `else` of the statement around it.
  if (isStatement && !isInStatementList(first) && first.type !== "expression_statement")
    return "the statement has no block of its own";
  const statements = [...edited.written, ...edited.holes.flatMap(({ nodes }) => nodes)].filter(isInStatementList);
  for (const statement of statements) {
    const next = statement.parent?.children.find(({ start }) => start >= statement.end);
    const isSeam = next && (edited.written.includes(next) || edited.written.includes(statement));
    if (isSeam && !completes(statement)) return "a statement could not be reached";
  }
  const last = edited.roots.at(-1) ?? first;
  if (completes(last) || !old.roots.every(completes)) return undefined;
  const branch = last.parent?.parent;
  return branch?.type === "if_statement" && !branch.field("alternative")
    ? undefined
    : "the code that follows could not be reached";
};

/** Whether a statement is sure to be able to complete normally. */
function completes(statement: Syntax): boolean {
  const parts = (...roles: string[]): Syntax[] => roles.flatMap((role) => statement.fields(role));
  switch (statement.type) {
    case "block":
    case "finally_clause":
      return statement.children.slice(-1).every(completes);
    case "catch_clause":
    case "synchronized_statement":
      return parts("body").every(completes);
    case "if_statement":
      return !statement.field("alternative") || parts("consequence", "alternative").some(completes);
    case "try_statement":
    case "try_with_resources_statement": {
      const clauses = (type: string): Syntax[] => statement.children.filter((child) => child.type === type);
      return (
        [...parts("body"), ...clauses("catch_clause")].some(completes) && clauses("finally_clause").every(completes)
      );
    }
    case "while_statement":
    case "for_statement":
      return parts("condition").some((condition) => /[a-z]/.test(condition.text.replace(/\btrue\b/, "")));
    default:
      return !/^(return|throw|break|continue|yield|do|labeled|switch)_/.test(statement.type);
  }
}
