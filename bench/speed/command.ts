// The built command, measured from outside.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { packageFile } from "../../src/support/package-files.js";
import { libraryRules } from "../../src/rulebook/library.js";
import { measure, sideBySide, type Usage } from "./measure.js";
import { exportsClass, type Figure, type Workload } from "./workload.js";

const PACK = packageFile("bench/speed/ast-grep-rules.yml");

export function check(...args: string[]): Promise<Usage> {
  const everything = ["--all-rules", "--include-tests", "--include-generated"];
  return measure([process.execPath, packageFile("dist/bin/precedent.js"), "check", ...everything, ...args], 1);
}

function astGrep(folder: string): Promise<Usage> {
  // The native program itself, without a Node wrapper that would count against it.
  const program = createRequire(import.meta.url)("@ast-grep/cli/postinstall.js").resolveBinaryPath();
  return measure([program, "scan", "--rule", PACK, "--json=stream", folder]);
}

/** The rules that ast-grep's pack has too, and then the whole library. */
export async function wholeScan({ sources }: Workload): Promise<Figure[]> {
  const pack = readFileSync(PACK, "utf8");
  const ids = (await libraryRules()).map(({ id }) => id);
  const shared = ids.filter((id) => new RegExp(`^id: ${id}$`, "m").test(pack));
  return [...(await scan(sources, shared, 0.5)), ...(await scan(sources, ids, 1.5))];
}

async function scan(sources: string, ids: string[], target: number): Promise<Figure[]> {
  const [ours, peer] = await sideBySide(
    3,
    () => check(sources, "--format", "json", ...ids.flatMap((id) => ["--rule", id])),
    () => astGrep(sources),
  );
  const describe = ({ cpuMs, wallMs, peakMb }: Usage) =>
    `${(cpuMs / 1000).toFixed(2)} s CPU, ${(wallMs / 1000).toFixed(2)} s elapsed, ${peakMb.toFixed(0)} MB`;
  const share = ours.cpuMs / peer.cpuMs;
  return [
    {
      what: `Scan with ${ids.length} rules`,
      result: describe(ours),
      target: "500 MB",
      isMet: ours.peakMb < 500,
    },
    { what: "Scan by ast-grep", result: describe(peer) },
    { what: "Share of ast-grep's CPU time", result: share.toFixed(2), target: `${target}`, isMet: share <= target },
  ];
}

export async function startUp({ scratch }: Workload): Promise<Figure[]> {
  const file = join(scratch, "Exports.java");
  writeFileSync(file, exportsClass(5));
  const [ours, bare] = await sideBySide(
    31,
    () => check(file),
    () => measure([process.execPath, "-e", "0"]),
  );
  const describe = ({ cpuMs, wallMs }: Usage) => `${wallMs.toFixed(0)} ms elapsed, ${cpuMs.toFixed(0)} ms CPU`;
  const times = ours.cpuMs / bare.cpuMs;
  return [
    { what: "One file with a finding", result: describe(ours) },
    { what: "Bare node", result: describe(bare) },
    { what: "Times the CPU time of bare node", result: times.toFixed(1), target: "3", isMet: times <= 3 },
  ];
}
