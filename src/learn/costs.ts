/**
 * Every preference of the learner. It takes the cheapest rule that fits the evidence. A unit is about one bit: what
 * costs 3 more must make the examples eight times likelier.
 */
export const COST = {
  /** For each fix, by what it did to the anchor. */
  effect: {
    removed: 0,
    replaced: 0,
    result: 0,
    overload: 0,
    operator: 0,
    annotation: 0,
    dereference: 0.5,
    context: 1,
    guarded: 1,
    prepared: 1,
    followed: 1,
    handler: 1,
    taker: 1,
    argument: 1.5,
    constant: 1.5,
    handled: 1.5,
    reordered: 2,
    bypassed: 2,
    verified: 3,
  },
  /** By what ties the anchor to the other action of that effect. */
  link: { own: 0, shared: 0.5, none: 2.5 },
  anchor: {
    construct: 1.25,
    otherName: 1.5,
    otherOwner: 1.5,
    disagreement: 2,
    idleMarker: 1,
    leftOut: 12,
    alternative: 4,
    complexity: 0.25,
    doubt: 3.5,
    /** Taken off for each doubling of the places in the repository that follow the rule. */
    following: 1.5,
  },

  /** For asking that the anchor, or a node tied to it, has a predicate. */
  predicate: {
    outputIgnored: 1,
    operator: 1,
    locked: 1,
    repeated: 1,
    template: 1,
    viaSuper: 1,
    reflexive: 1,
    text: 1,
    value: 1,
    boxed: 1.5,
    arity: 2,
    annotated: 2,
    caught: 2,
    declaringType: 2,
    effects: 2,
    handsOn: 2,
    origin: 2.2,
    contains: 2.25,
    type: 2.5,
    modifiers: 3,
    never: 3,
    result: 3,
    within: 3,
    takers: 3.5,
    methodKind: 4,
    name: 4,
    overrides: 4,
    returns: 4,
    owner: 6,
    omits: 7,
    remarked: 7,
    converts: 7,
  },
  /** For each further member of a list, and each step up a lattice. */
  listed: 1.5,
  height: 0.3,
  /** For asking that another action is there, and for an edge that is not a value's plain flow. */
  action: { producer: 2, other: 4, unnamed: 2 },
  edge: { remote: 0.5, unrelated: 3.5, feeds: 1, control: 1, order: 2, obliges: 2.5, backwards: 1 },

  /** For an `unless`, by what its key action is. */
  post: {
    base: 4,
    test: 0,
    handler: 1,
    question: 2,
    step: 4,
    read: 5,
    vague: 4,
    lifecycle: 2.9,
    detached: 4,
    guards: -1,
    likeFixes: -1.5,
  },
  /** The most that one marked line is believed to say, beside fixes. Each further line that agrees adds as much again. */
  belief: 7,
  /** For each spoiled fix that a rule spares. */
  spoiled: 3,
  /** A rule that costs no more than this above the best is its rival. */
  rival: 3,
  /**
   * A sibling joins the rule if so many places follow it, and at least this share of the rule's own following.
   * More than `most` methods of one signature are a type's whole API, and no family.
   */
  sibling: { followers: 3, share: 0.75, most: 12 },
  /** A team has a habit where this share of its code follows the rule. */
  habit: 2 / 3,
  /** The bits by which the census must favour a literal that no example calls for. Fixes already say what is wrong. */
  coincidence: { withFixes: 8, withoutFixes: 4 },
} as const;
