import type { Splice } from "../edit/render.js";
import type { CallText } from "./method-text.js";

export interface MethodPlace {
  name: string;
  signature: string;
  startLine: number;
  endLine: number;
}

/** A place where a rule fires, as plain data that can be sent from a worker. Lines and columns start at 1. */
export interface Site {
  rule: string;
  line: number;
  column: number;
  endColumn: number;
  /** The anchor's name as it is written. */
  name: string;
  /** The text of the line. */
  code: string;
  method: MethodPlace;
  call: CallText;
  /** How many identical calls of the method were flagged before this one. */
  occurrence: number;
  /** Whether an earlier site of the method is about the very same value, so that one fix mends both. */
  repeats: boolean;
  /** The offset of its statement in the file. */
  statementStart: number;
  /** Whether a declaration around it is `@Generated`. */
  isGenerated: boolean;
  /** Only where edits were asked for. */
  fix?: CheckedEdit;
}

/** A checked edit. It replaces whole lines, the finding's among them, and needs no other change. */
export interface CheckedEdit {
  startLine: number;
  endLine: number;
  /** The new lines, and the old. Neither ends in a line break. */
  text: string;
  original: string;
  /** The same edit by offsets, for whoever can add imports. */
  splice: Splice;
}

/** Lines that could hold a finding, but could not be analysed. Without `lines`, the whole file. */
export interface Gap {
  lines?: LineRange;
  reason: string;
}

/** Both ends are included. */
export type LineRange = readonly [first: number, last: number];
