import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "@jest/globals";
import { packageFile } from "../../src/support/package-files.js";
import { commitToBranch } from "../stand-in/actions.js";
import { StandIn } from "../stand-in/stand-in.js";
import { FAULTY } from "../support/java-samples.js";

async function demo(...args: string[]): Promise<string> {
  const { stdout } = await promisify(execFile)("npm", ["run", "--silent", "demo", "--", ...args], {
    cwd: packageFile("."),
  });
  return stdout;
}

test("the demo plays the whole story", async () => {
  const [, opened, fixed, voted, next, status, reason, folder, off, suggested] = (await demo()).split("━━");
  expect(opened).toMatch(/> +\d+ +note\.moveToFirst\(\);[^]*check-movetofirst[^]*> +\d+ +edits\.moveToFirst/);
  expect(fixed).toMatch(/is resolved[^]*is open/);
  expect(voted).toMatch(
    /\[#2\] proposes[^]*Refine check-movetofirst[^]*no longer flags[^]*Spared:[^]*isFirst[^]*"Precedent rules": success/,
  );
  expect(next.match(/> +\d+ .*/g)).toEqual([expect.stringContaining("colour.moveToFirst();")]);
  expect(status).toContain("| `check-movetofirst` | 3 | 1 | 1 | 0 | 50% | 50% (1 of 2) |");
  expect(reason).toMatch(/1\. It is fine when[^]*2\. It is fine when[^]*> It is fine when .*canExecute[^]*proposes/);
  expect(folder).toMatch(/```suggestion[^]*Turn off check-createnewfile in tools\/\n/);
  expect(off).toMatch(/Turn off check-createnewfile\n[^]*3 👎/);
  expect(suggested).toMatch(/```suggestion\n.*Long\.valueOf[^]*is resolved/);
});

test("the demo reviews two revisions of a local repository, and names one that is missing", async () => {
  const github = await StandIn.start();
  try {
    const repository = github.createRepository({});
    commitToBranch(repository, FAULTY);
    expect(await demo(repository.git.folder, "main~1", "main")).toMatch(/> +5 +prepareFolder\.mkdirs\(\);/);
    await expect(demo(repository.git.folder, "main", "absent")).rejects.toMatchObject({
      code: 2,
      stderr: expect.stringContaining("has no revision absent"),
    });
  } finally {
    await github.close();
  }
});
