import { Label } from "../../graph/graph.js";
import { distinct } from "../../support/collections.js";
import type { Examples } from "./examples.js";
import type { Marker } from "./markers.js";

/** Any line may hold these. */
const INCIDENTAL = new Set<string>([Label.return, Label.throw, Label.if]);

/** The examples of each form of the fault, the main one first. That has the fixes, and the lines that name no form. */
export function formsOf(examples: Examples): [Examples, ...Examples[]] {
  const { fixes, markers } = examples;
  const names = distinct(markers.flatMap(({ form, isViolating }) => (isViolating ? (form ?? []) : []))).sort();
  const main = { ...examples, markers: markers.filter(({ form = "" }) => !names.includes(form)) };
  const named = names.map((name) => {
    const own = markers.filter(({ form }) => form === name);
    const shared = main.markers.filter((marker) => !marker.isViolating && own.some((each) => resembles(marker, each)));
    return { ...examples, fixes: [], markers: [...own, ...shared] };
  });
  const [first, ...others] = named;
  const isShown = fixes.length > 0 || main.markers.some(({ isViolating }) => isViolating);
  return isShown || !first ? [main, ...named] : [first, ...others];
}

/** A conforming line that names no form holds for each that it could be taken for. */
function resembles(line: Marker, { isViolating, actions }: Marker): boolean {
  const isShared = (label: string): boolean => !INCIDENTAL.has(label) && actions.some((each) => each.label === label);
  return isViolating && line.actions.some(({ label }) => isShared(label));
}
