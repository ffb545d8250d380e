/** A tree of files, such as a commit or a folder on disk. Paths are separated by "/". */
export interface FileSource {
  /** The paths of the regular files at any depth below a folder; none if it is absent. */
  list(folder: string): Promise<string[]>;
  read(path: string): Promise<Uint8Array | undefined>;
}

export function memorySource(files: Record<string, string | Uint8Array>): FileSource {
  const contents = new Map(Object.entries(files));
  return {
    list: (folder) => Promise.resolve([...contents.keys()].filter((path) => path.startsWith(`${folder}/`))),
    read(path) {
      const content = contents.get(path);
      return Promise.resolve(typeof content === "string" ? Buffer.from(content) : content);
    },
  };
}

export function isJavaPath(path: string): boolean {
  return path.endsWith(".java");
}
