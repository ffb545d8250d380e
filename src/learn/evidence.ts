import { type ActionNode, type DataNode, type GraphNode, isCall, Label } from "../graph/graph.js";
import { controllingTests } from "../graph/guards.js";
import { handlersOf } from "../graph/relations.js";
import { enclosingRegions } from "../graph/surroundings.js";
import { consumersOf, possibleValues } from "../graph/values.js";
import { isCommonMethodName } from "../java/types/facts.js";
import { getterOf, isAccessorName, isGetterName } from "../java/types/idioms.js";
import { BOOLEAN, isUnchecked } from "../java/types/types.js";
import type { Binding } from "../match/search.js";
import type { ExampleSite } from "./sites.js";

/** An action that may be why a conforming example is safe. */
export interface Evidence {
  action: ActionNode;
  /** Lower is likelier. */
  rank: number;
  /**
   * `strong` is believed on one example. `preparation`, a step before the anchor, is believed when the
   * example offers nothing else. `weak` may be incidental, and needs a second example that shares it.
   */
  strength: "strong" | "preparation" | "weak";
}

export interface RuleKind {
  hasFixes: boolean;
  /** The fixes leave the anchor as it is, and add something to it. */
  lacksAction: boolean;
}

type Verdict = [rank: number, strength: Evidence["strength"]];

const TESTS = new Set<string>([Label.nullCheck, Label.comparison, Label.instanceOf]);

const Rank = {
  release: -1,
  guardsAnchor: 0,
  guardsUses: 1,
  test: 2,
  setter: 2.5,
  handler: 3,
  sideTest: 4,
  call: 5,
  testOfNewCall: 6,
  inHandler: 7,
  elsewhere: 9,
};

/** Weighs the actions around one valuation of the precondition. After a fix, only what the fix added counts. */
export class EvidenceFinder {
  /** The example was written to teach, so that nothing in it is taken for an accident. */
  private readonly isDeliberate: boolean;
  private readonly pinned: ActionNode[];
  /** The values that the precondition is about. */
  private readonly subjects: Set<DataNode>;

  constructor(
    private readonly site: ExampleSite,
    binding: Binding,
    private readonly rule: RuleKind,
  ) {
    this.isDeliberate = site.change !== undefined || !rule.hasFixes;
    const nodes: GraphNode[] = [...binding.values()];
    this.pinned = nodes.filter((node) => node.kind === "action");
    const central = this.pinned.filter(
      (action) => this.isDeliberate || action === site.anchor || action.label === Label.catch,
    );
    const values = possibleValues(
      central.flatMap(({ inputs, result }) => [...inputs.map(({ data }) => data), ...(result ? [result] : [])]),
    );
    this.subjects = new Set(values.filter(({ value }) => value === undefined));
  }

  weigh(action: ActionNode): Evidence | undefined {
    // A getter that is called again is no other action than the first call.
    const isPinned = this.pinned.some(
      (other) =>
        other === action ||
        (other.label === action.label && other.result !== undefined && other.result === action.result),
    );
    if (isPinned || (this.site.change && !this.isNew(action))) return undefined;
    const verdict = this.asBlock(action) ?? this.asTest(action) ?? this.asCall(action);
    if (!verdict) return undefined;
    const [rank, strength] = verdict;
    return { action, rank, strength: this.isDeliberate ? "strong" : strength };
  }

  private isNew(action: ActionNode): boolean {
    const { change, anchor } = this.site;
    const tag = change?.tags.get(action);
    if (tag) return true;
    // An old block is new to an anchor that the fix put into it.
    const old = [...(change?.counterparts ?? [])].find(([, twin]) => twin === anchor)?.[0];
    const blocksOf = (node: ActionNode): ActionNode[] => [...enclosingRegions(node), ...handlersOf(node)];
    return (
      old !== undefined &&
      blocksOf(anchor).includes(action) &&
      !blocksOf(old).some((block) => change?.counterparts.get(block) === action)
    );
  }

  private asBlock(action: ActionNode): Verdict | undefined {
    const { anchor } = this.site;
    if (handlersOf(anchor).includes(action)) {
      // A checked exception has to be handled anyway, and a handler for everything is there for something else.
      if (action.caught?.some(isUnchecked)) return [Rank.handler, "strong"];
      return this.isDeliberate ? [Rank.sideTest, "weak"] : undefined;
    }
    if (!enclosingRegions(anchor).includes(action)) return undefined;
    if (action.label === Label.finally) return [Rank.handler, "weak"];
    if (action.label === Label.loop && this.site.change) return [Rank.handler, "weak"];
    if (action.label !== Label.synchronized) return undefined;
    return [Rank.handler, this.pinned.filter(({ label }) => isCall(label)).length > 1 ? "strong" : "weak"];
  }

  private asTest(action: ActionNode): Verdict | undefined {
    const { anchor, graph, change } = this.site;
    const subjects = this.subjectsOf(action);
    const branches = branchesOn(action);
    const isBoolean = action.result?.types.some(({ name }) => name === BOOLEAN.name) ?? false;
    const isQuery = isCall(action.label) && (branches.length > 0 || isBoolean);
    if (subjects.length === 0 || !(isQuery || TESTS.has(action.label))) return undefined;

    const isGuarded = (other: ActionNode): boolean =>
      controllingTests(other.guard).some((test) => branches.includes(test));
    if (subjects.every(({ origin }) => origin === "this"))
      return isGuarded(anchor) && !action.arity ? [Rank.sideTest, "strong"] : undefined;
    if (!isQuery && !change && !subjects.some((subject) => subject === anchor.result)) {
      // A null check of the receiver is about the receiver, not about what the call does.
      if (action.label === Label.nullCheck && isCalledOn(anchor, subjects) && !this.isDeliberate) return undefined;
      return [Rank.sideTest, isGuarded(anchor) ? "strong" : "weak"];
    }
    // Reading a column or an entry is a use of the object, not a question about its state.
    const isQuestion = action.arity === 0 && (isBoolean || isAccessorName(action.label));
    const isRead = isQuery && !isQuestion && subjects.length === 1 && isCalledOn(action, subjects);
    if (isGuarded(anchor)) return [Rank.guardsAnchor, "strong"];
    if (isRead && !change) return [Rank.call, "weak"];

    const takesSubject = (other: ActionNode): boolean =>
      this.subjectsOf(other).some((subject) => subjects.includes(subject));
    const uses = graph.actions.filter((other) => other !== action && takesSubject(other) && isGuarded(other));
    if (uses.length === 0) return [Rank.test, "strong"];
    if (change && !isQuery && uses.every((use) => this.isNew(use))) return [Rank.testOfNewCall, "strong"];
    return [Rank.guardsUses + 0.5 / uses.length, "strong"];
  }

  private asCall(action: ActionNode): Verdict | undefined {
    const { anchor } = this.site;
    const isConstruct = !isCall(action.label);
    const subjects = this.subjectsOf(action);
    const regions = enclosingRegions(action);
    if (isConstruct && !(action.label === Label.new || action.label === Label.throw)) return undefined;
    if (isConstruct && !this.isDeliberate) return undefined;
    // Among like calls, the one with the rarer name and with no result is what the code is there for.
    const vagueness = (isConstruct || isCommonMethodName(action.label) ? 0.2 : 0) + (action.uses.size > 0 ? 0.4 : 0);
    const comesFirst = action.id < anchor.id;

    if (subjects.length > 0 && getterOf(action.label) === anchor.label && comesFirst) return [Rank.setter, "strong"];
    if (subjects.some(({ origin }) => origin !== "this")) {
      const isReceiver = isCalledOn(action, subjects);
      const isRelease =
        this.isDeliberate && isReceiver && !comesFirst && regions.some(({ label }) => label === Label.finally);
      const prepares =
        this.rule.lacksAction && comesFirst && !isGetterName(action.label) && (isReceiver || action.uses.size === 0);
      return [
        (isRelease ? Rank.release : Rank.call) + vagueness + (isReceiver ? 0 : 2.5),
        prepares ? "preparation" : "weak",
      ];
    }
    if (isConstruct) return undefined;
    if (
      regions.some(
        (region) =>
          region.label === Label.catch && (this.pinned.includes(region) || handlersOf(anchor).includes(region)),
      )
    ) {
      const isOnException = action.inputs.some(
        ({ label, data }) => label === "recv" && data.definitions[0]?.label === Label.catch,
      );
      return [(isOnException ? Rank.call : Rank.inHandler) + vagueness, "weak"];
    }
    return this.site.change ? [Rank.elsewhere + vagueness, "weak"] : undefined;
  }

  private subjectsOf({ inputs }: ActionNode): DataNode[] {
    return possibleValues(inputs.map(({ data }) => data)).filter((data) => this.subjects.has(data));
  }
}

/** The conditions that an action's result decides, by itself or through a comparison. */
function branchesOn({ result }: ActionNode): ActionNode[] {
  return (result ? consumersOf(result) : []).flatMap(({ action }) => {
    if (action.label === Label.if || action.label === Label.switch) return [action];
    return TESTS.has(action.label) ? [action, ...branchesOn(action)] : [];
  });
}

function isCalledOn({ inputs }: ActionNode, values: readonly DataNode[]): boolean {
  return inputs.some(
    ({ label, data }) => label === "recv" && possibleValues([data]).some((value) => values.includes(value)),
  );
}
