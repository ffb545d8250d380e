import type { JavaFile } from "../java/file.js";
import { tokensIn } from "../java/syntax/lexer.js";
import type { Span } from "../java/syntax/parse.js";
import type { Syntax } from "../java/syntax/syntax.js";
import { isGetterName } from "../java/types/idioms.js";
import { ancestryOf, hasMethod } from "../java/types/types.js";
import { formatHoleOf, formatOf } from "./format.js";
import { composedName } from "./names.js";
import { CAUGHT, caughtAround, freshNameOf, holeOf, leavesToWrite, type Match, type Rewrite } from "./pattern.js";
import { INDENT, keyOf, type Term } from "./term.js";

/** A replacement for a span of a file. */
export interface Splice extends Span {
  text: string;
  /** Where `text` spells out the package of a class, which an import would make needless. */
  qualified: { offset: number; name: string; isStatic?: true }[];
}

export interface Rendering extends Splice {
  /** Each filled hole: its code before the edit, and its place in the edited file. */
  moved: { hole: string; terms: Term[]; to: Span }[];
  /** Where the code begins in `text`, after any comments that were carried over. */
  lead: number;
}

const OPERATIONS = /^(binary|unary|cast|ternary|instanceof|assignment|lambda|switch|update)_expression$/;

/**
 * Fills a template with the matched code. Where both sides begin or end alike, the code keeps its layout.
 * The `comments` are put above it.
 */
export function render(rewrite: Rewrite, match: Match, comments: readonly string[] = []): Rendering | undefined {
  const { before, after, template } = rewrite;
  const [first, last] = [match.terms[0], match.terms.at(-1)];
  if (!first || !last) return undefined;
  const writer = new Writer(match, first, withTrailingComment(last), comments);
  const old = leavesToWrite(before, match);
  const fresh = neededLeaves(after, match);
  const needsParentheses = after.length === 1 && bindsLooser(after[0] as Term, first.node);
  const isKept = (a: Term | undefined, b: Term | undefined): boolean =>
    !!a && !!b && a.key === b.key && match.places.has(a) && !a.isStatement && !writer.needsParentheses(b, a);
  // Braces that only one of pattern and code has would be left unpaired.
  const keepsLayout = old.every((leaf) => match.places.has(leaf)) && countBraces(old, match) === 0;
  const limit = keepsLayout ? Math.min(old.length, fresh.length) : 0;
  let [head, tail] = [0, 0];
  while (head < limit && isKept(old[head], fresh[head])) head++;
  while (head + tail < limit && isKept(old.at(-1 - tail), fresh.at(-1 - tail))) tail++;

  if (needsParentheses) writer.text += "(";
  writer.keep(old.slice(0, head), first.start);
  for (let i = head; i < fresh.length - tail; i++) {
    const member = template.staticImports?.find((name) => name === keyOf(fresh.slice(i, i + 3)).replaceAll(" ", ""));
    if (member && i + 2 < fresh.length - tail) {
      writer.addStatic(member, fresh[i] as Term, fresh[i - 1]);
      i += 2;
    } else writer.add(fresh[i] as Term, fresh[i - 1]);
  }
  if (tail > 0) {
    writer.space(fresh[fresh.length - tail] as Term, fresh[fresh.length - tail - 1]);
    writer.keep(old.slice(-tail));
  }
  if (needsParentheses) writer.text += ")";
  return writer.finish(tail > 0 ? last.end : undefined);
}

/** Without the declarations that only give a name to a getter's result, where nothing uses that name. */
function neededLeaves(after: Term[], match: Match): Term[] {
  const { holes } = match;
  const leaves = leavesToWrite(after, match);
  const wordsOf = (leaf: Term): string[] =>
    (holes.get(holeOf(leaf) ?? "") ?? [leaf]).flatMap((term) => term.leaves).map(({ text }) => text);
  const words = leaves.flatMap(wordsOf);
  const unused = after
    .flatMap(({ parts }) => parts.flatMap(({ all }) => all))
    .filter(({ key }) => {
      const [, name = "", getter = ""] = /^\$\d+ (\$\d+) = \$[a-z]\w* \. (\w+) \( \) ;$/.exec(key) ?? [];
      const variable = holes.get(name)?.[0]?.text;
      return isGetterName(getter) && words.filter((word) => word === variable).length === 1;
    });
  return leaves.filter((leaf) => !unused.some((statement) => statement.holds(leaf.start)));
}

/** How many more blocks the code has than the pattern, outside the holes. */
function countBraces(pattern: Term[], { terms, places }: Match): number {
  const spans = pattern.flatMap((leaf) => places.get(leaf) ?? []);
  const isPlaced = ({ start }: Term): boolean => spans.some((span) => span.start <= start && start < span.end);
  return terms.flatMap(({ leaves }) => leaves).filter((leaf) => leaf.text === "{" && !isPlaced(leaf)).length;
}

/** Whether an expression would fall apart in the place of `slot`. */
function bindsLooser({ type }: Term, slot: Syntax | undefined): boolean {
  const parent = slot?.parent;
  if (!OPERATIONS.test(type) || !parent) return false;
  if (slot.role === "object" || slot.role === "array" || parent.type === "method_reference") return true;
  if (!OPERATIONS.test(parent.type) || /^(assignment|lambda)/.test(parent.type)) return false;
  return type !== "unary_expression" && type !== "cast_expression";
}

function withTrailingComment({ file, end, isStatement }: Term): number {
  return end + (isStatement ? (/^[ \t]*\/\/.*/.exec(file.text.slice(end, end + 1000))?.[0].length ?? 0) : 0);
}

function indentAt(text: string, offset: number): string {
  const start = text.lastIndexOf("\n", offset - 1) + 1;
  return /^[ \t]*/.exec(text.slice(start, offset))?.[0] ?? "";
}

class Writer {
  text = "";
  private isFaithful = true;
  private takesTrailingComment = false;
  private readonly qualified: Splice["qualified"] = [];
  private readonly moved: Rendering["moved"] = [];
  private readonly file: JavaFile;
  private readonly margin: string;
  private readonly step: string;
  private readonly lead: number;

  constructor(
    private readonly match: Match,
    private readonly first: Term,
    private readonly endOfLine: number,
    comments: readonly string[],
  ) {
    this.file = first.file;
    this.margin = indentAt(this.file.text, first.start);
    this.step = stepOfIndentation(this.file, first.start);
    this.text = comments.map((comment) => `${comment}\n${this.margin}`).join("");
    this.lead = this.text.length;
  }

  finish(end: number | undefined): Rendering | undefined {
    const { text, qualified, moved, first, match, lead } = this;
    const ownEnd = end ?? (this.takesTrailingComment ? this.endOfLine : (match.terms.at(-1)?.end ?? first.end));
    return this.isFaithful ? { start: first.start, end: ownEnd, text, qualified, moved, lead } : undefined;
  }

  /** Copies the code that these leaves of the pattern matched, with all that lies between them. */
  keep(leaves: Term[], from?: number): void {
    const places = leaves.map((leaf) => this.match.places.get(leaf) as Span);
    const [start, end] = [from ?? places[0]?.start, places.at(-1)?.end];
    if (start === undefined || end === undefined) return;
    const shift = this.first.start + this.text.length - start;
    leaves.forEach((leaf, i) => {
      const [hole, place] = [holeOf(leaf), places[i] as Span];
      const to = { start: place.start + shift, end: place.end + shift };
      if (hole) this.moved.push({ hole, terms: this.match.holes.get(hole) ?? [], to });
    });
    this.text += this.file.text.slice(start, end);
  }

  needsParentheses(leaf: Term, old?: Term): boolean {
    const [term, ...others] = this.match.holes.get(holeOf(leaf) ?? "") ?? [];
    const isInPlace = old?.node?.parent?.type === leaf.node?.parent?.type && old?.node?.role === leaf.node?.role;
    return !!term && others.length === 0 && !isInPlace && bindsLooser(term, leaf.node);
  }

  space(leaf: Term, previous: Term | undefined): void {
    const between = previous ? leaf.file.text.slice(previous.end, leaf.start) : "";
    // Leaves that were left out may lie between them.
    const gap = /\s*$/.exec(between)?.[0] ?? "";
    const depth = (gap.length - gap.lastIndexOf("\n") - 1) / INDENT.length;
    this.text += gap.includes("\n") ? `\n${this.margin}${this.step.repeat(depth)}` : gap;
  }

  add(leaf: Term, previous: Term | undefined): void {
    const hole = holeOf(leaf);
    const terms = hole && this.match.holes.get(hole);
    if (hole && terms) {
      const span = leaf.isStatement ? this.spanOfStatements(hole, terms) : spanOf(terms);
      if (span.start === span.end) return;
      this.space(leaf, previous);
      this.fill(hole, terms, span, this.needsParentheses(leaf));
      return;
    }
    this.space(leaf, previous);
    const format = formatHoleOf(leaf);
    if (hole) this.isFaithful = false;
    else if (format) this.addFormat(format.hole, format.placeholder);
    else if (leaf.type === "type") this.text += this.nameOfClass(leaf.key);
    else this.text += this.wordFor(leaf);
  }

  /** A method that the examples import statically. */
  addStatic(member: string, leaf: Term, previous: Term | undefined): void {
    this.space(leaf, previous);
    const name = member.slice(leaf.key.length + 1);
    const around = this.first.node ? this.file.scope.classesAround(this.first.node) : [];
    const isHidden = around.some(({ type }) => hasMethod(type, name));
    const { imports } = this.file.scope;
    const isByWildcard = !imports.imported(name) && imports.staticWildcards.join() === leaf.key;
    if (!isHidden && (imports.imported(name) === member || isByWildcard)) {
      this.text += name;
      return;
    }
    const [offset, owner] = [this.text.length, this.nameOfClass(leaf.key)];
    if (owner === leaf.key && !isHidden && !around.some(({ type }) => ancestryOf(type).open))
      this.qualified.push({ offset, name: member, isStatic: true });
    this.text += `${owner}.${name}`;
  }

  /** A concatenation over several lines keeps its breaks, and its operands get a line of their own. */
  private addFormat(hole: string, placeholder: string): void {
    const [concatenation] = this.match.holes.get(hole) ?? [];
    const format = formatOf(concatenation, placeholder);
    this.isFaithful &&= format !== undefined;
    const gap = /\n[ \t]*/.exec(concatenation?.text ?? "")?.[0] ?? " ";
    this.text += format?.literals.join(/\n\s*\+/.test(concatenation?.text ?? "") ? `${gap}+ ` : ` +${gap}`) ?? "";
    format?.operands.forEach((operand, i) => {
      this.text += i === 0 ? `,${gap}` : ", ";
      this.fill(`${hole}.${i}`, [operand], operand, false);
    });
  }

  private fill(hole: string, terms: Term[], span: Span, isParenthesised: boolean): void {
    const code = this.file.text.slice(span.start, span.end);
    const from = indentAt(this.file.text, span.start);
    const to = this.text.includes("\n") ? indentAt(this.text, this.text.length) : this.margin;
    const shifted = (part: string): string =>
      part.replace(/\n([ \t]*)(?=\S)/g, (line, own: string) =>
        own.startsWith(from) ? `\n${to}${own.slice(from.length)}` : line,
      );
    if (shifted(code) !== code && code.includes('"""')) this.isFaithful = false;
    if (isParenthesised) this.text += "(";
    const placeOf = (offset: number): number =>
      this.first.start + this.text.length + shifted(`${code.slice(0, offset - span.start)}.`).length - 1;
    const own = spanOf(terms);
    if (terms.length > 0) this.moved.push({ hole, terms, to: { start: placeOf(own.start), end: placeOf(own.end) } });
    this.text += shifted(code) + (isParenthesised ? ")" : "");
  }

  /** Statements take the comments around them along. */
  private spanOfStatements(hole: string, terms: Term[]): Span {
    const place = [...this.match.places].find(([leaf]) => holeOf(leaf) === hole)?.[1] ?? spanOf(terms);
    const leaves = this.match.terms.flatMap((term) => term.leaves);
    const start = leaves.findLast((leaf) => leaf.end <= place.start)?.end ?? place.start;
    const next = leaves.find((leaf) => leaf.start >= place.end)?.start;
    this.takesTrailingComment ||= next === undefined;
    const code = this.file.text.slice(start, next ?? this.endOfLine);
    const lead = code.length - code.trimStart().length;
    return { start: start + lead, end: start + lead + code.trim().length };
  }

  private wordFor(leaf: Term): string {
    const composed = composedName(leaf, this.match.holes);
    if (composed) return composed;
    const wish = freshNameOf(leaf);
    if (wish) {
      const taken = new Set(tokensIn(this.file.text).map(({ text }) => text));
      let name = wish;
      for (let number = 2; taken.has(name); number++) name = `${wish}${number}`;
      return name;
    }
    if (leaf.text !== CAUGHT) return leaf.text;
    const caught = caughtAround(this.first.node)?.text;
    if (!caught || caught === "_") this.isFaithful = false;
    return caught ?? CAUGHT;
  }

  /** The shortest spelling that means this class here. */
  private nameOfClass(name: string): string {
    const [, packageName = "", outer = name, rest = ""] = /^((?:[a-z]\w*\.)+)(\w+)(.*)$/.exec(name) ?? [];
    const resolved = this.first.node && this.file.scope.resolveName(outer, this.first.node);
    if (packageName === "" || resolved?.name === packageName + outer) return outer + rest;
    this.qualified.push({ offset: this.text.length, name: packageName + outer });
    return name;
  }
}

function spanOf(terms: Term[]): Span {
  return { start: terms[0]?.start ?? 0, end: terms.at(-1)?.end ?? 0 };
}

/** What the nearest indented block adds to the margin. */
function stepOfIndentation(file: JavaFile, offset: number): string {
  const margins = file.pathTo(offset).map(({ start }) => indentAt(file.text, start));
  const inner = margins.at(-1) ?? "";
  const outer = margins.findLast((margin) => margin.length < inner.length && inner.startsWith(margin));
  const step = outer === undefined ? "" : inner.slice(outer.length);
  if (step.includes("\t")) return "\t";
  return step.length >= 2 && step.length <= INDENT.length ? step : INDENT;
}
