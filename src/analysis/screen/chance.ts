/** Whether something could hold in a method's graph. */
export const Chance = {
  none: 0,
  /** Only if a file that is not in sight makes it so. */
  remote: 1,
  /** Unless such a file, or the graph, rules it out. */
  open: 2,
  /** Only the graph can rule it out. */
  real: 3,
} as const;
export type Chance = (typeof Chance)[keyof typeof Chance];

export function realIf(isPossible: boolean): Chance {
  return isPossible ? Chance.real : Chance.none;
}

/** The chance that it holds for one of the items. */
export function best<T>(items: readonly T[], chanceOf: (item: T) => Chance): Chance {
  let result: Chance = Chance.none;
  for (let i = 0; i < items.length && result < Chance.real; i++) result = greater(result, chanceOf(items[i] as T));
  return result;
}

/** The chance that it holds for all of them. */
export function worst<T>(items: readonly T[], chanceOf: (item: T) => Chance): Chance {
  let result: Chance = Chance.real;
  for (let i = 0; i < items.length && result > Chance.none; i++) result = lesser(result, chanceOf(items[i] as T));
  return result;
}

export function greater(a: Chance, b: Chance): Chance {
  return a > b ? a : b;
}

export function lesser(a: Chance, b: Chance): Chance {
  return a < b ? a : b;
}
