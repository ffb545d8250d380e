/** A line of an example file. */
export interface Place {
  file: string;
  line: number;
}

/** The examples admit no rule. The message says which of them are at fault, and what to add. */
export class NoRule extends Error {
  override readonly name = "NoRule";

  constructor(
    message: string,
    /** The examples without which a rule might exist. */
    readonly culprits: readonly Place[] = [],
  ) {
    super(message);
  }
}

export function listPlaces(places: readonly Place[], most = 5): string {
  const names = [...new Set(places.map(({ file, line }) => `${file}:${line}`))].sort();
  return names.slice(0, most).join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");
}
