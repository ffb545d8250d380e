import { idioms } from "../../../java/types/idioms.js";
import { isSubtype } from "../../../java/types/types.js";
import type { Builder, Step } from "../builder.js";
import { type ActionNode, type DataNode, inputOf, isCall, Label } from "../../graph.js";
import { UseSink, type Value } from "../values.js";

const MAX_PIPELINE_STEPS = 12;

/** A loop under construction. However it is written, it takes its source as receiver and defines its element. */
export interface Loop {
  step: Step;
  /** The locals from outside that its body assigns, as they are at the start of a pass. */
  carried: Value[];
  iterator?: DataNode;
  index?: DataNode;
}

/** Recognises `while (it.hasNext())` and `for (i = 0; i < a.size(); i++)` among the actions of a loop's condition. */
export function recogniseIteration(builder: Builder, loop: Loop, condition: ActionNode[], counters: DataNode[]): void {
  const { iteratorTests, iterators, sizes } = idioms();
  for (const action of condition) {
    let source: DataNode | undefined;
    if (iteratorTests.includes(action.label)) {
      const iterator = inputOf(action, "recv");
      source = receiverOf(iterator, iterators);
      if (iterator && source) loop.iterator = iterator;
    } else if (action.label === Label.comparison && action.operator === ">") {
      const index = counters.find((counter) => counter === inputOf(action, "para1"));
      source = index && receiverOf(inputOf(action, "para0"), sizes);
      if (index && source) loop.index = index;
    }
    if (!source) continue;
    builder.connect(loop.step, "recv", { data: source, type: undefined, sink: new UseSink() }, undefined);
    builder.define(loop.step, undefined);
    return;
  }
}

/** Whether a value is a stream with steps, whose elements are not simply those of its source. */
export function isPipeline(data: DataNode): boolean {
  return !receiverOf(data, idioms().streams) && isStream(data);
}

export function isStream(data: DataNode): boolean {
  const { streams, stream } = idioms();
  let upstream: DataNode | undefined = data;
  for (let step = 0; upstream && step < MAX_PIPELINE_STEPS; step++) {
    const definition: ActionNode | undefined = upstream.definitions[0];
    if (upstream.types.some((type) => isSubtype(type, stream))) return true;
    if (definition && streams.includes(definition.label)) return true;
    upstream = upstream.types.length === 0 && definition ? inputOf(definition, "recv") : undefined;
  }
  return false;
}

/** The element of an enclosing loop, if this action fetches it. */
export function currentElement(builder: Builder, action: ActionNode): DataNode | undefined {
  const receiver = inputOf(action, "recv");
  const fetches = ({ iterator, index, step }: Loop): boolean => {
    if (iterator) return iterator === receiver && idioms().iteratorSteps.includes(action.label);
    if (!index || action.inputs.length !== 2 || inputOf(action, "para0") !== index) return false;
    const isRead = !isCall(action.label) || idioms().indexedReads.includes(action.label);
    return isRead && inputOf(step.node, "recv") === receiver;
  };
  return receiver && builder.loops.findLast(fetches)?.step.node.result;
}

function receiverOf(data: DataNode | undefined, names: string[]): DataNode | undefined {
  const definition = data?.definitions.find(({ label }) => names.includes(label.replace(/^\./, "")));
  return definition && inputOf(definition, "recv");
}
