import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import type { Highs } from "highs";
import { LRUCache } from "lru-cache";

/** `Σ plus − Σ minus ≤ bound`, over the indices of variables. */
export interface Constraint {
  plus: number[];
  minus: number[];
  bound: number;
}

export interface IlpVariable {
  weight: number;
  /** Otherwise it ranges from 0 to 1, and the constraints make it whole. */
  isBinary: boolean;
  isForced?: boolean;
}

/** Bounds the search by its size and not by the clock, so that results repeat. */
const MAX_BRANCHES = 200;

/** Learning in a repository aligns the same examples before the census, with it, and from the folder alone. */
const solutions = new LRUCache<string, boolean[]>({ max: 500 });

let loaded: Promise<Highs> | undefined;

/** Which variables are 1 where their weighted sum is greatest. */
export async function maximise(
  variables: readonly IlpVariable[],
  constraints: readonly Constraint[],
): Promise<boolean[]> {
  if (variables.every(({ isForced }) => isForced)) return variables.map(() => true);
  const key = createHash("sha256")
    .update(JSON.stringify([variables, constraints]))
    .digest("hex");
  const solution = solutions.get(key) ?? (await solutionOf(variables, constraints));
  solutions.set(key, solution);
  return [...solution];
}

async function solutionOf(variables: readonly IlpVariable[], constraints: readonly Constraint[]): Promise<boolean[]> {
  const highs = await (loaded ??= (createRequire(import.meta.url)("highs") as () => Promise<Highs>)());
  const starts = [0];
  for (const { plus, minus } of constraints) starts.push((starts.at(-1) ?? 0) + plus.length + minus.length);
  const [numCols, numRows] = [variables.length, constraints.length];
  const { integer, continuous } = highs.constants.variableType;
  const model = highs.createModel({
    numCols,
    numRows,
    colCost: variables.map(({ weight }) => -weight),
    colLower: variables.map(({ isForced }) => (isForced ? 1 : 0)),
    colUpper: variables.map(() => 1),
    rowLower: constraints.map(() => -highs.infinity),
    rowUpper: constraints.map(({ bound }) => bound),
    matrix: {
      format: "csr",
      numRows,
      numCols,
      starts,
      indices: constraints.flatMap(({ plus, minus }) => [...plus, ...minus]),
      values: constraints.flatMap(({ plus, minus }) => [...plus.map(() => 1), ...minus.map(() => -1)]),
    },
  });
  try {
    model.options.set({ output_flag: false, mip_rel_gap: 0, mip_max_nodes: MAX_BRANCHES });
    const solve = (): number[] => {
      model.run();
      return [...model.getSolution().colValue];
    };
    // The relaxation is nearly always whole already, and far quicker to solve.
    let values = solve();
    if (values.some((value) => Math.abs(value - Math.round(value)) > 1e-6)) {
      variables.forEach(({ isBinary }, i) => model.changeColIntegrality(i, isBinary ? integer : continuous));
      values = solve();
    }
    return values.map((value) => value > 0.5);
  } finally {
    model.dispose();
  }
}
