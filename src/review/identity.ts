import type { Site } from "../analysis/site.js";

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

const [FNV_OFFSET, FNV_PRIME] = [0xcbf29ce484222325n, 0x100000001b3n];

/** 64-bit FNV-1a. A forged collision gains nothing that a suppression would not, and node:crypto is slow to load. */
function digest(length: number, ...parts: unknown[]): string {
  let hash = FNV_OFFSET;
  for (const byte of Buffer.from(JSON.stringify(parts))) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * FNV_PRIME);
  return (hash ^ (hash >> 32n)).toString(16).padStart(16, "0").slice(-length);
}
