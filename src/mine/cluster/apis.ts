import { type ActionNode, isCall, Label } from "../../graph/graph.js";
import { typeFacts } from "../../java/types/facts.js";
import { nameOf, simpleName } from "../../java/types/types.js";
import { distinct } from "../../support/collections.js";
import { ownerOf } from "../../learn/search/heads.js";

export const UNKNOWN_OWNER = "?";

/** Such as `File.delete`, `new Integer` or `catch IOException`. Simple names, since packages move over the years. */
export function apiOf(action: ActionNode): string | undefined {
  const { label } = action;
  if (label !== Label.new && label !== Label.catch && !isCall(label)) return undefined;
  const owner = ownerOf(action);
  const ownerName = owner ? simpleName(nameOf(owner)) : UNKNOWN_OWNER;
  return isCall(label) ? `${ownerName}.${label}` : `${label.slice(1, -1)} ${ownerName}`;
}

/** Whether a call goes to a library that the facts describe, which no commit of the project can have changed. */
export function isLibraryCall(action: ActionNode): boolean {
  const owner = ownerOf(action);
  return owner !== undefined && !owner.source && typeFacts(nameOf(owner)) !== undefined;
}

export function splitApi(api: string): [owner: string, names: string[]] {
  const dot = api.lastIndexOf(".");
  return [api.slice(0, Math.max(dot, 0)), api.slice(dot + 1).split("/")];
}

/** `Logger.error/warn` for those two, and the reverse. */
export function joinApis(apis: readonly string[]): string {
  const [first = "", ...others] = distinct(apis).sort();
  return [first, ...others.flatMap((api) => splitApi(api)[1])].join("/");
}

export function apisIn(api: string): string[] {
  const [owner, names] = splitApi(api);
  return owner ? names.map((name) => `${owner}.${name}`) : [api];
}
