import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeJava } from "../../src/source/decode.js";

export interface Workload {
  /** A folder of Java files. */
  sources: string;
  scratch: string;
}

export interface Figure {
  what: string;
  result: string;
  target?: string;
  isMet?: boolean;
}

const JDK_SOURCES = "/usr/lib/jvm/openjdk-17/lib/src.zip";

export function unpackJavaBase(scratch: string): string {
  if (!existsSync(JDK_SOURCES)) throw new Error("Install openjdk-17-source and unzip, or pass --sources DIR.");
  execFileSync("unzip", ["-q", JDK_SOURCES, "java.base/*", "-d", scratch]);
  return join(scratch, "java.base");
}

export function javaFilesIn(folder: string): { path: string; text: string }[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".java"))
    .sort()
    .map((path) => ({ path, text: decodeJava(readFileSync(join(folder, path))) }));
}

/** A class with one finding among `blocks` runs of ordinary statements. */
export function exportsClass(blocks: number): string {
  const block = (i: number) => `
    File part${i} = new File(dir, names.get(${i}));
    if (part${i}.exists() && part${i}.length() > ${i}) total += part${i}.length();
    else if (!part${i}.mkdirs()) log.append("missing ").append(part${i}.getName());
    for (String name : names) if (name.isEmpty()) total--;`;
  return `import java.io.File;
import java.util.List;

class Exports {
  long save(File dir, List<String> names, StringBuilder log) {
    long total = 0;
    dir.mkdirs();${Array.from({ length: blocks }, (_, i) => block(i)).join("")}
    return total;
  }
}
`;
}
