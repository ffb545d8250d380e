import { existsSync } from "node:fs";
import { join } from "node:path";
import { git, gitSync } from "../../src/support/git.js";
import { Project } from "../cli/project.js";
import { setVariables } from "./variables.js";

describe.each([
  ["git", git],
  ["gitSync", gitSync],
])("%s", (_, run) => {
  const own = { isOwnCheckout: true };

  test("gives what git printed, or why it failed", async () => {
    const { root } = new Project({ "a.txt": "one" }).commit();
    expect((await run(root, ["cat-file", "--batch"], { input: "HEAD:a.txt" })).output.toString()).toMatch(/\none\n$/);
    expect((await run(root, ["cat-file", "blob", "HEAD:b"])).complaint).toMatch(/^path 'b' does not exist/);
    expect(await run(root, ["log"], { maxBytes: 8 })).toMatchObject({ complaint: expect.any(String), isTooLong: true });
  });

  test("runs no monitor that the repository names", async () => {
    const project = new Project({ "a.txt": "one" }).commit();
    project.git("config", "core.fsmonitor", "touch ran #");
    await run(project.root, ["diff", "HEAD"], own);
    expect(existsSync(join(project.root, "ran"))).toBe(false);
    project.git("diff", "HEAD");
    expect(existsSync(join(project.root, "ran"))).toBe(true);
  });

  test("finds the root from inside a hook, whose index only the user's own checkout reads", async () => {
    const { root } = new Project({ "src/a.txt": "one" }).commit();
    setVariables({ ...process.env, GIT_DIR: join(root, ".git"), GIT_INDEX_FILE: join(root, "empty-index") });
    expect((await run(join(root, "src"), ["rev-parse", "--show-prefix"], own)).output.toString()).toBe("src/\n");
    expect((await run(root, ["ls-files"], own)).output.toString()).toBe("");
    expect((await run(root, ["ls-files", "src"])).output.toString()).toBe("src/a.txt\n");
  });

  test("lets only the user's own partial clone fetch what it lacks", async () => {
    const project = new Project({ "a.txt": "one" }).commit();
    project.git("config", "uploadpack.allowFilter", "true");
    project.git("clone", "--bare", "--filter=blob:none", `file://${project.root}`, "partial");
    const read = [join(project.root, "partial"), ["cat-file", "blob", "HEAD:a.txt"]] as const;
    expect((await run(...read)).complaint).toBeDefined();
    expect((await run(...read, own)).output.toString()).toBe("one");
  });
});
