import { nameOf, simpleName } from "../java/types/types.js";
import { type ActionNode, type DataNode, type Graph, type GraphNode, Label, lineOf } from "./graph.js";
import { type Arrow, flowchart } from "./mermaid.js";
import { handlersOf, sourcesOf } from "./relations.js";

/** One line for each node, with the edges that lead into it. */
export function graphToText(graph: Graph): string {
  const lines = graph.nodes.map((node) => {
    const edges = edgesInto(node).map(({ label, from }) => `${label} ${from}`);
    if (node.kind === "action") edges.push(...handlersOf(node).map((handler) => `throw to ${idOf(handler)}`));
    const place = node.kind === "action" ? `line ${lineOf(graph, node)}` : "";
    return `${idOf(node).padEnd(5)} ${place.padEnd(10)} ${captionOf(node)}${edges.length > 0 ? `  <- ${edges.join(", ")}` : ""}`;
  });
  return `${[graph.method.signature, ...lines].join("\n")}\n`;
}

export function graphToMermaid({ nodes, actions }: Graph): string {
  const boxes = nodes.map((node) => ({ id: idOf(node), caption: captionOf(node), isData: node.kind === "data" }));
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
