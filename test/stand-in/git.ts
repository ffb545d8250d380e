import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { outputOfProgram } from "../support/run-program.js";

/** By path: new content, a symbolic link, a submodule at a commit, or null to delete. */
export type Files = Record<string, string | Uint8Array | { linkTo: string } | { submodule: string } | null>;

export interface TreeItem {
  mode: string;
  type: string;
  sha: string;
  path: string;
}

export interface FileDiff {
  status: "added" | "removed" | "modified" | "renamed" | "changed";
  path: string;
  previousPath?: string;
  sha: string;
  /** The hunks; undefined for a binary file or a pure rename. */
  patch?: string;
}

const STATUSES = { A: "added", D: "removed", M: "modified", R: "renamed", T: "changed" } as const;
const OBJECT_ID = /^[0-9a-f]{40}$/;
const ENVIRONMENT = {
  PATH: process.env.PATH,
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "stand-in",
  GIT_AUTHOR_EMAIL: "stand-in@example.com",
  GIT_COMMITTER_NAME: "stand-in",
  GIT_COMMITTER_EMAIL: "stand-in@example.com",
};

const isRefFile = (path: string) => path.includes("/refs/") && statSync(path, { throwIfNoEntry: false })?.isFile();

/**
 * A real, bare git repository. As on GitHub, it also holds the commits of its forks. Starting git is most of the
 * stand-in's time, so branches are read and written as files, and what is known of an object is kept.
 */
export class GitRepository {
  private readonly answers = new Map<string, Buffer>();
  private readonly ids = new Map<string, string>();
  private commits = 0;

  /** `borrowFrom` is the objects folder of another repository, which is only read. */
  constructor(
    readonly folder: string,
    borrowFrom?: string,
  ) {
    for (const path of ["objects/info", "refs/heads"]) mkdirSync(join(folder, path), { recursive: true });
    writeFileSync(join(folder, "HEAD"), "ref: refs/heads/main\n");
    writeFileSync(join(folder, "config"), "[core]\nbare = true\nfsync = none\n[fastimport]\nunpackLimit = 0\n");
    if (borrowFrom) writeFileSync(join(folder, "objects/info/alternates"), `${borrowFrom}\n`);
  }

  run(args: string[], input?: string | Uint8Array): Buffer {
    return outputOfProgram("git", ["--git-dir", this.folder, ...args], { input, env: ENVIRONMENT });
  }

  text(args: string[], input?: string | Uint8Array): string {
    return this.run(args, input).toString().trimEnd();
  }

  /** The id that a branch, an id or `COMMIT:PATH` names, if it exists. */
  resolve(name: string): string | undefined {
    const [, start, rest] = /^([^:^~]*)(.*)$/s.exec(name)!;
    const ref = [start, `refs/heads/${start}`].map((path) => join(this.folder, path)).find(isRefFile);
    const id = ref ? readFileSync(ref, "utf8").trim() : start;
    if (!OBJECT_ID.test(id)) return undefined;
    if (ref && !rest) return id;
    const answer = this.ids.get(id + rest) ?? this.text(["cat-file", "--batch-check=%(objectname)"], `${id}${rest}\n`);
    if (!OBJECT_ID.test(answer)) return undefined;
    this.ids.set(id + rest, answer);
    return answer;
  }

  setRef(ref: string, sha: string): void {
    mkdirSync(dirname(join(this.folder, ref)), { recursive: true });
    writeFileSync(join(this.folder, ref), `${sha}\n`);
  }

  /** Commits on top of `parent` and moves `ref` there, by force if need be. */
  commit(ref: string, parent: string | undefined, files: Files): string {
    const data = (content: string | Uint8Array) => [`data ${Buffer.byteLength(content)}\n`, content, "\n"];
    const changes = Object.entries(files).flatMap(([path, content]) => {
      const quoted = JSON.stringify(path);
      if (content === null) return [`D ${quoted}\n`];
      if (typeof content === "object" && "submodule" in content) return [`M 160000 ${content.submodule} ${quoted}\n`];
      if (typeof content === "object" && "linkTo" in content)
        return [`M 120000 inline ${quoted}\n`, ...data(content.linkTo)];
      this.noteBlob(Buffer.from(content));
      return [`M 100644 inline ${quoted}\n`, ...data(content)];
    });
    const stream = [
      `commit ${ref}\nmark :1\ncommitter stand-in <stand-in@example.com> ${1_700_000_000 + ++this.commits} +0000\n`,
      ...data(`Commit ${this.commits}`),
      parent ? `from ${parent}\n` : "",
      ...changes,
      '\nget-mark :1\nls :1 ""\n',
    ];
    const input = Buffer.concat(stream.map((part) => Buffer.from(part)));
    const [sha, tree] = this.text(["fast-import", "--quiet", "--force"], input).match(/[0-9a-f]{40}/g)!;
    this.ids.set(sha, sha).set(`${sha}^{tree}`, tree);
    return sha;
  }

  blob(sha: string): Buffer {
    return this.remembered(["cat-file", "blob", sha]);
  }

  tree(sha: string, recursive: boolean): TreeItem[] {
    const listing = this.remembered(["ls-tree", "-z", ...(recursive ? ["-r", "-t"] : []), sha]).toString();
    const items = [...listing.matchAll(/(\d+) (\w+) (\w+)\t([^\0]*)\0/g)].map(([, mode, type, sha, path]) => ({
      mode,
      type,
      sha,
      path,
    }));
    for (const { type, sha } of items) if (type === "tree") this.ids.set(`${sha}^{tree}`, sha);
    return items;
  }

  mergeBase(oneSha: string, otherSha: string): string {
    if (oneSha === otherSha) return oneSha;
    return this.remembered(["merge-base", oneSha, otherSha]).toString().trim();
  }

  diff(fromSha: string, toSha: string): FileDiff[] {
    const output = this.remembered(["diff-tree", "-r", "-M", "-z", "--raw", "--patch", fromSha, toSha]).toString();
    const patchesStart = output.indexOf("\0\0") + 2;
    const patches = output
      .slice(patchesStart)
      .split(/(?<=^|\n)diff --git /)
      .slice(1);
    const fields = output.slice(0, patchesStart).split("\0");
    const files: FileDiff[] = [];
    while (fields[0]) {
      const [, , oldSha, newSha, [letter]] = fields.shift()!.split(" ");
      const status = STATUSES[letter as keyof typeof STATUSES];
      const previousPath = status === "renamed" ? fields.shift() : undefined;
      // Git prints a change of type as a deletion and an addition.
      const patch = patches
        .splice(0, status === "changed" ? 2 : 1)
        .at(-1)!
        .match(/\n(@@ [^]*)\n$/)?.[1];
      files.push({ status, previousPath, path: fields.shift()!, sha: status === "removed" ? oldSha : newSha, patch });
    }
    return files;
  }

  private noteBlob(bytes: Buffer): void {
    const sha = createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
    this.ids.set(sha, sha);
    this.answers.set(`cat-file blob ${sha}`, bytes);
  }

  /** For questions that name objects by id, whose answers never change. */
  private remembered(args: string[]): Buffer {
    const key = args.join(" ");
    if (!this.answers.has(key)) this.answers.set(key, this.run(args));
    return this.answers.get(key)!;
  }
}
