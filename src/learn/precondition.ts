import { type ActionNode, isCall, Label } from "../graph/graph.js";
import { consumersOf, isThrowLabel } from "../graph/relations.js";
import { isCommonMethodName, typeFacts } from "../java/facts.js";
import { idioms, startsWithWords, wordsOf } from "../java/idioms.js";
import { isPrimitive } from "../java/types.js";
import { ANCHOR, type Predicates, type TypePattern } from "../rule/formula.js";
import { libraryName, widenedFor } from "../rule/type-patterns.js";
import { replacedConstants } from "./change.js";
import { distinct, sortedBy } from "./collections.js";
import {
  anchored,
  isTellingThrow,
  joinOf,
  leastParts,
  mayHold,
  type Part,
  predicateParts,
  render,
  type Rendered,
  valuesAt,
} from "./parts.js";
import { passesException } from "./reasons.js";
import { apiType, introduces, withSiblings } from "./receivers.js";
import type { Site } from "./sites.js";
import {
  actionOf,
  actionsOf,
  dataOf,
  hasOneLabel,
  isFlow,
  type Sketch,
  type SketchEdge,
  type SketchNode,
} from "./sketch.js";

/** Constructs that a fix rewrites in passing. They are kept only where they connect what matters. */
const INCIDENTAL = new Set<string>([
  Label.if,
  Label.return,
  Label.throw,
  Label.break,
  Label.store,
  Label.lambda,
  Label.finally,
  "!",
  "&&",
  "||",
]);

const BLOCKS = new Set<string>([Label.loop, Label.catch, Label.synchronized]);
const MAX_LISTED_TYPES = 4;

/** What the violating examples share, reduced to what their fixes were about. */
export class Precondition {
  private readonly anchor: number;
  private readonly core: number[];
  private readonly essential: Part[];
  private taken: Part[] = [];
  private rejected: Site[] = [];

  /** `sketch` has one member for each of `sites`, in their order. */
  constructor(
    private readonly sketch: Sketch,
    private readonly sites: readonly Site[],
  ) {
    this.anchor = sketch.nodes.findIndex(({ pin }) => pin === ANCHOR);
    this.core = this.connectedChanges();
    this.essential = [...this.core.flatMap((node) => this.partsOf(node)), ...this.neededFeeds(), ...this.anchorParts()];
  }

  get current(): Rendered {
    return this.render(this.taken);
  }

  /** Takes back as little of the common subgraph as keeps out all of these that it can keep out. */
  narrow(conforming: readonly Site[]): void {
    if (conforming.length === 0) return;
    const optional = this.optionalParts();
    const rejects = (parts: readonly Part[]): ((site: Site) => boolean) => {
      const { pattern } = this.render(parts);
      return (site) => !mayHold(pattern, site, anchored(site));
    };
    this.rejected = distinct([...this.rejected, ...conforming]).filter(rejects(optional));
    this.taken = leastParts(optional, (parts) => this.rejected.every(rejects(parts)));
  }

  private render(parts: readonly Part[]): Rendered {
    const isGiven = (edge: SketchEdge): boolean => {
      if (isThrowLabel(edge.label)) return isTellingThrow(edge, this.sketch);
      return isFlow(edge) || !(this.isCondition(edge.to) || ["feeds", "always", "sometimes"].includes(edge.label));
    };
    return render(this.sketch, [...this.essential, ...parts], isGiven, "x");
  }

  /** The anchor, the actions that every fix changed, and those on the paths between them. */
  private connectedChanges(): number[] {
    const { nodes, edges } = this.sketch;
    const isKept = (node: SketchNode): boolean =>
      isChanged(node) && hasOneLabel(node) && !INCIDENTAL.has(actionOf(node)?.label ?? "");
    const isHandlerOfAnchor = (i: number): boolean =>
      actionOf(nodes[i])?.label === Label.catch &&
      edges.some(({ from, label, to }) => from === i && label === "encloses" && to === this.anchor);
    const changed = nodes.flatMap((node, i) =>
      i === this.anchor || isKept(node) || (this.lacksException() && isHandlerOfAnchor(i)) ? [i] : [],
    );
    const paths = edges.filter((edge) => isFlow(edge) || (edge.label === "guards" && changed.includes(edge.to)));
    const after = reachable(changed, paths);
    const before = reachable(
      changed,
      paths.map(({ from, label, to }) => ({ from: to, label, to: from })),
    );
    return nodes.flatMap((node, i) =>
      actionOf(node) && (i === this.anchor || hasOneLabel(node)) && after.has(i) && before.has(i) ? [i] : [],
    );
  }

  /** Whether the fixes hand the anchor an exception that was already there, so that its handler is part of the fault. */
  private lacksException(): boolean {
    const edits = this.editsOf(this.anchor);
    return edits.length > 0 && edits.every(({ old, twin }) => twin && passesException(twin) && !passesException(old));
  }

  private partsOf(action: number): Part[] {
    const { sketch } = this;
    const node = sketch.nodes[action];
    const label = actionOf(node)?.label;
    const parts: Part[] = [{ action }];
    // An unchanged call stands for all its overloads; a changed one may be wrong in just this form.
    const mattersHow = action === this.anchor || node?.tags.includes("changed");
    if (isChanged(node) && mattersHow && !this.takesAnyArity(action) && !this.lacksException())
      parts.push(...predicateParts(sketch, action, "arity"));
    if (label === Label.loop && node && isChanged(node)) {
      const passes = sketch.edges.filter(
        (edge) =>
          edge.from === action && !this.isCondition(edge.to) && (edge.label === "always" || edge.label === "sometimes"),
      );
      parts.push(...predicateParts(sketch, action, "effects"), ...passes.map((edge) => ({ edge })));
    }
    if (this.isIntermediate(action))
      parts.push(
        ...predicateParts(sketch, action, "takers"),
        ...(action === this.anchor ? predicateParts(sketch, action, "result") : []),
      );
    if (label === Label.comparison) parts.push(...predicateParts(sketch, action, "operator"));
    for (const { value, label: role } of valuesAt(sketch, action)) {
      if (role === "recv" && action !== this.anchor && label && isCall(label))
        parts.push(...typePart(value, lenient(this.receiverType(action, value))));
      else if (role === "def" && label === Label.catch)
        parts.push(...(action === this.anchor ? predicateParts(sketch, value, "type") : []));
      else if (role !== "def" && role !== "recv") parts.push(...this.argumentParts(action, value));
    }
    return parts;
  }

  /** A removed call whose result served only the rest of the idiom. Code that needs it for more cannot be fixed alike. */
  private isIntermediate(action: number): boolean {
    const edits = this.editsOf(action);
    return (
      edits.length > 0 &&
      edits.every(({ old, twin, position }) => {
        const idiom = this.core
          .filter((node) => isChanged(this.sketch.nodes[node]))
          .map((node) => this.sketch.nodes[node]?.members[position]);
        return (
          !twin && isCall(old.label) && old.takers.size > 0 && [...old.takers].every((taker) => idiom.includes(taker))
        );
      })
    );
  }

  private argumentParts(action: number, value: number): Part[] {
    const { sketch } = this;
    const label = actionOf(sketch.nodes[action])?.label ?? "";
    const data = dataOf(sketch.nodes[value]);
    const edits = this.editsOf(action);
    const isOperator = !isCall(label) && label !== Label.new && label !== Label.concat;
    const isReplaced =
      edits.length > 0 &&
      edits.every(
        ({ old, twin, position }) =>
          twin && replacedConstants(old, twin).some((constant) => constant === data[position]),
      );
    const { value: values, type } = joinOf(sketch.nodes[value]);
    if (
      isReplaced &&
      edits.every(({ twin, old }) =>
        twin?.inputs.some((input) =>
          old.inputs.some(
            (was) => was.data.value !== undefined && was.data.value === input.data.value && was.label !== input.label,
          ),
        ),
      )
    ) {
      return predicateParts(sketch, value, "constant");
    }
    const isDropped =
      edits.length > 1 && edits.every(({ twin }) => !twin) && values?.length === 1 && this.isDroppedConstant(values);
    if (values && (isReplaced || isDropped || (isOperator && values.length === 1)))
      return predicateParts(sketch, value, "value");
    const isObject = data.every(({ types }) => !types.some(isPrimitive));
    if (label === Label.comparison && edits.length > 0 && isObject && this.core.length === 1)
      return typePart(value, type);
    return type?.subtypeOf && this.dependsOnOverload(action) ? typePart(value, lenient(type)) : [];
  }

  /** As the empty string in `equals("")`, which no fix has any more. */
  private isDroppedConstant([text]: string[]): boolean {
    const isNew = (site: Site, action: ActionNode): boolean => site.change?.tags.get(action) === "added";
    return this.sites.every(
      (site) =>
        !site.change?.after.actions.some(
          (action) => isNew(site, action) && action.inputs.some(({ data }) => data.value === text),
        ),
    );
  }

  /** Whether the fixes' replacement accepts fewer kinds of argument than the call did. */
  private dependsOnOverload(action: number): boolean {
    const edits = this.editsOf(action);
    return (
      edits.length > 0 &&
      !this.lacksException() &&
      edits.every(({ old, twin, site }) => {
        const successors = twin
          ? twin.arity === old.arity
            ? []
            : [twin]
          : this.addedCalls(site).filter(({ arity }) => arity === old.arity);
        const overloads = old.callee?.overloads ?? 1;
        return (
          overloads > 1 &&
          successors.length > 0 &&
          successors.every(({ callee }) => (callee?.overloads ?? overloads) < overloads)
        );
      })
    );
  }

  /** A call that was replaced in several of its forms is taken to be wrong in all. */
  private takesAnyArity(action: number): boolean {
    const arities = joinOf(this.sketch.nodes[action]).arity ?? [];
    return arities.length > 1 && this.editsOf(action).every(({ old, twin }) => !twin || twin.arity === old.arity);
  }

  private anchorParts(): Part[] {
    const { sketch, anchor } = this;
    const actions = actionsOf(sketch.nodes[anchor]);
    const { outputIgnored, result, never } = joinOf(sketch.nodes[anchor]);
    const parts: Part[] = [];
    const add = (predicates: Predicates): number => parts.push({ node: anchor, predicates });
    const edits = this.editsOf(anchor, true);
    const returnsValue = actions.every(({ callee }) => !callee?.returnsVoid);
    const isAboutResult =
      edits.length > 0
        ? edits.every(({ old, twin }) => !twin || twin.uses.size > old.uses.size)
        : actions.some(({ callee }) => callee);
    if (outputIgnored && returnsValue && isAboutResult) add({ outputIgnored });

    // What the fixes newly do with the result says what was wrong with it.
    const takers = edits.map(({ twin, site }) =>
      (twin?.result ? consumersOf(twin.result) : [])
        .map(({ action }) => action)
        .filter((action) => site.change?.tags.has(action)),
    );
    const lacksAction = edits.length > 0 && edits.every(({ twin }) => twin) && !isChanged(sketch.nodes[anchor]);
    const isReleased =
      lacksAction && takers.every((added) => added.some(({ label, uses }) => isCall(label) && uses.size === 0));
    if (
      !isReleased &&
      result?.includes("dereferenced") &&
      takers.some((added) => added.some(({ label }) => label === Label.nullCheck))
    )
      add({ result: ["dereferenced"] });
    else if (
      lacksAction &&
      never?.includes("escapes") &&
      (isReleased || actions[0]?.label === Label.catch || takers.every((added) => added.length > 0))
    )
      add({ never: ["escapes"] });

    const { declaringType } = joinOf(sketch.nodes[anchor]);
    const releases = takers
      .flat()
      .filter(({ label, uses }) => isCall(label) && uses.size === 0)
      .map(({ label }) => label);
    if (isReleased && declaringType?.exactly)
      add({ declaringType: { exactly: withSiblings(declaringType.exactly, releases) } });
    const produced = valuesAt(sketch, anchor).find(({ label }) => label === "def");
    const resource = isReleased && produced && !declaringType ? joinOf(sketch.nodes[produced.value]).type : undefined;
    for (const { value, label } of valuesAt(sketch, anchor)) {
      if (label === "def" && resource) parts.push(...typePart(value, resource));
      if (label !== "recv" || !actions.every((action) => isCall(action.label))) continue;
      const type = this.receiverType(anchor, value);
      const names = actions.map((action) => action.label);
      parts.push(
        ...typePart(
          value,
          type && (this.isDistinctive(names) || (resource && !resource.orUnknown)) && introduces(type, names)
            ? lenient(type)
            : type,
        ),
      );
    }
    return parts;
  }

  /** Whether the pattern is unlikely to be about another type, even where the receiver's is unknown. */
  private isDistinctive(names: string[]): boolean {
    const others = this.core.flatMap((node) =>
      node === this.anchor ? [] : (actionOf(this.sketch.nodes[node])?.label ?? []),
    );
    // A name of several words is telling enough along with the overload that the fixes chose.
    const hasOtherOverload = this.editsOf(this.anchor).some(({ old, twin }) => (twin?.arity ?? 0) > (old.arity ?? 0));
    const isAmbiguous = (name: string): boolean =>
      isCommonMethodName(name) && (wordsOf(name).length === 1 || !hasOtherOverload);
    return !names.some(isAmbiguous) || others.some((label) => isCall(label) || label === Label.comparison);
  }

  private receiverType(action: number, value: number): TypePattern | undefined {
    const replacements = this.sites.flatMap((site) => this.addedCalls(site).map(({ label }) => label));
    const names = actionsOf(this.sketch.nodes[action]).map(({ label }) => label);
    const isInEveryFix = (name: string): boolean =>
      this.sites.every((site) => !site.change || this.addedCalls(site).some(({ label }) => label === name));
    return apiType({
      values: dataOf(this.sketch.nodes[value]),
      names,
      replacements: distinct(replacements).filter(isInEveryFix),
    });
  }

  /** Where one changed action works on something made from another's result, by steps that differ. */
  private neededFeeds(): Part[] {
    const { edges } = this.sketch;
    const isAvailable = (node: number): boolean => this.core.includes(node) || !actionOf(this.sketch.nodes[node]);
    const paths = edges.filter((edge) => isFlow(edge) && isAvailable(edge.from) && isAvailable(edge.to));
    const isResult = (value: number): boolean => paths.some(({ label, to }) => label === "def" && to === value);
    const feeds = edges.filter(({ label, from, to }) => label === "feeds" && isResult(from) && this.core.includes(to));
    const needed = feeds.reduce((kept, edge) => {
      const rest = kept.filter((other) => other !== edge);
      return reachable([edge.from], [...paths, ...rest]).has(edge.to) ? rest : kept;
    }, feeds);
    return needed.map((edge) => ({ edge }));
  }

  /** The least plausible first. Being under some `if`, or the origin of a value, is never offered. */
  private optionalParts(): Part[] {
    const { sketch, anchor } = this;
    const indices = sortedBy(sketch.nodes.keys(), (i) => -(sketch.nodes[i]?.distance ?? 0));
    const isMeaningful = (node: SketchNode | undefined): boolean => {
      const label = actionOf(node)?.label;
      return label !== undefined && (label === Label.if || !INCIDENTAL.has(label));
    };
    const actions = indices.filter((i) => isMeaningful(sketch.nodes[i]) && !this.core.includes(i));
    const each = (...names: Parameters<typeof predicateParts>[2][]): Part[] =>
      indices.flatMap((i) => predicateParts(sketch, i, ...names));
    const edges = (...labels: string[]): Part[] =>
      sketch.edges.filter(({ label }) => labels.includes(label)).map((edge) => ({ edge }));
    const isReceiver = (i: number): boolean =>
      valuesAt(sketch, anchor).some(({ value, label }) => value === i && label === "recv");
    const values = indices.filter((i) => !isReceiver(i));
    const typesOf = (i: number): TypePattern[] => {
      const { type } = joinOf(sketch.nodes[i]);
      const names = distinct(
        dataOf(sketch.nodes[i]).flatMap(({ types }) => (types.length > 0 ? libraryName(types) : [])),
      );
      const listed =
        names.length > 1 && names.length <= MAX_LISTED_TYPES && names.every(typeFacts)
          ? widenedFor(
              dataOf(sketch.nodes[i]).map(({ types }) => types),
              { subtypeOf: names.sort() },
            )
          : undefined;
      return [listed, type].filter((each) => each !== undefined);
    };
    const strictTypes = indices.flatMap((i) =>
      (isReceiver(i) ? [this.receiverType(anchor, i)] : typesOf(i)).flatMap((type) =>
        type?.orUnknown ? [] : typePart(i, type),
      ),
    );
    const results = indices.filter((i) => actionsOf(sketch.nodes[i]).some(({ arity }) => arity !== undefined));
    const actionParts = (keeps: (node: SketchNode | undefined) => boolean): Part[] =>
      actions.filter((i) => keeps(sketch.nodes[i])).flatMap((action) => this.takeBack(action));
    const isBlock = (node: SketchNode | undefined): boolean => BLOCKS.has(actionOf(node)?.label ?? "");
    return [
      ...each("value").filter((part) => "node" in part && part.predicates.value?.length === 1),
      ...strictTypes,
      ...edges("feeds"),
      ...actionParts(isBlock),
      ...actionParts((node) => !hasOneLabel(node)),
      ...results.flatMap((i) => predicateParts(sketch, i, "never", "result")),
      ...actionParts((node) => hasOneLabel(node) && !isBlock(node)),
      ...results.flatMap((i) => (joinOf(sketch.nodes[i]).takers === 1 ? predicateParts(sketch, i, "takers") : [])),
      ...each("operator", "declaringType"),
      ...values.flatMap((i) => typesOf(i).flatMap((type) => typePart(i, lenient(type)))),
      ...each("arity", "effects"),
      ...edges("always", "sometimes"),
      ...predicateParts(sketch, anchor, "outputIgnored"),
      ...indices
        .filter(isReceiver)
        .flatMap((i) => typesOf(i).flatMap((type) => (type.subtypeOf ? typePart(i, lenient(type)) : []))),
    ];
  }

  /** Which getter the examples happen to call on an object is chance; that they read from it may not be. */
  private takeBack(action: number): Part[] {
    const { nodes, edges } = this.sketch;
    const labels = actionsOf(nodes[action]).map(({ label }) => label);
    const isProducer = reachable([action], edges.filter(isFlow)).has(this.anchor);
    if (isProducer || !labels.every(isCall)) return [{ action }];
    const { getter } = idioms().setterPrefix;
    if (labels.every((label) => label !== getter && startsWithWords(label, getter)))
      return [{ action, label: [`${getter}*`] }];
    return hasOneLabel(nodes[action]) ? [{ action }] : [];
  }

  /** The member of each fix that changed it, with what it became. */
  private editsOf(
    action: number,
    evenIfUnchanged = false,
  ): { site: Site; old: ActionNode; twin: ActionNode | undefined; position: number }[] {
    if (!evenIfUnchanged && !isChanged(this.sketch.nodes[action])) return [];
    return actionsOf(this.sketch.nodes[action]).flatMap((old, position) => {
      const site = this.sites[position];
      return site?.change ? [{ site, old, twin: site.change.counterparts.get(old), position }] : [];
    });
  }

  private isCondition(node: number): boolean {
    return actionOf(this.sketch.nodes[node])?.label === Label.if;
  }

  private addedCalls({ change }: Site): ActionNode[] {
    return change?.after.actions.filter((action) => change.tags.get(action) === "added" && isCall(action.label)) ?? [];
  }
}

function isChanged(node: SketchNode | undefined): boolean {
  return node !== undefined && node.tags.length > 0 && node.tags.every((tag) => tag === "deleted" || tag === "changed");
}

function typePart(node: number, type: TypePattern | undefined): Part[] {
  return type ? [{ node, predicates: { type } }] : [];
}

function lenient(type: TypePattern | undefined): TypePattern | undefined {
  return type && { ...type, orUnknown: true };
}

function reachable(starts: readonly number[], edges: readonly SketchEdge[]): Set<number> {
  const reached = new Set(starts);
  for (const node of reached) for (const { from, to } of edges) if (from === node) reached.add(to);
  return reached;
}
