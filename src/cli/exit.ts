export const EXIT = {
  done: 0,
  /** There are findings, or the examples admit no rule. */
  negative: 1,
  badInput: 2,
} as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** A command cannot do what was asked. The message gives the cause and the remedy. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}
