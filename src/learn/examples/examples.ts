import { setImmediate } from "node:timers/promises";
import { buildGraph } from "../../graph/build/build.js";
import type { Graph } from "../../graph/graph.js";
import { type JavaFile, type JavaMethod, parseJava } from "../../java/file.js";
import type { Neighbours } from "../../java/types/neighbours.js";
import { type ExampleFile, sideOf } from "../../rule/learned-file.js";
import { UnreadableSource } from "../../source/errors.js";
import { groupBy, sortedBy } from "../../support/collections.js";
import { InputError } from "../../support/input-error.js";
import { diffMethods, type GraphChange } from "../align/change.js";
import { type Marker, markersIn } from "./markers.js";

/** A pair of files. Besides the fix, it may hold changes that have nothing to do with it. */
export interface Fix {
  before: string;
  after: string;
  changes: GraphChange[];
  /** The methods that only the second file has. */
  newMethods: Graph[];
}

export interface Examples {
  fixes: Fix[];
  markers: Marker[];
  /** What was passed over. */
  notes: InputError[];
}

const UNPARSED = "this is not Java that Precedent can parse. Correct or simplify it.";

/** Each list of files is one folder. Results are ordered by content, so that file names do not matter. */
export async function readExamples(
  id: string,
  folders: readonly (readonly ExampleFile[])[],
  neighbours?: Neighbours,
): Promise<Examples> {
  const { fixes, markers, notes }: Examples = { fixes: [], markers: [], notes: [] };
  for (const files of folders) {
    for (const group of groupBy(files, ({ name }) =>
      sideOf(name) ? name.replace(/\.\w+\.java$/i, "") : name,
    ).values()) {
      const sources = sortedBy(group, ({ name }) => (sideOf(name) === "before" ? 0 : 1)).map(
        ({ name, text }) => new ExampleSource(name, parseJava(text, neighbours)),
      );
      const marked = sources.flatMap((source) => markersIn(source, id, notes));
      const [first, second] = sources;
      if (first && second) fixes.push(await readFix(first, second));
      else if (first && (marked.length === 0 || /\.(before|after)\.java$/.test(first.name)))
        throw unmarked(first.name, id, notes);
      markers.push(...marked);
      await setImmediate();
    }
  }
  const methodOf = ({ actions }: Marker): JavaMethod | undefined => actions[0]?.graph.method;
  return {
    fixes: sortedBy(fixes, ({ changes }) =>
      changes.map(({ before, after }) => before.method.text + after.method.text).join(),
    ),
    markers: sortedBy(
      markers,
      (marker) => methodOf(marker)?.text ?? "",
      (marker) => methodOf(marker)?.file.text ?? "",
      ({ line }) => line,
    ),
    notes,
  };
}

export class ExampleSource {
  private readonly graphs = new Map<JavaMethod, Graph>();

  constructor(
    readonly name: string,
    readonly file: JavaFile,
  ) {}

  graphOf(method: JavaMethod): Graph {
    if (method.syntaxErrorLine !== undefined) throw new InputError(this.name, method.syntaxErrorLine, UNPARSED);
    try {
      const graph = this.graphs.get(method) ?? buildGraph(method);
      this.graphs.set(method, graph);
      return graph;
    } catch (error) {
      throw error instanceof UnreadableSource ? new InputError(this.name, method.startLine, error.message) : error;
    }
  }

  refuseSyntaxErrors(): void {
    const [error] = this.file.syntaxErrors();
    if (error) throw new InputError(this.name, error.line, UNPARSED);
  }
}

function unmarked(name: string, id: string, notes: readonly InputError[]): InputError {
  const side = sideOf(name);
  if (side) {
    const partner = name.replace(/\w+\.java$/i, `${side === "before" ? "after" : "before"}.java`);
    return new InputError(name, undefined, `its partner is missing. Add ${partner}.`);
  }
  const remedy = `Put \`// ruleid: ${id}\` or \`// ok: ${id}\` above a line, or name a pair NAME.before.java and NAME.after.java.`;
  return (
    notes.find(({ path }) => path === name) ?? new InputError(name, undefined, `the file marks no example. ${remedy}`)
  );
}

async function readFix(before: ExampleSource, after: ExampleSource): Promise<Fix> {
  const isSound = ({ syntaxErrorLine }: JavaMethod): boolean => syntaxErrorLine === undefined;
  const pairs = pairMethods(before.file.methods(), after.file.methods());
  const edited = pairs.filter(([old, fixed]) => old.text !== fixed.text);
  const changes: GraphChange[] = [];
  // A fix may change only an import or a declaration, and with it what an unchanged line does.
  for (const [old, fixed] of edited.length > 0 ? edited : pairs.filter(([old]) => isSound(old))) {
    const change = await diffMethods(before.graphOf(old), after.graphOf(fixed));
    if (change) changes.push(change);
  }
  const fresh = after.file
    .methods()
    .filter((method) => isSound(method) && !pairs.some(([, fixed]) => fixed === method));
  if (changes.length > 0)
    return {
      before: before.name,
      after: after.name,
      changes,
      newMethods: fresh.map((method) => after.graphOf(method)),
    };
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
