/** Drops control characters, and those that reorder text on screen. Line breaks and tabs stay. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu, "");
}

export function oneLine(text: string): string {
  return printable(text.replace(/\s+/g, " ")).trim();
}

/** A full stop ends no sentence inside `code`, or after "e.g." and its like. */
export function firstSentence(text: string): string {
  const line = oneLine(text);
  const ends = [...line.matchAll(/`[^`]*`|(?<!\b\p{L}\.\p{L})([.!?])(?= [\p{Lu}`])/gu)];
  const end = ends.find((match) => match[1] !== undefined);
  return end ? line.slice(0, end.index + 1) : line;
}
