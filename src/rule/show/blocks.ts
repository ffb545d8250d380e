// Rewrites a pattern so that everything which Java says with a block is a block.

import { Label } from "../../graph/graph.js";
import type { EdgeLabel } from "../../graph/relations.js";
import { ANCHOR, ANY_ACTION, type Edge, type Pattern, type PredicateName, type Variable } from "../formula.js";
import { Scene } from "./scene.js";
import { isBlock } from "./vocabulary.js";

export interface Draft {
  scene: Scene;
  /** For a `while` loop: the test in its head, and the outcome that keeps it going. */
  conditions: Map<Variable, { test: Variable; outcome: boolean }>;
  /** For each node that was added: the node or the edge that it stands for, and what it leaves unsaid. */
  added: Map<Variable, { source: Edge | [Variable, PredicateName]; remark?: string }>;
  /** The edges and predicates that the added nodes stand for. */
  spelled: (Edge | [Variable, PredicateName])[];
}

const ENCLOSING: EdgeLabel[] = ["encloses", "always", "sometimes", "dep"];

export function withBlocks({ nodes, edges }: Pattern): Draft {
  const pattern = { nodes: { ...nodes }, edges: [...edges] };
  const draft: Draft = { scene: new Scene(pattern), conditions: new Map(), added: new Map(), spelled: [] };
  for (const step of [foldConditions, findLoopConditions, addGuardedUses, addSurroundings]) {
    step(draft, pattern);
    draft.scene = new Scene(pattern);
  }
  return draft;
}

/** An `<if>` on the result of a test says what `if-true` and `if-false` say. */
function foldConditions({ scene }: Draft, pattern: Pattern): void {
  for (const branch of scene.actions.filter((action) => scene.at(action).label?.join() === Label.if)) {
    const [[condition, ...others], sides] = [scene.into(branch), scene.outOf(branch, "then", "else")];
    if (condition?.label !== "cond" || others.length > 0 || sides.length === 0) continue;
    const { from: value } = condition;
    const definitions = scene.into(value, "def");
    const replaced = [condition, ...sides, ...definitions];
    const isAll = pattern.edges.every(
      (edge) => replaced.includes(edge) || ![edge.from, edge.to].some((end) => end === branch || end === value),
    );
    const isPlain = Object.keys(scene.at(branch)).length === 1 && Object.keys(scene.at(value)).length === 0;
    if (!isAll || !isPlain || definitions.length === 0 || branch === ANCHOR) continue;
    pattern.nodes = Object.fromEntries(
      Object.entries(pattern.nodes).filter(([each]) => each !== branch && each !== value),
    );
    pattern.edges = pattern.edges.filter((edge) => !replaced.includes(edge));
    for (const { from } of definitions)
      for (const { label, to } of sides)
        pattern.edges.push({ from, label: label === "then" ? "if-true" : "if-false", to });
  }
}

/** A test that guards a loop, or what runs on every pass, from inside it can only be that loop's condition. */
function findLoopConditions({ scene, conditions }: Draft, pattern: Pattern): void {
  for (const loop of scene.actions.filter((action) => scene.labelOf(action) === Label.loop)) {
    const always = scene.outOf(loop, "always").map(({ to }) => to);
    const guard = always
      .filter((test) => !isBlock(scene.labelOf(test)) && scene.outOf(test, "def").length === 0)
      .flatMap((test) => scene.outOf(test, "if-true", "if-false"))
      .find(({ to }) => to === loop || always.includes(to));
    if (!guard) continue;
    conditions.set(loop, { test: guard.from, outcome: guard.label === "if-true" });
    const inside = [loop, ...scene.outOf(loop, ...ENCLOSING).map(({ to }) => to)];
    pattern.edges = pattern.edges.filter(
      ({ from, label, to }) => !(from === guard.from && label === guard.label && inside.includes(to)),
    );
  }
}

/** `uses-if-true` is shown by a use of the result under the test. */
function addGuardedUses({ scene, added, spelled }: Draft, pattern: Pattern): void {
  for (const edge of scene.edges.filter(({ label }) => label.startsWith("uses-if-"))) {
    const [use, result = `${edge.to} result`] = [`${edge.to} use`, scene.outOf(edge.to, "def")[0]?.to];
    if (!(result in pattern.nodes)) {
      pattern.nodes[result] = {};
      pattern.edges.push({ from: edge.to, label: "def", to: result });
    }
    if (!added.has(use)) pattern.edges.push({ from: result, label: "recv", to: use });
    pattern.nodes[use] = { label: [ANY_ACTION] };
    pattern.edges.push({ from: edge.from, label: edge.label === "uses-if-true" ? "if-true" : "if-false", to: use });
    added.set(use, { source: edge, remark: "and so for every use" });
    spelled.push(edge);
  }
}

/** A lock, a loop or a `finally` that a predicate or an edge only implies. */
function addSurroundings({ scene, added, spelled }: Draft, pattern: Pattern): void {
  const surround = (
    action: Variable,
    label: string,
    source: Edge | [Variable, PredicateName],
    remark?: string,
  ): Variable => {
    const isThere = scene.into(action, ...ENCLOSING).some(({ from }) => scene.labelOf(from) === label);
    const block = `${label} block`;
    if (isThere || scene.labelOf(action) === Label.method) return block;
    pattern.nodes[block] = { label: [label] };
    pattern.edges.push({ from: block, label: label === Label.if ? "then" : "encloses", to: action });
    added.set(block, { source, ...(remark && { remark }) });
    return block;
  };
  for (const action of scene.actions) {
    const { locked, repeated, within } = scene.at(action);
    if (scene.labelOf(action) === Label.method) continue;
    const isGuarded = scene.into(action, "if-true", "if-false", "then", "else", "guards").length > 0;
    if (locked) surround(action, Label.synchronized, [action, "locked"], "or under any other lock");
    if (repeated)
      surround(action, Label.loop, [action, "repeated"], "any loop, or a lambda that runs for each element");
    if (locked) spelled.push([action, "locked"]);
    if (repeated) spelled.push([action, "repeated"]);
    if (within?.every((label) => isBlock(label) && label !== Label.method && label !== Label.try)) {
      for (const label of within) if (label !== Label.if || !isGuarded) surround(action, label, [action, "within"]);
      spelled.push([action, "within"]);
    }
    for (const edge of scene.into(action, "ensures")) surround(action, Label.finally, edge);
    for (const edge of isGuarded ? [] : scene.into(action, "sometimes")) {
      const block = surround(action, Label.if, edge);
      if (block in pattern.nodes) pattern.edges.push({ from: edge.from, label: "encloses", to: block });
    }
  }
}
