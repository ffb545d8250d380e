import { LRUCache } from "lru-cache";
import { type JavaFile, parseJava } from "../java/file.js";
import type { Span } from "../java/syntax/parse.js";
import type { Syntax } from "../java/syntax/syntax.js";
import type { EditTemplate } from "../rule/learned-file.js";
import { isInStatementList, keyOf, Term } from "./term.js";

/** The parameter of the handler around the edit. */
export const CAUGHT = "$caught";
/** Longer code is not edited, which bounds the depth and the cost of matching. */
export const MAX_EDITED_CHARACTERS = 6000;
const MAX_STEPS = 20_000;

/** A template, parsed. Each side is one expression, one `catch` clause, or a run of statements. */
export interface Rewrite {
  before: Term[];
  after: Term[];
  template: EditTemplate;
}

export interface Match {
  /** The code that is replaced. */
  terms: Term[];
  holes: ReadonlyMap<string, Term[]>;
  /** Where each leaf of the pattern was found. */
  places: ReadonlyMap<Term, Span>;
}

type Bound = Omit<Match, "terms">;

const parsed = new LRUCache<string, Term[]>({ max: 500 });

/** Undefined if a side is not Java. */
export function rewriteOf(template: EditTemplate): Rewrite | undefined {
  const [before, after] = [parseSide(template.before), parseSide(template.after)];
  return before.length > 0 && after.length > 0 ? { before, after, template } : undefined;
}

function parseSide(code: string): Term[] {
  let terms = parsed.get(code);
  if (!terms) {
    const [opening, closing] = /^catch\b/.test(code) ? ["try {}", ""] : /[;}]$/.test(code) ? ["", ""] : ["x =", ";"];
    const lead = `class C { void m() { ${opening}\n`;
    const file = parseJava(`${lead}${code}\n${closing} } }`);
    const first = file.pathTo(lead.length).find(({ start }) => start === lead.length);
    const nodes = first?.parent?.children.filter(({ start }) => start >= lead.length) ?? [];
    const isSound = file.syntaxErrors().length === 0 && nodes.at(-1)?.end === lead.length + code.length;
    parsed.set(code, (terms = isSound ? nodes.map((node) => Term.of(node, file)) : []));
  }
  return terms;
}

/** `$1` for one expression, type or name, and `$$1` for several arguments or statements. */
export function holeOf(term: Term): string | undefined {
  return term.parts.length === 0 ? /^\$\$?\d+(?=;?$)/.exec(term.text)?.[0] : undefined;
}

/** The name of a variable that the edit declares, written as `$name`. */
export function freshNameOf({ text }: Term): string | undefined {
  return text === CAUGHT ? undefined : /^\$([a-z]\w*)$/i.exec(text)?.[1];
}

/** The leaves of a side, without the comma before a run of arguments that is empty. */
export function leavesToWrite(side: readonly Term[], { holes }: Match): Term[] {
  const leaves = side.flatMap((term) => term.leaves);
  const isEmpty = (leaf: Term | undefined): boolean =>
    !!leaf && !leaf.isStatement && holes.get(leaf.text)?.length === 0;
  return leaves.filter((leaf, i) => !isEmpty(leaf) && !isEmpty(leaves[i + 1]));
}

export function caughtAround(node: Syntax | undefined): Syntax | undefined {
  for (let outer = node?.parent; outer && outer.type !== "class_body"; outer = outer.parent) {
    if (outer.type === "catch_clause") return outer.child("catch_formal_parameter")?.field("name");
  }
  return undefined;
}

/** The ways in which a pattern fits the code around an offset: the innermost and shortest first. */
export function* matchesAround(pattern: readonly Term[], file: JavaFile, offset: number): Generator<Match> {
  const method = file.methodAt(offset);
  const matcher = new Matcher();
  for (const node of file.pathTo(offset).toReversed()) {
    if (node === method?.syntax || node.end - node.start > MAX_EDITED_CHARACTERS) return;
    if (node.type === "block" && node.role) continue;
    const siblings = pattern[0]?.isStatement && isInStatementList(node) ? node.parent?.children : undefined;
    const run = (siblings?.filter(isInStatementList) ?? [node]).map((each) => Term.of(each, file));
    const at = run.findIndex((term) => term.node === node);
    for (let first = at; first >= 0 && at - first < pattern.length; first--) {
      for (let last = at; last < run.length; last++) {
        const terms = run.slice(first, last + 1);
        if ((terms.at(-1)?.end ?? 0) - (terms[0]?.start ?? 0) > MAX_EDITED_CHARACTERS) break;
        for (const bound of matcher.list(pattern, terms, { holes: new Map(), places: new Map() })) {
          const isInRun = [...bound.holes.values()].flat().some((term) => term.isStatement && term.holds(offset));
          if (!isInRun) yield { ...bound, terms };
        }
      }
    }
  }
}

class Matcher {
  private steps = 0;

  /** `position` is where the code before `terms` ends. */
  *list(pattern: readonly Term[], terms: readonly Term[], bound: Bound, position?: number): Generator<Bound> {
    const [wanted, ...rest] = pattern;
    if (!wanted || ++this.steps > MAX_STEPS) {
      if (!wanted && terms.length === 0) yield bound;
      return;
    }
    // After a comma, a run of arguments may be empty.
    const optional = wanted.text === "," && rest[0] && terms[0]?.text === ")" ? holeOf(rest[0]) : undefined;
    if (optional?.startsWith("$$"))
      yield* this.list(rest.slice(1), terms, { ...bound, holes: new Map(bound.holes).set(optional, []) });
    const isRun = holeOf(wanted)?.startsWith("$$");
    for (
      let count = isRun && wanted.isStatement ? 0 : 1;
      count <= Math.min(terms.length, isRun ? Infinity : 1);
      count++
    ) {
      const taken = terms.slice(0, count);
      const last = taken.at(-1);
      if (isRun && last && !(wanted.isStatement ? last.isStatement : last.isExpression)) {
        if (last.text === ",") continue;
        return;
      }
      const start = taken[0]?.start ?? position;
      if (start === undefined) continue;
      for (const next of this.one(wanted, taken, bound, { start, end: last?.end ?? start }))
        yield* this.list(rest, terms.slice(count), next, last?.end ?? position);
    }
  }

  private *one(wanted: Term, taken: Term[], bound: Bound, place: Span): Generator<Bound> {
    const [term] = taken;
    const hole = holeOf(wanted);
    const placed = (): Bound["places"] => new Map(bound.places).set(wanted, place);
    if (hole) {
      const earlier = bound.holes.get(hole);
      if (term?.type === "token" || (earlier && keyOf(earlier) !== keyOf(taken))) return;
      yield { holes: new Map(bound.holes).set(hole, earlier ?? taken), places: placed() };
    } else if (!term) return;
    else if (wanted.parts.length === 0) {
      if (term.parts.length === 0 && term.key === wanted.key) yield { ...bound, places: placed() };
    } else if (wanted.type === term.type) yield* this.list(wanted.parts, term.parts, bound);
    // A body may be written with or without braces.
    else if (wanted.type === "block" && wanted.node?.role && term.isStatement)
      yield* this.list(wanted.parts.slice(1, -1), [term], bound, term.start);
    else if (term.type === "block" && term.node?.role && wanted.isStatement)
      yield* this.list([wanted], term.parts.slice(1, -1), bound);
  }
}
