import type { Identity } from "./identity.js";

const VERSION = "v1";

/** A hidden note to Precedent's later self. It counts only as the last line of a body. */
export function marker(kind: string, ...values: string[]): string {
  const encoded = values.map((value) => encodeURIComponent(value).replaceAll("--", "-%2D"));
  return ["<!--", `precedent:${VERSION}`, kind, ...encoded, "-->"].join(" ");
}

/** Anyone can type a marker, so read only the bodies that Precedent wrote. */
export function readMarker(body: string, kind: string): string[] | undefined {
  const text = body.trimEnd();
  const lastLine = text.slice(text.lastIndexOf("\n") + 1);
  const opening = `<!-- precedent:${VERSION} ${kind} `;
  if (!lastLine.startsWith(opening) || !lastLine.endsWith(" -->")) return undefined;
  try {
    return lastLine.slice(opening.length).split(" ").slice(0, -1).map(decodeURIComponent);
  } catch {
    return undefined;
  }
}

export function findingMarker(rule: string, { fingerprint, code, place, method }: Identity): string {
  return marker("finding", rule, fingerprint, code, place, method);
}

export function readFindingMarker(body: string): { rule: string; identity: Identity } | undefined {
  const [rule, fingerprint, code, place, method] = readMarker(body, "finding") ?? [];
  if (!rule || !fingerprint || !code || !place || !method) return undefined;
  return { rule, identity: { fingerprint, code, place, method } };
}
