import { identify, type Identity } from "./identity.js";
import type { Notice, Rule } from "../rulebook/rule.js";
import type { CheckedEdit, Gap, MethodPlace, Site } from "../analysis/site.js";
import { GENERATED, type Skipped } from "../rulebook/skipped.js";

export interface Finding {
  rule: Rule;
  path: string;
  line: number;
  column: number;
  endColumn: number;
  /** The text of the line. */
  code: string;
  method: MethodPlace;
  /** The offset of its statement in the file. */
  statementStart: number;
  identity: Identity;
  fix?: CheckedEdit;
}

export interface ReviewFinding extends Finding {
  /** Whether the line is part of the diff, where a comment can be placed. */
  commentable: boolean;
  /** Whether GitHub can apply its fix as a suggestion. */
  suggestible?: boolean;
  /** In a plan, the other findings that its comment names. */
  companions?: ReviewFinding[];
}

export interface Review {
  /** What the change introduces, in order of path and line. */
  findings: ReviewFinding[];
  skipped: Skipped[];
  /** About the suppressions on the changed lines, and the files whose types were cut short. */
  notices: Notice[];
  checkedFiles: number;
  /** The ids of the rules that were applied. */
  rules: string[];
  /** The head's text of each file that was read. */
  texts: Map<string, string>;
}

export function toFinding(site: Site, path: string, rules: readonly Rule[]): Finding {
  const { line, column, endColumn, code, method, statementStart, fix } = site;
  const rule = rules.find(({ id }) => id === site.rule) as Rule;
  return {
    rule,
    path,
    line,
    column,
    endColumn,
    code,
    method,
    statementStart,
    identity: identify(site, path),
    ...(fix && { fix }),
  };
}

export function toSkipped({ lines, reason }: Gap, path: string): Skipped {
  return { path, ...(lines && { line: lines[0] }), kind: "unreadable", reason };
}

/** Names each `@Generated` method that has one of these sites. */
export function generatedMethods(sites: readonly Site[], path: string): Skipped[] {
  const lines = new Set(sites.filter(({ isGenerated }) => isGenerated).map(({ method }) => method.startLine));
  return [...lines].map((line) => ({ path, line, ...GENERATED }));
}

/** By code unit, so that the order is the same in every locale. */
export function byPathAndLine(a: { path: string; line?: number }, b: { path: string; line?: number }): number {
  if (a.path !== b.path) return a.path < b.path ? -1 : 1;
  return (a.line ?? 0) - (b.line ?? 0);
}
