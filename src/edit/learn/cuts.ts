import { diffArrays } from "diff";
import { declaredBy } from "../../java/syntax/declarations.js";
import { sortedBy } from "../../support/collections.js";
import { formatOf, PLACEHOLDERS, wholeLiteral } from "../format.js";
import { MAX_EDITED_CHARACTERS } from "../pattern.js";
import { keyOf, STATEMENT_LISTS, type Term } from "../term.js";

/** A part of a method around the fault, and what the fix put in its place. */
export interface Cut {
  before: Term[];
  after: Term[];
  /** The fix does more with its variables elsewhere, so it may confirm a template but not give one. */
  isLoose?: boolean;
}

/** A concatenation that a fix wrote as a format: the `run` of a literal and its operands in a `list` of arguments. */
export interface Formatting {
  concatenation: Term;
  placeholder: string;
  list: Term;
  run: Term[];
}

/** Positions in two lists of statements. The ends are not included. */
interface Hunk {
  from: number;
  to: number;
  newFrom: number;
  newTo: number;
}

/**
 * The parts that may be the whole fix, the widest first. A commit often changes more than the fault, and only the
 * other examples can tell how much of it belongs.
 */
export function cutsOf(before: Term, after: Term, anchor: number): Cut[] {
  const isShort = (terms: Term[]): boolean =>
    terms.length > 0 && (terms.at(-1)?.end ?? 0) - (terms[0]?.start ?? 0) <= MAX_EDITED_CHARACTERS;
  return [...cutsIn(before, after, anchor), ...looseCuts(before, after, anchor)].filter(
    (cut) => isShort(cut.before) && isShort(cut.after),
  );
}

/** Wherever the fix moved it, the statement of the fault became the new statement that is most like it. */
function looseCuts(before: Term, after: Term, anchor: number): Cut[] {
  const old = before.all.filter(({ isStatement }) => isStatement);
  const statement = old.findLast((term) => term.holds(anchor));
  const kept = new Set(old.map(({ key }) => key));
  if (!statement || after.all.some(({ key }) => key === statement.key)) return [];
  const words = new Set(statement.leaves.map(({ key }) => key));
  const likeness = ({ leaves }: Term): number =>
    leaves.filter(({ key }) => words.has(key)).length / Math.max(leaves.length, statement.leaves.length);
  const added = after.all.filter(({ type, key }) => type === statement.type && !kept.has(key));
  const [twin] = sortedBy(added, (term) => -likeness(term));
  if (!twin || declaredTypes(statement) !== declaredTypes(twin)) return [];
  const usesOutside = (body: Term, own: Term, name: string): number =>
    body.leaves.filter(({ key, start }) => key === name && !own.holds(start)).length;
  const isLoose = [...statement.leaves, ...twin.leaves].some(
    ({ type, key, isExpression }) =>
      type === "identifier" && isExpression && usesOutside(before, statement, key) !== usesOutside(after, twin, key),
  );
  return cutsIn(statement, twin, anchor).map((cut) => ({ ...cut, isLoose }));
}

export function formattingsIn({ before, after }: Cut): Formatting[] {
  const listsIn = (terms: Term[]): Term[] =>
    terms.flatMap(({ all }) => all).filter(({ type }) => type === "argument_list");
  const concatenations = listsIn(before).flatMap(({ parts }) => parts);
  return concatenations.flatMap((concatenation) =>
    PLACEHOLDERS.flatMap((placeholder) => {
      const format = formatOf(concatenation, placeholder);
      if (!format) return [];
      return listsIn(after).flatMap((list) => {
        const items = list.parts.filter(({ isExpression }) => isExpression);
        const at = items.findIndex(({ key }) => unspaced(key) === unspaced(wholeLiteral(format)));
        const run = at < 0 ? [] : items.slice(at, at + 1 + format.operands.length);
        return keyOf(run.slice(1)) === keyOf(format.operands) ? { concatenation, placeholder, list, run } : [];
      });
    }),
  );
}

/** People mend the spaces of a message as they rewrite it. */
export function unspaced(code: string): string {
  return code.replace(/\s+/g, "");
}

function cutsIn(before: Term, after: Term, anchor: number): Cut[] {
  if (before.key === after.key) return [];
  if (STATEMENT_LISTS.has(before.type) && before.type === after.type) return cutsInList(before, after, anchor);
  const isWhole =
    before.parts.length > 0 &&
    (before.isStatement || before.type === "catch_clause" || (before.isExpression && after.isExpression));
  const own = isWhole ? [{ before: [before], after: [after] }] : [];
  if (before.type !== after.type || before.parts.length !== after.parts.length) return own;
  // What gives a variable another type is one change with all that is done to its uses.
  if (declaredTypes(before) !== declaredTypes(after)) return own;
  const at = before.parts.findIndex((part) => part.holds(anchor));
  const [part, twin] = [before.parts[at], after.parts[at]];
  const inner = part && twin ? cutsIn(part, twin, anchor) : [];
  const differsElsewhere = before.parts.some((other, i) => i !== at && other.key !== after.parts[i]?.key);
  return inner.length === 0 || differsElsewhere ? [...own, ...inner] : inner;
}

function declaredTypes({ node, parts }: Term): string {
  return node && declaredBy(node).length > 0 ? keyOf(parts.filter((part) => part.node?.role === "type")) : "";
}

function cutsInList(before: Term, after: Term, anchor: number): Cut[] {
  const [old, fixed] = [before, after].map(({ parts }) => parts.filter((part) => part.isStatement)) as [Term[], Term[]];
  const at = old.findIndex((statement) => statement.holds(anchor));
  const hunks = hunksOf(old, fixed);
  const distance = ({ from, to }: Hunk): number => (at < from ? from - at : at < to ? 0 : at - to + 1);
  const [nearest] = hunks.toSorted((a, b) => distance(a) - distance(b));
  const [first, last] = [hunks[0], hunks.at(-1)];
  if (at < 0 || !nearest || !first || !last) return [];

  const withAnchor = ({ from, to, newFrom, newTo }: Hunk): Cut => {
    const [ahead, behind] = [Math.max(0, from - at), Math.max(0, at + 1 - to)];
    return { before: old.slice(from - ahead, to + behind), after: fixed.slice(newFrom - ahead, newTo + behind) };
  };
  const wide = hunks.length > 1 ? [withAnchor({ ...first, to: last.to, newTo: last.newTo })] : [];
  const near = withAnchor(nearest);
  const statement = old[at] as Term;
  const twin = distance(nearest) === 0 ? twinOf(statement, near) : undefined;
  const isRetyped = twin && declaredTypes(statement) !== declaredTypes(twin);
  if (isRetyped && wide.length > 0) return wide;
  const inner = twin && !isRetyped ? cutsIn(statement, twin, anchor) : [];
  const isAlone = inner.length > 0 && near.before.length === 1 && near.after.length === 1;
  return [...wide, ...(isAlone ? [] : [near]), ...inner];
}

/** Where statements were added next to a simple one, they are taken to be part of its fix. */
function twinOf(statement: Term, { before, after }: Cut): Term | undefined {
  if (before.length === after.length) return after[before.indexOf(statement)];
  const alike = after.filter(({ type }) => type === statement.type);
  return alike.length === 1 && statement.key.endsWith("}") ? alike[0] : undefined;
}

function hunksOf(old: Term[], fixed: Term[]): Hunk[] {
  const hunks: Hunk[] = [];
  let [from, newFrom] = [0, 0];
  for (const { added, removed, count } of diffArrays(old, fixed, { comparator: (a, b) => a.key === b.key })) {
    const [to, newTo] = [from + (added ? 0 : count), newFrom + (removed ? 0 : count)];
    const open = hunks.at(-1);
    if (added || removed) {
      if (open?.to === from && open.newTo === newFrom) Object.assign(open, { to, newTo });
      else hunks.push({ from, to, newFrom, newTo });
    }
    [from, newFrom] = [to, newTo];
  }
  return hunks;
}
