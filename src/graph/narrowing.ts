import type { JavaType } from "../java/types/types.js";
import { type DataNode, type Input, Label } from "./graph.js";
import { isOrdered } from "./order.js";

/** The types that a value has at one of its uses. Those from a cast or a pattern on another path do not count. */
export function typesAt(data: DataNode, { action: use, type: written }: Input): JavaType[] {
  const isShown = ({ name }: JavaType): boolean =>
    name === written?.name ||
    data.consumers.some(
      ({ action }) =>
        action.declaringType?.name === name &&
        ((action.label === Label.cast && isOrdered(action, "precedes", use)) ||
          (action.label === Label.instanceOf && isOrdered(action, "if-true", use))),
    );
  return data.types.filter((type) => !data.narrowed?.includes(type.name) || isShown(type));
}
