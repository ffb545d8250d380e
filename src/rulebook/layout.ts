/** Where a repository keeps its settings and rules, and the names inside a rule's folder. */
export const SETTINGS_PATH = ".github/precedent.yml";
export const RULES_FOLDER = ".github/precedent/rules";
export const METADATA_FILE = "rule.yml";
export const LEARNED_FILE = "learned.yml";
export const EXAMPLES_FOLDER = "examples";
export const CONTEXT_FOLDER = "context";

/** The folder of the repository's rule that a path lies in. */
export function ruleFolderOf(path: string): string | undefined {
  if (!path.startsWith(`${RULES_FOLDER}/`)) return undefined;
  const end = path.indexOf("/", RULES_FOLDER.length + 1);
  return end < 0 ? undefined : path.slice(0, end);
}
