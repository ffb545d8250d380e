/**
 * Which of the files that are named after a class declares it. Of several, the one in the asker's own source
 * root wins, then the one in its module, then the only one that is no test. Otherwise nobody can tell.
 */
export function choosePath(
  namesakes: readonly string[],
  packageName: string,
  asker: { path: string; packageName: string },
): string | undefined {
  const folder = folderOf(asker.path);
  const ownRoot = sourceRootOf(asker.path, asker.packageName);
  const placed = namesakes.filter((path) => liesIn(path, packageName));
  if (placed.length > 0) return nearest(placed, (path) => sourceRootOf(path, packageName) ?? "", ownRoot ?? folder);
  if (liesIn(asker.path, asker.packageName)) return undefined;
  // Folders do not follow packages here, so any namesake may be it. The unnamed package stays within its module.
  const isInReach = (path: string): boolean =>
    packageName !== "" ||
    asker.path === "" ||
    folderOf(path) === folder ||
    (/(^|\/)src\//.test(folder) && moduleOf(folderOf(path)) === moduleOf(folder));
  return nearest(namesakes.filter(isInReach), folderOf, folder);
}

function nearest(paths: readonly string[], rootOf: (path: string) => string, ownRoot: string): string | undefined {
  const inModule = paths.filter((path) => moduleOf(rootOf(path)) === moduleOf(ownRoot));
  const rivals = inModule.length > 0 ? inModule : paths;
  return (
    paths.find((path) => rootOf(path) === ownRoot) ??
    only(rivals) ??
    only(rivals.filter((path) => !isTestRoot(rootOf(path))))
  );
}

/** Empty, or ending in a slash. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export function liesIn(path: string, packageName: string): boolean {
  return packageName !== "" && sourceRootOf(path, packageName) !== undefined;
}

/** The folder that a file's package counts from. Undefined if the file does not lie where its package says. */
function sourceRootOf(path: string, packageName: string): string | undefined {
  const folder = folderOf(path);
  if (packageName === "") return folder;
  const tail = `${packageName.replaceAll(".", "/")}/`;
  return `/${folder}`.endsWith(`/${tail}`) ? folder.slice(0, -tail.length) : undefined;
}

/** What lies above `src`, or else above the root's own folder. */
function moduleOf(root: string): string {
  const src = `/${root}`.lastIndexOf("/src/");
  return src >= 0 ? root.slice(0, src) : folderOf(root.slice(0, -1));
}

function isTestRoot(root: string): boolean {
  return /test/i.test(root.slice(moduleOf(root).length));
}

function only(paths: readonly string[]): string | undefined {
  return paths.length === 1 ? paths[0] : undefined;
}
