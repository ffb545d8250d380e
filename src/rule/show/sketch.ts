// One piece of Java-like code for a precondition, or for a precondition with one of its postconditions.

import { Label } from "../../graph/graph.js";
import { isThrowLabel } from "../../graph/relations.js";
import { simpleName } from "../../java/types/types.js";
import { distinct, groupBy, sortedBy } from "../../support/collections.js";
import { oneLine } from "../../support/plain-text.js";
import { ANCHOR, type Edge, isPreVariable, type Pattern, type PredicateName, type Variable } from "../formula.js";
import { Wording } from "../words.js";
import { type Draft, withBlocks } from "./blocks.js";
import { Layout, type Statement } from "./layout.js";
import { literalFor, nameValues } from "./names.js";
import { Phrases } from "./phrases.js";
import { remarkOn, shortNameOf } from "./remarks.js";
import { type Scene, together } from "./scene.js";
import { type Line, StatementWriter } from "./statements.js";
import { isBlock, listed } from "./vocabulary.js";

/** A comment that would pass this column goes on below. */
const WIDTH = 110;
/** Up to this many statements of the precondition are repeated beside each postcondition. */
const MAX_REPEATED = 2;

/** A remark that `isWhole` names its subject itself. */
interface Remark {
  about: Variable;
  text: string;
  isWhole?: boolean;
}

/** With a postcondition, the comments and declarations tell only what it adds. */
export function sketch(pre: Pattern, post?: Pattern): string[] {
  return new Sketch(pre, post).print();
}

class Sketch {
  private readonly own: Pattern;
  private readonly draft: Draft;
  private readonly scene: Scene;
  private readonly layout: Layout;
  private readonly phrases: Phrases;

  constructor(
    private readonly pre: Pattern,
    private readonly post: Pattern | undefined,
  ) {
    this.own = post ?? pre;
    this.draft = withBlocks(together(pre, post));
    this.scene = this.draft.scene;
    this.layout = new Layout(this.draft);
    const names = nameValues(pre, post, this.scene);
    const { inlined, assigned } = this.layout;
    this.phrases = new Phrases(this.scene, names, { inlined, assigned, qualifiesAnchor: !post });
  }

  print(): string[] {
    const { scene, own } = this;
    const writer = new StatementWriter(this.draft, this.layout, this.phrases, this.wanted());
    for (const value of scene.values) if (own.nodes[value]?.type ?? own.nodes[value]?.modifiers) writer.declare(value);
    const declarations = writer.lines.length;
    writer.write(this.layout.statements);
    const { lines } = writer;
    const lineOf = (variable: Variable): Line | undefined => lines.find(({ nodes }) => nodes.includes(variable));
    const anchorLine = lineOf(ANCHOR) ?? lines.at(-1);
    const remarks = groupBy(this.remarks(), ({ about }) => lineOf(about) ?? anchorLine);
    const isMarked = !this.post && lines.length - declarations > 1;
    return lines.flatMap((line) => {
      const comments = this.comments(line, remarks.get(line) ?? []);
      return printLine(line, comments, isMarked && line === anchorLine);
    });
  }

  /** Beside a postcondition, a long precondition is cut down to what that speaks of. */
  private wanted(): (statement: Statement) => boolean {
    const { scene, post, layout } = this;
    if (!post) return () => true;
    const named = [...Object.keys(post.nodes), ...post.edges.flatMap(({ from, to }) => [from, to])];
    const added = [...this.draft.added].flatMap(([variable, { source }]) => (this.isOwn(source) ? [variable] : []));
    const wanted = [ANCHOR, ...added, ...named.flatMap((each) => [each, ...scene.definersOf(each)])];
    const isWanted = ({ holds }: Statement): boolean => wanted.some((action) => holds.has(action));
    const countLeftOut = (statements: Statement[]): number =>
      statements.reduce(
        (count, each) => count + Number(!isWanted(each)) + countLeftOut([...(each.parts?.values() ?? [])].flat()),
        0,
      );
    return countLeftOut(layout.statements) > MAX_REPEATED ? isWanted : () => true;
  }

  private isOwn(source: Edge | [Variable, PredicateName]): boolean {
    return Array.isArray(source) ? source[1] in (this.own.nodes[source[0]] ?? {}) : this.own.edges.includes(source);
  }

  private remarks(): Remark[] {
    const { scene, phrases, draft, own } = this;
    for (const source of draft.spelled) {
      if (Array.isArray(source)) phrases.tell(...source);
      else phrases.tellEdge(source);
    }
    for (const edge of this.layout.nesting.shown) phrases.tellEdge(edge);
    const predicates = Object.entries(own.nodes).flatMap(([about, node]) =>
      (about in scene.pattern.nodes ? (Object.keys(node) as PredicateName[]) : []).map((name) => ({
        about,
        text: this.isImplied(about, name) ? undefined : remarkOn(name, scene.at(about), phrases.hasTold(about, name)),
      })),
    );
    const added = [...draft.added].map(([about, { source, remark }]) => ({
      about,
      text: this.isOwn(source) ? remark : undefined,
    }));
    const edges = own.edges.filter((edge) => scene.pattern.edges.includes(edge)).map((edge) => this.remarkOnEdge(edge));
    return [...predicates, ...added, ...edges, ...this.unordered()].flatMap((each) =>
      each?.text ? [{ ...each, text: each.text }] : [],
    );
  }

  /** The type of a result, where it may as well be unknown, would only be noise. */
  private isImplied(variable: Variable, name: PredicateName): boolean {
    const { subtypeOf, orUnknown } = this.scene.at(variable).type ?? {};
    const isInlined = this.layout.inlined.has(variable) && !this.layout.assigned.has(variable);
    const isResult = this.scene.definersOf(variable).length > 0 && this.phrases.hasTold(variable, name);
    return name === "type" && (isInlined || (isResult && orUnknown === true && subtypeOf?.length === 1));
  }

  private remarkOnEdge(edge: Edge): Remark | undefined {
    const { scene, phrases } = this;
    const { from, label, to } = edge;
    const [source, target] = [this.pointAt(from), this.pointAt(to)];
    const isTold = phrases.hasToldEdge(edge);
    const isFromMethod = scene.labelOf(from) === Label.method;
    if (isTold && isThrowLabel(label) && label !== "throw") {
      const type = simpleName(label.slice("throw:".length));
      return { about: to, text: scene.at(to).caught ? `takes any ${type}` : "or a supertype" };
    }
    switch (scene.edges.includes(edge) ? label : undefined) {
      case "precedes":
        if (isFromMethod || scene.outOf(from, "if-true", "if-false").some((each) => each.to === to)) return undefined;
        return { about: from, text: `on every path to ${target}` };
      case "reaches":
        return isFromMethod ? undefined : { about: from, text: `on some path to ${target}` };
      case "leads-to":
        return { about: to, text: `on every path ${isFromMethod ? "" : `after ${source} `}that throws nothing` };
      case "obliges":
        return { about: to, text: `on every path ${isFromMethod ? "" : `after ${source} `}on which no call throws` };
      case "shares":
        return { about: to, text: `on something that comes from the same value as for ${source}` };
      case "joins":
        return { about: to, text: `joined to ${source} by && or ||` };
      case "risks":
        return { about: to, text: `skipped if a call after ${source} fails, and one is likely to` };
      case "ensures":
        return { about: to, text: `on every path${isFromMethod ? "" : ` after ${source}`}, even one that throws` };
      case "into":
        return { about: from, text: `this very result goes into ${target}` };
      case "unrelated":
        return { about: from, text: `${source} and ${target} are of unrelated types`, isWhole: true };
      case "guards":
      case "dep":
        if (isTold && scene.labelOf(from) === Label.if) return { about: from, text: "or its opposite" };
        break;
      case "sometimes":
        if (isTold && !this.draft.added.has(`${Label.if} block`)) return { about: to, text: "on only some passes" };
        break;
      case "recv":
        if (!isTold && scene.labelOf(to) === Label.loop) return { about: to, text: `over ${source}` };
        break;
      case "def":
        // The graph has no node for a result that nothing takes.
        if (isTold && scene.outOf(to).length + scene.into(to).length === 1 && !isBlock(scene.labelOf(from)))
          return { about: from, text: "result used" };
        if (!isTold && scene.labelOf(from) === Label.loop && phrases.written.includes(to))
          return { about: to, text: "the loop's current element", isWhole: true };
        break;
      default:
    }
    if (isTold) return undefined;
    return {
      about: to,
      text: new Wording(this.own, this.post && this.pre).edge(edge).replaceAll("`", ""),
      isWhole: true,
    };
  }

  /** Statements must be written in some order, even where the rule asks for none. */
  private unordered(): Remark[] {
    const { scene, layout } = this;
    if (scene.labelOf(ANCHOR) === Label.method) return [];
    const isLoose = (action: Variable): boolean =>
      action in this.own.nodes && isPreVariable(action) === !this.post && !isBlock(scene.labelOf(action));
    const [first] = layout.statements;
    const top =
      first?.parts && scene.labelOf(first.action) === Label.method
        ? [...first.parts.values()].flat()
        : layout.statements;
    return top
      .filter(({ holds }) => ![...holds].some((action) => layout.isOrdered(action, ANCHOR)))
      .flatMap(({ holds }) => [...holds].filter(isLoose).slice(0, 1))
      .filter((action, i, all) => !all.slice(0, i).some((earlier) => layout.isOrdered(earlier, action)))
      .map((about) => ({ about, text: "anywhere in the method", isWhole: true }));
  }

  private comments({ nodes: [subject] }: Line, remarks: Remark[]): string[] {
    const isNamed = ({ about, isWhole }: Remark): boolean => about !== subject && !isWhole;
    const shared = [...groupBy(remarks.filter(isNamed), ({ text }) => text)].map(([text, same]) => ({
      text,
      subjects: listed(distinct(same.map(({ about }) => this.pointAt(about)))),
    }));
    const named = [...groupBy(shared, ({ subjects }) => subjects)].map(([subjects, same]) => {
      const text = same.map((each) => each.text).join(", ");
      return text.startsWith("or ") ? `${subjects} ${text}` : `${subjects}: ${text}`;
    });
    // Other choices stand next to the code that they vary.
    const own = remarks.filter((each) => !isNamed(each)).map(({ text }) => text);
    return distinct([...sortedBy(own, (text) => Number(!text.startsWith("or "))), ...named]);
  }

  private pointAt(variable: Variable): string {
    const predicates = this.scene.at(variable);
    return predicates.label ? shortNameOf(predicates) : (literalFor(predicates)?.code ?? this.phrases.nameOf(variable));
  }
}

/** Names and literals are users' text, and stay on their line. */
function printLine({ depth, code }: Line, comments: string[], isReported: boolean): string[] {
  const indent = "    ".repeat(depth);
  const start = indent + oneLine(code);
  const column = start.length < WIDTH / 2 ? start.length : indent.length + 7;
  const lines = [start];
  for (const [i, comment] of [...(isReported ? ["<- reported here"] : []), ...comments.map(oneLine)].entries()) {
    const longer = `${lines.at(-1) ?? ""}${i === 0 ? " //" : ";"} ${comment}`;
    if (longer.length <= WIDTH || (i === 0 && (isReported || column === start.length)))
      lines[lines.length - 1] = longer;
    else lines.push(`${" ".repeat(column)} // ${comment}`);
  }
  return lines;
}
