import leven from "leven";

const MAX_COMPARED = 100;

/** The candidate that takes the fewest edits to reach, whatever the letter case. One that holds the word wins. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = word.slice(0, MAX_COMPARED).toLowerCase();
  let best: { candidate: string; distance: number } | undefined;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    const edits = leven(typed, known);
    const distance = typed.length > 3 && known.includes(typed) ? edits / MAX_COMPARED : edits;
    if (!best || distance < best.distance) best = { candidate, distance };
  }
  return best?.candidate;
}

/** Whether a word is near enough to be a slip for another, or is a whole part of it, as `mkdirs` is of `check-mkdirs`. */
export function resembles(word: string, candidate: string): boolean {
  const [typed, known] = [word.slice(0, MAX_COMPARED).toLowerCase(), candidate.toLowerCase()];
  return leven(typed, known) <= known.length / 3 || (typed.length > 5 && `-${known}-`.includes(`-${typed}-`));
}
