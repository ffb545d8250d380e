// Compares the types that graphs give receivers with javac's. docs/types.md reports the figures.
// Usage: npm run bench:types -- [--class-path JARS] [--root DIR] [--alone] [--list] SOURCE_FOLDER...
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { parseArgs } from "node:util";
import { readJavaFile } from "../../src/cli/checking/java-files.js";
import { filesOnDisk } from "../../src/cli/checking/repository-on-disk.js";
import { findRoot, pathFrom } from "../../src/cli/workspace.js";
import { buildGraph } from "../../src/graph/build/build.js";
import { inputOf } from "../../src/graph/graph.js";
import { type JavaFile, parseJava } from "../../src/java/file.js";
import { Repository } from "../../src/java/repository/repository.js";
import { isNamed, type JavaType, nameOf } from "../../src/java/types/types.js";

interface Receiver {
  place: string;
  type: string;
  supertypes: string[];
}

/** Lombok reaches into the compiler. */
const OPENED = ["api", "code", "comp", "file", "jvm", "main", "model", "parser", "processing", "tree", "util"].map(
  (name) => `--add-opens=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`,
);
const TARGETS = { resolved: 95, wrong: 0.2 };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    "class-path": { type: "string", default: "" },
    /** Where other files are looked for. By default, the repository around the first folder. */
    root: { type: "string" },
    /** Reads each file without the others. */
    alone: { type: "boolean" },
    /** Prints each receiver that is not resolved. */
    list: { type: "boolean" },
  },
});
const folders = positionals.map((folder) => resolve(folder));
if (folders.length === 0) throw new Error("Name a folder of Java sources.");
const root = resolve(values.root ?? findRoot(folders[0]) ?? folders[0]);

const { receivers, errors } = askJavac();
const repository = new Repository(filesOnDisk({ root, targets: [root] }));
const counts = { resolved: 0, unknown: 0, wider: 0, wrong: 0 };
for (const [path, expected] of receivers) {
  const neighbours = values.alone ? undefined : repository.neighboursOf(pathFrom(root, path));
  const file = parseJava(readJavaFile(path), neighbours);
  const found = receiverTypesIn(file);
  for (const receiver of expected) {
    const types = found.get(receiver.place) ?? [];
    const verdict = judge(receiver, types);
    counts[verdict]++;
    if (!values.list || verdict === "resolved") continue;
    const code = file.text.split("\n")[parseInt(receiver.place) - 1].trim();
    console.log(
      [verdict, `${pathFrom(root, path)}:${receiver.place}`, receiver.type, types.map(nameOf), code].join("\t"),
    );
  }
  await nextTurn();
}

const total = Object.values(counts).reduce((sum, count) => sum + count);
const percent = (count: number): number => (100 * count) / total;
console.log(`${total} receivers in ${receivers.size} files; javac reports ${errors} errors`);
for (const [verdict, count] of Object.entries(counts))
  console.log(`${verdict}: ${count}, ${percent(count).toFixed(2)}%`);
const isMet = percent(counts.resolved) >= TARGETS.resolved && percent(counts.wrong) < TARGETS.wrong;
console.log(
  `${isMet ? "Meets" : "MISSES"} the target of ${TARGETS.resolved}% resolved and under ${TARGETS.wrong}% wrong`,
);
process.exitCode = isMet ? 0 : 1;

/** A value may have several types, such as the declared and the constructed one. */
function judge({ type, supertypes }: Receiver, types: readonly JavaType[]): keyof typeof counts {
  if (types.some((own) => nameOf(own) === type)) return "resolved";
  // A name that wildcard imports leave open claims nothing.
  const claimed = types.filter((own) => !(own.aliases && isNamed(own, type)));
  if (claimed.length === 0) return "unknown";
  if (claimed.every((own) => supertypes.includes(nameOf(own)) || own.name === "java.lang.Object")) return "wider";
  return "wrong";
}

/** By `line:column` of the method's name. */
function receiverTypesIn(file: JavaFile): Map<string, readonly JavaType[]> {
  const found = new Map<string, readonly JavaType[]>();
  for (const action of file.methods().flatMap((method) => buildGraph(method).actions)) {
    const [receiver, { line, column }] = [inputOf(action, "recv"), file.positionOf(action.start)];
    if (receiver && !action.implicit) found.set(`${line}:${column}`, receiver.types);
  }
  return found;
}

function askJavac(): { receivers: Map<string, Receiver[]>; errors: number } {
  const paths = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((path) => /(?<!module-info)\.java$/.test(path))
      .map((path) => join(folder, path)),
  );
  const scratch = mkdtempSync(join(tmpdir(), "precedent-bench-"));
  try {
    const list = join(scratch, "files");
    writeFileSync(list, paths.sort().join("\n"));
    const program = [join(import.meta.dirname, "ReceiverTypes.java"), list, values["class-path"] || scratch];
    const lines = execFileSync("java", ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", ...OPENED, ...program], {
      encoding: "utf8",
      maxBuffer: 2 ** 30,
    })
      .trimEnd()
      .split("\n");
    const errors = Number(lines.pop());
    const receivers = new Map<string, Receiver[]>();
    for (const [path, line, column, , type, supertypes] of lines.map((row) => row.split("\t"))) {
      const receiver = { place: `${line}:${column}`, type, supertypes: supertypes.split(",") };
      if (!receivers.get(path)?.push(receiver)) receivers.set(path, [receiver]);
    }
    return { receivers, errors };
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
