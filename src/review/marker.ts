import type { Identity } from "./identity.js";

const VERSION = "v1";

type MarkerKind = "finding" | "review" | "reply" | "proposal";

/** A hidden note to Precedent's later self. It counts only as the last line of a body. */
export function marker(kind: MarkerKind, ...values: string[]): string {
  const encoded = values.map((value) => encodeURIComponent(value).replaceAll("--", "-%2D"));
  return ["<!--", `precedent:${VERSION}`, kind, ...encoded, "-->"].join(" ");
}

/** Anyone can type a marker, so read only the bodies that Precedent wrote. */
export function readMarker(body: string, kind: MarkerKind): string[] | undefined {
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

export interface MarkedFinding {
  rule: string;
  identity: Identity;
}

const VALUES_PER_FINDING = 5;

/** The findings that a comment also names follow its own, where a reader that expects only one passes over them. */
export function findingMarker(
  rule: string,
  identity: Identity,
  companions: readonly { rule: { id: string }; identity: Identity }[] = [],
): string {
  const valuesOf = (id: string, { fingerprint, code, place, method }: Identity): string[] => [
    id,
    fingerprint,
    code,
    place,
    method,
  ];
  const others = companions.flatMap((companion) => valuesOf(companion.rule.id, companion.identity));
  return marker("finding", ...valuesOf(rule, identity), ...others);
}

/** The finding that a comment is placed on. */
export function readFindingMarker(body: string): MarkedFinding | undefined {
  return readMarkedFindings(body)[0];
}

export function readMarkedFindings(body: string): MarkedFinding[] {
  const values = readMarker(body, "finding") ?? [];
  const findings: MarkedFinding[] = [];
  for (let at = 0; ; at += VALUES_PER_FINDING) {
    const [rule, fingerprint, code, place, method] = values.slice(at, at + VALUES_PER_FINDING);
    if (!rule || !fingerprint || !code || !place || !method) return findings;
    findings.push({ rule, identity: { fingerprint, code, place, method } });
  }
}
