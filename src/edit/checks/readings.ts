import type { Syntax } from "../../java/syntax/syntax.js";
import { parameterFor } from "../../java/types/overloads.js";
import { type JavaType, known, OBJECT } from "../../java/types/types.js";
import { type EditTrial, Version } from "./trial.js";
import { ownCalls } from "./types.js";

const MAX_READINGS = 4;

/**
 * The old code compiled, so an argument of unknown type suits one of the overloads that it was passed to. There is
 * a trial for each of them, and the edit must pass them all.
 */
export function readingsOf(trial: EditTrial): EditTrial[] {
  const { old, edited } = trial;
  const holeAt = (node: Syntax): string | undefined => old.holes.find(({ nodes }) => nodes.includes(node))?.name;
  const argumentsOf = (call: Syntax): readonly Syntax[] => call.field("arguments")?.children ?? [];
  const isVague = (arg: Syntax): boolean =>
    !!holeAt(arg) && !/^(lambda_expression|method_reference)$/.test(arg.type) && !old.typing.typeOf(arg);
  const call = ownCalls(old, edited).find((each) => argumentsOf(each).some(isVague));
  const callees = call ? old.typing.calleesOf(call).filter((callee, i) => i === 0 || callee.isContender) : [];
  if (!call || callees.length === 0 || callees.length > MAX_READINGS) return [trial];
  return callees.map((callee) => {
    const types = new Map<Syntax, JavaType>();
    argumentsOf(call).forEach((arg, i) => {
      const type = known(parameterFor(callee, i));
      if (!isVague(arg) || !type || type.name === OBJECT || type.args.length > 0 || callee.facts.varargs) return;
      const places = [...old.holes, ...edited.holes].filter(({ name }) => name === holeAt(arg));
      const at = places[0]?.nodes.indexOf(arg) ?? 0;
      for (const node of places.flatMap(({ nodes }) => nodes[Math.max(0, at)] ?? [])) types.set(node, type);
    });
    const read = ({ file, method, roots, holes }: Version): Version => new Version(file, method, roots, holes, types);
    return { ...trial, old: read(old), edited: read(edited) };
  });
}
