/** A mistake in a file that a user wrote. `problem` gives the cause and the remedy. */
export class InputError extends Error {
  override readonly name = "InputError";

  constructor(
    readonly path: string,
    readonly line: number | undefined,
    readonly problem: string,
  ) {
    super(`${line === undefined ? path : `${path}:${line}`}: ${problem}`);
  }
}
