import type { ActionNode, Guard } from "./graph.js";

const WHOLE = 1 - 1e-9;

export function rootGuard(): Guard {
  return { parent: undefined, depth: 0, share: 1 };
}

export function narrowGuard(parent: Guard, { share, test, outcome, anyOf }: Omit<Guard, "parent" | "depth">): Guard {
  return { parent, depth: parent.depth + 1, share, test, outcome, anyOf };
}

/**
 * What holds where paths meet. If some path has left the method, the tests that led there still
 * matter: this is how an early exit guards the code after it, just as an `else` would.
 */
export function joinGuards(guards: readonly [Guard, ...Guard[]]): Guard {
  const common = guards.reduce(commonAncestor);
  if (guards.includes(common)) return common;
  let share = 0;
  for (const guard of guards) {
    let part = 1;
    for (let step: Guard | undefined = guard; step && step !== common; step = step.parent) part *= step.share;
    share += part;
  }
  return share >= WHOLE ? common : narrowGuard(common, { share, anyOf: guards });
}

function commonAncestor(first: Guard, second: Guard): Guard {
  let [a, b] = [first, second];
  while (a !== b) {
    if (a.depth < b.depth) [a, b] = [b, a];
    a = a.parent ?? b;
  }
  return a;
}

/** The tests that certainly had this outcome. */
export function testsWithOutcome(guard: Guard, outcome: boolean): ActionNode[] {
  const tests: ActionNode[] = [];
  for (let step: Guard | undefined = guard; step; step = step.parent) {
    if (step.test && step.outcome === outcome) tests.push(step.test);
  }
  return tests;
}

/** The tests that have a say in reaching a guard from one of its ancestors, by default the method's entry. */
export function controllingTests(guard: Guard, from?: Guard): ActionNode[] {
  const tests = new Set<ActionNode>();
  const seen = new Set<Guard | undefined>([from, undefined]);
  const pending: (Guard | undefined)[] = [guard];
  while (pending.length > 0) {
    const step = pending.pop();
    if (!step || seen.has(step)) continue;
    seen.add(step);
    if (step.test) tests.add(step.test);
    pending.push(step.parent);
    for (const member of step.anyOf ?? []) pending.push(member);
  }
  return [...tests];
}
