import { setImmediate } from "node:timers/promises";
import { buildGraph } from "../graph/build/build.js";
import { type ActionNode, type Graph, lineOf } from "../graph/graph.js";
import { UnreadableSource } from "../source/errors.js";
import { type JavaFile, type JavaMethod, parseJava } from "../java/file.js";
import { InputError } from "../support/input-error.js";
import type { ExampleFile } from "../rule/learned-file.js";
import { type GraphChange, diffMethods } from "./change.js";
import { groupBy, sortedBy } from "../support/collections.js";
import type { Place } from "./errors.js";

/** A pair of files. Besides the fix, it may hold changes that have nothing to do with it. */
export interface Fix {
  before: string;
  after: string;
  changes: GraphChange[];
}

/** A `// ruleid:` or `// ok:` comment. It speaks for the actions on one line. */
export interface Marker extends Place {
  isViolating: boolean;
  graph: Graph;
  actions: ActionNode[];
}

export interface Examples {
  fixes: Fix[];
  markers: Marker[];
}

const PAIR_NAME = /^(.*)\.(before|after)\.java$/;
const MARKER = /\/\/[ \t]*(ruleid|ok):[ \t]*(.*)$/gm;
const BLANK_OR_COMMENT = /^\s*(\/\/.*)?$/;

/** Each list of files is one folder. Results are ordered by content, so that file names do not matter. */
export async function readExamples(id: string, folders: readonly (readonly ExampleFile[])[]): Promise<Examples> {
  const [fixes, markers]: [Fix[], Marker[]] = [[], []];
  for (const files of folders) {
    for (const group of groupBy(files, ({ name }) => PAIR_NAME.exec(name)?.[1] ?? name).values()) {
      const parsed = sortedBy(group, ({ name }) => (name.endsWith(".before.java") ? 0 : 1)).map(
        ({ name, text }) => new Example(name, parseJava(text)),
      );
      const marked = parsed.flatMap((example) => example.markers(id));
      const [first, second] = parsed;
      if (first && second) fixes.push(await readFix(first, second));
      else if (first) requireMarkers(first, id, marked);
      markers.push(...marked);
      await setImmediate();
    }
  }
  const textOf = ({ method }: Graph): string => method.text;
  return {
    fixes: sortedBy(fixes, ({ changes }) => changes.map(({ before, after }) => textOf(before) + textOf(after)).join()),
    markers: sortedBy(
      markers,
      ({ graph }) => textOf(graph),
      ({ graph }) => graph.method.file.text,
      ({ line }) => line,
    ),
  };
}

class Example {
  private readonly graphs = new Map<JavaMethod, Graph>();

  constructor(
    readonly name: string,
    readonly file: JavaFile,
  ) {}

  graphOf(method: JavaMethod): Graph {
    if (method.syntaxErrorLine !== undefined) {
      throw new InputError(
        this.name,
        method.syntaxErrorLine,
        "this is not Java that Precedent can parse. Correct or simplify it.",
      );
    }
    try {
      const graph = this.graphs.get(method) ?? buildGraph(method);
      this.graphs.set(method, graph);
      return graph;
    } catch (error) {
      throw error instanceof UnreadableSource ? new InputError(this.name, method.startLine, error.message) : error;
    }
  }

  markers(id: string): Marker[] {
    const { file, name } = this;
    const lines = file.text.split("\n");
    return [...file.text.matchAll(MARKER)].flatMap(({ 1: kind, 2: ids = "", index }) => {
      if (!ids.split(/[\s,]+/).includes(id) || file.commentAt(index)?.startsWith("//") !== true) return [];
      const position = file.positionOf(index);
      if (lines[position.line - 1]?.slice(0, position.column - 1).trim()) {
        throw new InputError(
          name,
          position.line,
          "the marker follows code. Put it on a line of its own, above that code.",
        );
      }
      const line = lines.findIndex((text, i) => i >= position.line && !BLANK_OR_COMMENT.test(text)) + 1;
      const graphs = file
        .methods()
        .filter(({ startLine, endLine }) => startLine <= line && line <= endLine)
        .map((method) => this.graphOf(method));
      const found = graphs.map((graph) => ({
        graph,
        actions: graph.actions.filter((action) => lineOf(graph, action) === line),
      }));
      const marked = found.find(({ actions }) => actions.length > 0);
      if (marked) return [{ file: name, line, isViolating: kind === "ruleid", ...marked }];
      this.refuseSyntaxErrors();
      throw new InputError(
        name,
        position.line,
        "there is no call on the line below the marker. Put the marker right above the call, inside a method.",
      );
    });
  }

  refuseSyntaxErrors(): void {
    const [error] = this.file.syntaxErrors();
    if (error)
      throw new InputError(this.name, error.line, "this is not Java that Precedent can parse. Correct or simplify it.");
  }
}

function requireMarkers({ name, file }: Example, id: string, markers: Marker[]): void {
  const [, stem, side] = PAIR_NAME.exec(name) ?? [];
  if (side)
    throw new InputError(
      name,
      undefined,
      `its partner is missing. Add ${stem ?? ""}.${side === "before" ? "after" : "before"}.java.`,
    );
  if (markers.length > 0) return;
  const [other] = file.text.matchAll(MARKER);
  const problem = other
    ? `the marker is for another rule. Write \`// ${other[1] ?? ""}: ${id}\`.`
    : `the file marks no example. Put \`// ruleid: ${id}\` or \`// ok: ${id}\` above a line, or name a pair NAME.before.java and NAME.after.java.`;
  throw new InputError(name, other && file.positionOf(other.index).line, problem);
}

async function readFix(before: Example, after: Example): Promise<Fix> {
  const pairs = pairMethods(before.file.methods(), after.file.methods());
  const edited = pairs.filter(([old, fixed]) => old.text !== fixed.text);
  const changes: GraphChange[] = [];
  // A fix may change only an import, and with it what an unchanged line calls.
  for (const [old, fixed] of edited.length > 0 ? edited : pairs.filter(([old]) => old.syntaxErrorLine === undefined)) {
    const change = await diffMethods(before.graphOf(old), after.graphOf(fixed));
    if (change.tags.size > 0) changes.push(change);
  }
  if (changes.length > 0) return { before: before.name, after: after.name, changes };
  before.refuseSyntaxErrors();
  after.refuseSyntaxErrors();
  const remedy = "Show the fix inside a method that has the same name in both files.";
  throw new InputError(after.name, undefined, `no method does anything other than in ${before.name}. ${remedy}`);
}

/** Methods are the same by ever looser tests, so that a fix may also rename its class or change a parameter. */
export function pairMethods(before: readonly JavaMethod[], after: readonly JavaMethod[]): [JavaMethod, JavaMethod][] {
  const [unpaired, free] = [new Set(before), new Set(after)];
  const pairs: [JavaMethod, JavaMethod][] = [];
  const keys: ((method: JavaMethod) => string)[] = [
    ({ signature, text }) => signature + text,
    ({ signature }) => signature,
    ({ name }) => name,
  ];
  if (before.length === 1 && after.length === 1) keys.push(() => "");
  for (const keyOf of keys) {
    const candidates = groupBy(free, keyOf);
    for (const method of unpaired) {
      const twin = candidates.get(keyOf(method))?.shift();
      if (!twin) continue;
      pairs.push([method, twin]);
      unpaired.delete(method);
      free.delete(twin);
    }
  }
  return sortedBy(pairs, ([method]) => method.start);
}
