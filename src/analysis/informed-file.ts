import { buildGraph } from "../graph/build/build.js";
import type { Graph } from "../graph/graph.js";
import { JavaFile, type JavaMethod } from "../java/file.js";
import type { Span } from "../java/syntax/parse.js";
import type { SourceTree } from "../java/syntax/source-tree.js";
import type { Neighbours } from "../java/types/neighbours.js";
import type { AnalysisRequest, FileAnalysis, OpenMethod } from "./analyzer.js";
import { chanceOf } from "./candidates.js";

type Rules = AnalysisRequest["rules"];

interface Sifted {
  rules: Rules;
  isReal: boolean;
}

/** Where an analysis has its other files from. */
export interface OtherTypes {
  /** Undefined until the repository is listed. */
  neighbours: Neighbours | undefined;
  /** The files that were needed since the last call, and are not at hand. */
  takeMissing(): string[];
  /** For the file itself, if it may have been parsed in an earlier round. */
  parse?(text: string, omitted: Span[]): SourceTree;
}

/** Builds the graphs of one file. Other files and helpers cost far more than a method's own code, so they come last. */
export class InformedFile {
  readonly open: NonNullable<FileAnalysis["open"]> = { methods: [], wanted: [] };
  private file: JavaFile | undefined;

  constructor(private readonly others: OtherTypes | undefined) {}

  /** The whole graph and the rules that could fire in it. Undefined if none could, or if the method stays open. */
  prepare(method: JavaMethod, candidates: Rules, earlier?: OpenMethod): { graph: Graph; rules: Rules } | undefined {
    const { others } = this;
    const alone = earlier
      ? { rules: candidates.filter(({ id }) => earlier.rules.includes(id)), isReal: earlier.isReal }
      : sift(candidates, buildGraph(method, 0));
    if (alone.rules.length === 0) return undefined;
    if (!others) return { graph: buildGraph(method), rules: alone.rules };
    if (!others.neighbours) {
      this.leaveOpen(method, alone, []);
      return undefined;
    }

    if (this.file?.neighbours !== others.neighbours) this.file = new JavaFile(method.file.tree, others.neighbours);
    const twin = this.file.methodDeclaredBy(method.syntax) ?? method;
    const { rules, isReal } = alone.isReal ? alone : sift(alone.rules, buildGraph(twin, 0));
    const missing = others.takeMissing();
    if (rules.length === 0) return undefined;
    // What helpers need is worth asking for only once the rule is known to apply.
    const graph = isReal || missing.length === 0 ? buildGraph(twin) : undefined;
    missing.push(...others.takeMissing());
    if (graph && missing.length === 0) return { graph, rules };
    this.leaveOpen(method, { rules, isReal }, missing);
    return undefined;
  }

  private leaveOpen({ start, end }: JavaMethod, { rules, isReal }: Sifted, missing: string[]): void {
    this.open.methods.push({ start, end, rules: rules.map(({ id }) => id), isReal });
    this.open.wanted = [...new Set([...this.open.wanted, ...missing])];
  }
}

function sift(candidates: Rules, graph: Graph): Sifted {
  const chances = candidates.map(({ formula }) => chanceOf(formula, graph));
  return { rules: candidates.filter((_, i) => chances[i] !== "none"), isReal: chances.includes("real") };
}
