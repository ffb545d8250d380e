import { buildGraph } from "../../../src/graph/build/build.js";
import { inputOf } from "../../../src/graph/graph.js";
import { parseJava } from "../../../src/java/file.js";
import { neighboursIn } from "../../../src/java/repository/repository.js";
import { nameOf } from "../../../src/java/types/types.js";

export const SUBJECT = "app/src/main/java/app/Subject.java";

export function textFiles(files: Record<string, string>) {
  return Object.entries(files).map(([path, text]) => ({ path, text }));
}

/** Each class goes where its package and name say, in the subject's source root. */
export function inPlace(...texts: string[]): Record<string, string> {
  return Object.fromEntries(
    texts.map((text) => {
      const folder = /package ([\w.]+);/.exec(text)![1].replaceAll(".", "/");
      return [`app/src/main/java/${folder}/${/(?:class|interface|enum|record) (\w+)/.exec(text)![1]}.java`, text];
    }),
  );
}

/** The call of `probe` in a file. */
export function probeIn(text: string, files: Record<string, string> = {}, path = SUBJECT) {
  const method = parseJava(text, neighboursIn(textFiles(files), path)).methodAt(text.indexOf("probe"))!;
  return buildGraph(method).actionsByLabel.get("probe")![0];
}

/** The type of what `probe` is called on, or "unknown". */
export function probedType(text: string, files: Record<string, string> = {}, path = SUBJECT): string {
  const [type] = inputOf(probeIn(text, files, path), "recv")!.types;
  return type ? nameOf(type) : "unknown";
}
