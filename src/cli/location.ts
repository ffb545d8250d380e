import { parse, resolve } from "node:path";
import { buildGraph } from "../graph/build/build.js";
import { UnreadableSource } from "../source/errors.js";
import { type JavaFile, type JavaMethod, parseJava } from "../java/file.js";
import { Repository } from "../java/repository/repository.js";
import type { Neighbours } from "../java/types/neighbours.js";
import { InputError } from "../support/input-error.js";
import { UsageError } from "./exit.js";
import { readJavaFile } from "./checking/java-files.js";
import { filesOnDisk } from "./checking/repository-on-disk.js";
import { findRoot, pathFrom } from "./workspace.js";

export interface Location {
  path: string;
  line: number;
  file: JavaFile;
  method: JavaMethod;
  graph: ReturnType<typeof buildGraph>;
}

/** The method at FILE:LINE. A column may follow, as `check` prints it. */
export function locate(argument: string): Location {
  const [, path, digits] = /^(.+?):(\d+)(?::\d+)?:?$/s.exec(argument) ?? [];
  if (path === undefined) throw new UsageError(`${argument} names no line. Write FILE:LINE, such as Shop.java:42.`);
  const line = Number(digits);
  try {
    const file = parseJava(readJavaFile(path), neighboursOf(resolve(path)));
    const lineCount = file.text.trimEnd().split("\n").length;
    if (line < 1 || line > lineCount) throw new UnreadableSource(`no such line. The file has lines 1 to ${lineCount}.`);
    const method = file.methodOnLine(line);
    if (!method) throw new UnreadableSource("this line is in no method, constructor or initializer. Name one that is.");
    if (method.syntaxErrorLine !== undefined) {
      throw new InputError(
        path,
        method.syntaxErrorLine,
        "this syntax is wrong, or newer than the parser. Mend it, or name another method.",
      );
    }
    return { path, line, file, method, graph: buildGraph(method) };
  } catch (error) {
    throw error instanceof UnreadableSource ? new InputError(path, line, error.message) : error;
  }
}

/** Those that `check` gives the file. */
function neighboursOf(file: string): Neighbours {
  const repository = findRoot(file);
  const root = repository ?? parse(file).root;
  return new Repository(filesOnDisk({ root, targets: [repository ?? file] })).neighboursOf(pathFrom(root, file));
}
