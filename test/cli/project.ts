import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { type Files, javaClass } from "../review/support.js";
import { outputOfProgram, runProgram, runWarmCommand } from "../support/run-program.js";
import { optedIn, SETTINGS_FILE } from "../support/sample-settings.js";

export const COMMAND = resolve("dist/bin/precedent.js");

export const FAULTY = javaClass(`\n  void save(File dir) {\n    dir.mkdirs();\n  }`);
export const CLEAN = FAULTY.replace("dir.mkdirs();", "if (!dir.mkdirs()) return;");

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A temporary folder in which the built command runs, with the samples' rules turned on. */
export class Project {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), "precedent-")));

  constructor(files: Files = {}) {
    folders.push(this.root);
    this.write(optedIn(files));
  }

  write(files: Files): this {
    for (const [path, content] of Object.entries(SETTINGS_FILE in files ? optedIn(files) : files)) {
      mkdirSync(dirname(join(this.root, path)), { recursive: true });
      writeFileSync(join(this.root, path), content);
    }
    return this;
  }

  read(path: string): string {
    return readFileSync(join(this.root, path), "utf8");
  }

  git(...args: string[]): string {
    const identity = [
      "-c",
      "user.name=Test",
      "-c",
      "user.email=test@example.com",
      "-c",
      "commit.gpgsign=false",
      "-c",
      "maintenance.auto=false",
    ];
    return outputOfProgram("git", [...identity, ...args], { cwd: this.root })
      .toString()
      .trim();
  }

  init(): this {
    if (!existsSync(join(this.root, ".git"))) this.git("init", "--initial-branch=main");
    return this;
  }

  commit(files: Files = {}): this {
    this.write(files).init().git("add", "--all");
    this.git("commit", "--allow-empty", "--message=Change");
    return this;
  }

  /** Commits what there is to `main`, and starts a branch. */
  branch(): this {
    this.commit().git("switch", "--create", "topic");
    return this;
  }

  run(args: string[], { from = ".", nodeFlags = [] as string[] } = {}) {
    const cwd = join(this.root, from);
    // `check` is quick to start, and runs from a script of its own.
    const needsProcess = args[0] === "check" || nodeFlags.length > 0;
    const { status, stdout, stderr } = needsProcess
      ? runProgram(process.execPath, [...nodeFlags, COMMAND, ...args], { cwd })
      : runWarmCommand(args, cwd);
    return { status, stdout: stdout.toString(), stderr: stderr.toString() };
  }

  /** Runs `check`, with each finding as PATH:LINE and each skipped path with its kind. */
  check(
    args: string[] = [],
    from = ".",
  ): { status: number | null; found: string[]; skipped: string[]; stderr: string } {
    const { status, stdout, stderr } = this.run(["check", ...args, "--format", "json"], { from });
    const { findings, skipped } = JSON.parse(stdout || '{ "findings": [], "skipped": [] }');
    return {
      status,
      found: findings.map(({ path, line }: any) => `${path}:${line}`),
      skipped: skipped.map(({ path, kind }: any) => `${path} ${kind}`),
      stderr,
    };
  }
}
