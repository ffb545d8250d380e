import { createHash } from "node:crypto";
import type { Site } from "./site.js";

/**
 * What a finding is recognised by after another push. No part depends on line numbers, layout or
 * comments. They are stored in posted comments, so a change here needs a new marker version.
 */
export interface Identity {
  /** The rule, file, method and call; unique among the findings of a review. */
  fingerprint: string;
  /** The call alone, which outlasts the renaming of its method or file. */
  code: string;
  /** The file, the method and the statements around the call, which outlast an edit of the call. */
  place: string;
  /** The method's name. */
  method: string;
}

export function identify(site: Site, path: string): Identity {
  return {
    fingerprint: digest(16, site.rule, path, site.method.signature, site.call.tokens, site.occurrence),
    code: digest(8, site.call.tokens),
    place: digest(8, path, site.method.name, site.call.before, site.call.after),
    method: methodKey(site.method.name),
  };
}

export function methodKey(name: string): string {
  return digest(8, name);
}

/** Another fingerprint for a finding whose own is taken. */
export function nextFingerprint(fingerprint: string): string {
  return digest(16, fingerprint);
}

function digest(length: number, ...parts: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, length);
}
