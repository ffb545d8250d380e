import { existsSync } from "node:fs";
import { join } from "node:path";
import type { CodeBase } from "../../survey/survey.js";
import { EXAMPLES_FOLDER, METADATA_FILE } from "../../rulebook/layout.js";
import { DEFAULT_SETTINGS } from "../../rulebook/settings.js";
import { pathFilter } from "../../rulebook/skipped.js";
import { InputError } from "../../support/input-error.js";
import { packageFile } from "../../support/package-files.js";
import { listJavaFiles } from "../checking/java-files.js";
import { filesOnDisk } from "../checking/repository-on-disk.js";
import { configurationAt, findRoot, isWithin, pathFrom } from "../workspace.js";

/** The code of the repository that a rule's folder lies in. The library's rules are for every repository, and have none. */
export async function codeBaseAround(folder: string): Promise<(CodeBase & { root: string }) | undefined> {
  const root = findRoot(folder);
  if (!root || isWithin(packageFile("rules"), folder)) return undefined;
  const isExample = (path: string): boolean => {
    const at = `/${path}`.lastIndexOf(`/${EXAMPLES_FOLDER}/`);
    return at >= 0 && (existsSync(join(root, path.slice(0, at), METADATA_FILE)) || isWithin(folder, join(root, path)));
  };
  // Learning is how a broken rule is mended, so a mistake in the configuration must not stop it.
  const { settings } = await configurationAt(root, {}).catch((error: unknown) => {
    if (error instanceof InputError) return { settings: DEFAULT_SETTINGS };
    throw error;
  });
  const [skipOf, all] = [pathFilter(settings), filesOnDisk({ root, targets: [root] })];
  const paths = listJavaFiles(root, root).files.map((path) => pathFrom(root, path));
  return {
    root,
    files: {
      pathsNamed: (name) => all.pathsNamed(name).filter((path) => !isExample(path)),
      text: (path) => all.text(path),
    },
    paths: paths.filter((path) => !skipOf(path) && !isExample(path)),
  };
}
