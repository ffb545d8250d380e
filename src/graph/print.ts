import { annotationsOf, kindOf, modifiersOf, overriddenIn, returnTypeOf } from "../java/method-traits.js";
import { type JavaType, nameOf, simpleName } from "../java/types/types.js";
import { type ActionNode, type DataNode, type Graph, type GraphNode, isCall, Label, lineOf } from "./graph.js";
import { type Arrow, flowchart } from "./mermaid.js";
import { isOrdered, type OrderLabel, sidesOf } from "./order.js";
import { handlersOf, sourcesOf } from "./relations.js";
import { isLocked, isRepeated } from "./surroundings.js";
import { handlingOf } from "./values.js";

/** Order is a matter of pairs, so it is listed only for methods with at most this many calls and tests. */
const MAX_ORDERED_ACTIONS = 150;

/** One line for each node, with the edges that lead into it, and then what holds at each call. */
export function graphToText(graph: Graph): string {
  const lines = graph.nodes.map((node) => {
    const edges = edgesInto(node).map(({ label, from }) => `${label} ${from}`);
    if (node.kind === "action") edges.push(...handlersOf(node).map((handler) => `throw to ${idOf(handler)}`));
    const place = node.kind === "action" ? `line ${lineOf(graph, node)}` : "";
    const traits = traitsOf(node).length > 0 ? ` [${traitsOf(node).join(", ")}]` : "";
    return `${idOf(node).padEnd(5)} ${place.padEnd(10)} ${captionOf(node)}${traits}${edges.length > 0 ? `  <- ${edges.join(", ")}` : ""}`;
  });
  return `${[graph.method.signature, ...lines].join("\n")}\n`;
}

/** For each call, the order edges that lead into it. Those that follow from others are left out. */
export function orderToText({ actions }: Graph): string {
  const tests = actions.filter((action) => sidesOf(action, true).length > 0);
  const calls = actions.filter(({ label }) => isCall(label) || label === Label.new);
  if (calls.length + tests.length > MAX_ORDERED_ACTIONS)
    return `Order is not listed for a method with over ${MAX_ORDERED_ACTIONS} calls and tests.\n`;
  const sources = [...actions.slice(0, 1), ...calls];
  const lines = calls.flatMap((call) => {
    const all = (label: OrderLabel, among: ActionNode[]): ActionNode[] =>
      among.filter((each) => isOrdered(each, label, call));
    const [ensuring, preceding] = [all("ensures", sources), all("precedes", calls)];
    const latest = (among: ActionNode[]): ActionNode[] =>
      among.filter((each) => !among.some((later) => later.id > each.id && isOrdered(each, "precedes", later)));
    const edges: [OrderLabel, ActionNode[]][] = [
      ["if-true", all("if-true", tests)],
      ["if-false", all("if-false", tests)],
      ["precedes", latest(preceding)],
      [
        "leads-to",
        all("leads-to", sources)
          .filter((each) => !ensuring.includes(each))
          .slice(0, 1),
      ],
      ["ensures", ensuring.slice(0, 1)],
    ];
    const listed = edges.flatMap(([label, from]) => from.map((each) => `${label} ${idOf(each)}`));
    return listed.length > 0 ? [`${idOf(call).padEnd(5)} ${call.label}  <- ${listed.join(", ")}`] : [];
  });
  const heading = "Order (the last calls that precede each call, and the first that leads to or ensures it):";
  return lines.length > 0 ? `${[heading, ...lines].join("\n")}\n` : "";
}

export function graphToMermaid({ nodes, actions }: Graph): string {
  const boxes = nodes.map((node) => ({
    id: idOf(node),
    caption: [captionOf(node), ...traitsOf(node)],
    isData: node.kind === "data",
  }));
  const throws = actions.flatMap((action) =>
    handlersOf(action).map((handler) => ({ from: idOf(action), label: "throw", to: idOf(handler) })),
  );
  return flowchart(boxes, [...nodes.flatMap(edgesInto), ...throws]);
}

function idOf({ kind, id }: GraphNode): string {
  return `${kind === "data" ? "v" : "a"}${id}`;
}

function edgesInto(node: GraphNode): Arrow[] {
  const edge = (label: string, from: GraphNode): Arrow => ({ from: idOf(from), label, to: idOf(node) });
  if (node.kind === "data") {
    return [
      ...node.definitions.map((action) => edge("def", action)),
      ...node.merges.map((data) => edge("merge", data)),
    ];
  }
  const { guard } = node;
  const control = (sourcesOf(node, "dep") ?? []).map((source) =>
    edge(source === guard.test && guard.outcome !== undefined ? `dep(${String(guard.outcome)})` : "dep", source),
  );
  return [...node.inputs.map(({ label, data }) => edge(label, data)), ...control];
}

function captionOf(node: GraphNode): string {
  return node.kind === "data" ? describeData(node) : describeAction(node);
}

/** What a rule can ask of a node, beyond its caption. */
function traitsOf(node: GraphNode): string[] {
  if (node.kind === "data") {
    const { origin, modifiers = [], literal } = node;
    const declared = origin === "field" || modifiers.length > 0 ? [[...modifiers, "field"].join(" ")] : [];
    return [...declared, ...(literal === undefined ? [] : [`is ${literal.replace(/\s+/g, " ")}`])];
  }
  if (node.label === Label.method) return traitsOfMethod(node.graph);
  const { implicit, viaSuper, caught = [], clauseOf } = node;
  const handling = handlingOf(node);
  return [
    implicit && `implicit: ${implicit}`,
    viaSuper && "via super",
    isLocked(node) && "locked",
    isRepeated(node) && "repeated",
    caught.length > 0 && `catches ${namesOf(caught)}`,
    handling && `hands on: ${handling}`,
    clauseOf && `clause of ${idOf(clauseOf)}`,
  ].filter((trait) => typeof trait === "string");
}

function traitsOfMethod({ method, isCalledUnderLock }: Graph): string[] {
  const [kind, overridden, returned] = [kindOf(method), overriddenIn(method), returnTypeOf(method)];
  const annotations = annotationsOf(method).map((name) => `@${name}`);
  return [
    [...annotations, ...modifiersOf(method.syntax), ...(kind === "method" ? [] : [kind])].join(" ") || undefined,
    returned && `returns ${namesOf([returned])}`,
    overridden.length > 0 && `overrides ${namesOf(overridden)}`,
    isCalledUnderLock && "only called under a lock",
  ].filter((trait) => typeof trait === "string");
}

function namesOf(types: readonly JavaType[]): string {
  return types.map((type) => simpleName(nameOf(type))).join(" | ");
}

/** Where an action that is not written out comes from. */
export function describeImplicit(action: ActionNode): string {
  const { graph, implicit, start, end } = action;
  const [line, name] = [lineOf(graph, action), graph.method.file.text.slice(start, end)];
  if (implicit === "caller") return `which every caller of this private method does first`;
  if (implicit === "helper") return `inside the helper \`${name}\`, which line ${line} calls`;
  return implicit === "resource" ? `done for the resource on line ${line}` : `implied by line ${line}`;
}

export function describeData({ value, name, origin, types }: DataNode): string {
  const typeNames = types.map((type) => simpleName(nameOf(type))).join(" & ");
  return `${value?.replace(/\s+/g, " ") ?? name ?? origin}${typeNames && `: ${typeNames}`}`;
}

export function describeAction({ label, declaringType, operator, arity, uses, callee }: ActionNode): string {
  const ignored = arity !== undefined && uses.size === 0 && !callee?.returnsVoid && label !== Label.constructorCall;
  const parts = [
    label + (arity === undefined ? "" : `/${arity}`),
    operator,
    declaringType && simpleName(nameOf(declaringType)),
  ];
  return [...parts, ignored && "(ignored)"].filter(Boolean).join(" ");
}
