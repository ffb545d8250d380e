import { buildGraph } from "../graph/build/build.js";
import type { Graph } from "../graph/graph.js";
import { JavaFile, type JavaMethod } from "../java/file.js";
import type { SourceTree } from "../java/syntax/source-tree.js";
import type { Neighbours } from "../java/types/neighbours.js";
import type { RuleCandidate } from "../match/rule-index.js";
import type { AppliedRule, FileAnalysis, OpenMethod } from "./analyzer.js";
import { Chance } from "./screen/chance.js";
import { Screen } from "./screen/screen.js";

type Candidates = RuleCandidate<AppliedRule>[];

interface Sifted {
  rules: Candidates;
  isReal: boolean;
}

/** Where an analysis has its other files from. */
export interface OtherTypes {
  /** Undefined until the repository is listed. */
  neighbours: Neighbours | undefined;
  /** The files that were needed since the last call, and are not at hand. */
  takeMissing(): string[];
  /** For the file itself, if it may have been parsed in an earlier round. */
  parse?(text: string): SourceTree;
}

/** Builds the graphs of one file. Other files and helpers cost far more than a method's own code, so they come last. */
export class InformedFile {
  readonly open: NonNullable<FileAnalysis["open"]> = { methods: [], wanted: [] };
  private file: JavaFile | undefined;

  constructor(private readonly others: OtherTypes | undefined) {}

  /** The whole graph and the rules that could fire in it. Undefined if none could, or if the method stays open. */
  prepare(
    method: JavaMethod,
    candidates: Candidates,
    earlier?: OpenMethod,
  ): { graph: Graph; rules: AppliedRule[] } | undefined {
    const { others } = this;
    const alone = earlier
      ? { rules: candidates.filter(({ rule }) => earlier.rules.includes(rule.id)), isReal: earlier.isReal }
      : sift(screened(candidates, method), others ? Chance.remote : Chance.open);
    if (alone.rules.length === 0) return undefined;
    if (!others) return { graph: buildGraph(method), rules: alone.rules.map(({ rule }) => rule) };
    if (!others.neighbours) {
      this.leaveOpen(method, alone, []);
      return undefined;
    }

    if (this.file?.neighbours !== others.neighbours) this.file = new JavaFile(method.file.tree, others.neighbours);
    const twin = this.file.methodDeclaredBy(method.syntax) ?? method;
    const chances = alone.isReal ? undefined : screened(alone.rules, twin);
    const missing = others.takeMissing();
    const { rules, isReal } = chances ? sift(chances, missing.length > 0 ? Chance.remote : Chance.open) : alone;
    if (rules.length === 0) return undefined;
    // What helpers need is worth asking for only once the rule is known to apply.
    const graph = isReal || missing.length === 0 ? buildGraph(twin) : undefined;
    missing.push(...others.takeMissing());
    if (graph && missing.length === 0) return { graph, rules: rules.map(({ rule }) => rule) };
    this.leaveOpen(method, { rules, isReal }, missing);
    return undefined;
  }

  private leaveOpen({ start, end }: JavaMethod, { rules, isReal }: Sifted, missing: string[]): void {
    this.open.methods.push({ start, end, rules: rules.map(({ rule }) => rule.id), isReal });
    this.open.wanted = [...new Set([...this.open.wanted, ...missing])];
  }
}

function screened(rules: Candidates, method: JavaMethod): [RuleCandidate<AppliedRule>, Chance][] {
  const screen = new Screen(method);
  return rules.map((rule) => [rule, screen.chanceOf(rule)]);
}

function sift(chances: [RuleCandidate<AppliedRule>, Chance][], least: Chance): Sifted {
  const kept = chances.filter(([, chance]) => chance >= least);
  return { rules: kept.map(([rule]) => rule), isReal: kept.some(([, chance]) => chance === Chance.real) };
}
