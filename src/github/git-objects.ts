import { LRUCache } from "lru-cache";
import { MAX_SOURCE_BYTES } from "../source/limits.js";
import { refuseOversized } from "../source/source-text.js";
import { BLOBS_PER_REQUEST, readBlobs } from "./blob-batch.js";
import { boundedFetch, type RepositoryApi } from "./client.js";
import { isFailedRequest, ResponseTooLarge, unlessMissing } from "./errors.js";
import { ReadAllowance } from "./read-allowance.js";

export interface TreeEntry {
  path: string;
  kind: "file" | "folder" | "link";
  sha: string;
}

export interface Tree {
  entries: TreeEntry[];
  /** GitHub lists at most 100,000 entries. */
  truncated: boolean;
}

const CACHE_BYTES = 32 * 1024 * 1024;
const CACHE_LIFE_MS = 60 * 60 * 1000;
const BYTES_PER_ENTRY = 200;
/** Base64, with a line break after every 60 characters. */
const fetchBlob = boundedFetch(MAX_SOURCE_BYTES * 1.4);

/** What an id names never changes, so a later push, or another pull request, reads only what is new. */
const cache = new LRUCache<string, Uint8Array | Tree>({
  maxSize: CACHE_BYTES,
  ttl: CACHE_LIFE_MS,
  ttlAutopurge: true,
  sizeCalculation: (object) =>
    BYTES_PER_ENTRY + ("truncated" in object ? object.entries.length * BYTES_PER_ENTRY : object.length),
});

/** Reads the files and folders of one repository, for one job. */
export class GitObjects {
  private readonly allowance = new ReadAllowance();

  constructor(
    private readonly api: RepositoryApi,
    private readonly repositoryId: number,
  ) {}

  blob(sha: string): Promise<Uint8Array> {
    return this.cached(sha, async () => {
      const { octokit, at } = this.api;
      await this.allowance.take();
      try {
        const { data } = await octokit.rest.git.getBlob({ ...at, file_sha: sha, request: { fetch: fetchBlob } });
        return Buffer.from(data.content, "base64");
      } catch (error) {
        const isTooLarge =
          error instanceof ResponseTooLarge || /too large|up to 100 MB/i.test((error as Error).message);
        if (isTooLarge) refuseOversized(Infinity);
        throw error;
      }
    });
  }

  /** Caches several blobs with few requests. A single one, and any that this fails for, is left to `blob`. */
  async prefetch(shas: readonly string[]): Promise<void> {
    const wanted = [...new Set(shas)].filter((sha) => !cache.has(this.keyOf(sha)));
    for (let start = 0; start < wanted.length - 1; start += BLOBS_PER_REQUEST) {
      try {
        const blobs = await readBlobs(this.api, wanted.slice(start, start + BLOBS_PER_REQUEST));
        for (const [sha, bytes] of blobs) cache.set(this.keyOf(sha), bytes);
      } catch (error) {
        if (!isFailedRequest(error)) throw error;
      }
    }
  }

  isCached(sha: string): boolean {
    return cache.has(this.keyOf(sha));
  }

  /** For a file whose blob id is not known. */
  async fileAt(commit: string, path: string): Promise<Uint8Array | undefined> {
    const { octokit, at } = this.api;
    await this.allowance.take();
    const file = (await unlessMissing(octokit.rest.repos.getContent({ ...at, path, ref: commit })))?.data;
    if (!file || Array.isArray(file) || file.type !== "file") return undefined;
    refuseOversized(file.size);
    // Past 1 MB, this answer leaves the content out.
    return file.content || file.size === 0 ? Buffer.from(file.content, "base64") : this.blob(file.sha);
  }

  /** The top level of a commit or a branch. */
  root(ref: string): Promise<Tree> {
    return this.tree({ tree_sha: ref });
  }

  /** Everything in a folder or a commit, at any depth. */
  below(sha: string): Promise<Tree> {
    return this.cached(sha, () => this.tree({ tree_sha: sha, recursive: "1" }));
  }

  private async tree(parameters: { tree_sha: string; recursive?: string }): Promise<Tree> {
    const { data } = await this.api.octokit.rest.git.getTree({ ...this.api.at, ...parameters });
    const entries = data.tree.map(({ path, mode, type, sha }): TreeEntry => ({
      path,
      sha,
      kind: type === "tree" ? "folder" : mode.startsWith("100") ? "file" : "link",
    }));
    return { entries, truncated: data.truncated };
  }

  private keyOf(sha: string): string {
    return `${this.repositoryId} ${sha}`;
  }

  private async cached<Value extends Uint8Array | Tree>(sha: string, read: () => Promise<Value>): Promise<Value> {
    const key = this.keyOf(sha);
    const known = cache.get(key) as Value | undefined;
    if (known) return known;
    const value = await read();
    cache.set(key, value);
    return value;
  }
}
