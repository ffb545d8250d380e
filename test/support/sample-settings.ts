export const SETTINGS_FILE = ".github/precedent.yml";

/** The tests' Java samples use these rules, whose faults take one line to write. They are off without settings. */
export const SAMPLE_RULES = "rules:\n  check-mkdirs: on\n  check-createnewfile: on\n  check-actionbar: on\n";

/** Settings that turn on the samples' rules, unless they name rules themselves. Their lines keep their numbers. */
export function withSampleRules(settings = ""): string {
  return /^rules:/m.test(settings) ? settings : settings.replace(/[^\n]$/, "$&\n") + SAMPLE_RULES;
}

/** The files of a repository that has turned on the samples' rules. */
export function optedIn<Content>(files: Record<string, Content>): Record<string, Content | string> {
  const settings = files[SETTINGS_FILE];
  if (settings !== undefined && typeof settings !== "string") return files;
  return { ...files, [SETTINGS_FILE]: withSampleRules(settings) };
}
