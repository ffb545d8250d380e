import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "@jest/globals";
import { packageFile } from "../../src/java/package-files.js";
import { commitToBranch } from "../stand-in/actions.js";
import { StandIn } from "../stand-in/stand-in.js";
import { FAULTY } from "../support/java-samples.js";

async function demo(...args: string[]): Promise<string> {
  const { stdout } = await promisify(execFile)("npm", ["run", "--silent", "demo", "--", ...args], {
    cwd: packageFile("."),
  });
  return stdout;
}

test("the demo prints a review, and then its resolved thread", async () => {
  expect(await demo()).toMatch(/> +\d+ +note\.moveToFirst\(\);[^]*check-movetofirst[^]*is resolved/);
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
