import type { ActionNode, Graph, GraphNode } from "../graph/graph.js";
import { hasEdge } from "../graph/relations.js";
import { type Alternative, ANCHOR, isPreVariable, type Pattern, type Variable } from "../rule/formula.js";
import { satisfies } from "../rule/predicates.js";
import { UnreadableSource } from "../source/errors.js";
import { fits } from "./search.js";

type Z3 = Awaited<ReturnType<typeof import("z3-solver").init>>;
type Domains = Map<Variable, GraphNode[]>;

const SECONDS_PER_QUERY = 20;

let loaded: Promise<Z3> | undefined;
/** The solver takes one query at a time. */
let queue: Promise<unknown> = Promise.resolve();

/** Decides an alternative at one anchor as a whole, with the postconditions under universal quantifiers. */
export async function solveViolation(alternative: Alternative, graph: Graph, anchor: ActionNode): Promise<boolean> {
  const script = encode(alternative, graph, anchor);
  const turn = queue.then(() => run(script));
  queue = turn.catch(() => undefined);
  const answer = (await turn).trim();
  if (answer !== "sat" && answer !== "unsat") {
    throw new UnreadableSource(`a rule could not be decided here within ${SECONDS_PER_QUERY} s. Split the method up.`);
  }
  return answer === "sat";
}

/** Stops the solver's threads, which would keep the process alive. A later query loads it again. */
export async function releaseSolver(): Promise<void> {
  await queue;
  const solver = loaded;
  loaded = undefined;
  if (solver) await (await import("z3-solver")).killThreads((await solver).em);
}

async function run(script: string): Promise<string> {
  const { Z3 } = await (loaded ??= import("z3-solver").then(({ init }) => init()));
  const settings = Z3.mk_config();
  const context = Z3.mk_context(settings);
  Z3.del_config(settings);
  // Z3's own time limit takes a further thread, and spins after each query until that one has woken up.
  const timer = setTimeout(() => {
    Z3.interrupt(context);
  }, SECONDS_PER_QUERY * 1000);
  try {
    const solver = Z3.mk_solver(context);
    Z3.solver_inc_ref(context, solver);
    Z3.solver_from_string(context, solver, script);
    return ["unsat", "unknown", "sat"][(await Z3.solver_check(context, solver)) + 1] ?? "unknown";
  } finally {
    clearTimeout(timer);
    Z3.del_context(context);
  }
}

/** A variable is a bit vector that holds the id of a node. */
function encode({ pre, posts }: Alternative, graph: Graph, anchor: ActionNode): string {
  const width = Math.max(1, Math.ceil(Math.log2(graph.nodes.length)));
  const sort = `(_ BitVec ${width})`;
  const isOneOf = (variable: Variable, nodes: readonly GraphNode[]): string =>
    `(or false ${nodes.map(({ id }) => `(= ${variable} (_ bv${id} ${width}))`).join(" ")})`;

  const conjunction = (pattern: Pattern, domains: Domains): string => {
    const domain = (variable: Variable): GraphNode[] => domains.get(variable) ?? [];
    const edges = pattern.edges.map(({ from, label, to }) => {
      const pairs = domain(to).flatMap((target) => {
        const sources = domain(from).filter((source) => hasEdge(source, label, target));
        return sources.length > 0 ? [`(and ${isOneOf(to, [target])} ${isOneOf(from, sources)})`] : [];
      });
      return `(or false ${pairs.join(" ")})`;
    });
    const variables = [...domains.keys()];
    const distinct = variables.length > 1 ? `(distinct ${variables.join(" ")})` : "";
    return `(and true ${[...variables.map((variable) => isOneOf(variable, domain(variable))), ...edges, distinct].join(" ")})`;
  };

  const outer: Domains = new Map();
  for (const [variable, predicates] of Object.entries(pre.nodes)) {
    outer.set(
      variable,
      (variable === ANCHOR ? [anchor] : graph.nodes).filter((node) => fits(node, predicates)),
    );
  }
  const negations = posts.map((post) => {
    const domains = new Map(outer);
    for (const [variable, predicates] of Object.entries(post.nodes)) {
      const pinned = outer.get(variable)?.filter((node) => satisfies(node, predicates));
      domains.set(variable, pinned ?? graph.nodes.filter((node) => fits(node, predicates)));
    }
    const bound = Object.keys(post.nodes).flatMap((variable) =>
      isPreVariable(variable) ? [] : [`(${variable} ${sort})`],
    );
    const negation = `(not ${conjunction(post, domains)})`;
    return bound.length > 0 ? `(forall (${bound.join(" ")}) ${negation})` : negation;
  });
  return [
    ...[...outer.keys()].map((variable) => `(declare-const ${variable} ${sort})`),
    ...[conjunction(pre, outer), ...negations].map((assertion) => `(assert ${assertion})`),
  ].join("\n");
}
