import { LRUCache } from "lru-cache";
import { Repository } from "../java/repository/repository.js";
import { repositoryFiles } from "../java/repository/repository-files.js";
import { SourceTree } from "../java/syntax/source-tree.js";
import type { Neighbours } from "../java/types/neighbours.js";
import { analyzeFile } from "./analyze-file.js";
import type { AnalysisRequest, FileAnalysis } from "./analyzer.js";
import type { OtherTypes } from "./informed-file.js";

const CACHED_CHARACTERS = 8 * 1024 * 1024;
const CACHE_LIFE_MS = 60 * 60 * 1000;

/** By content, as a blob's id is, so a file is parsed once for all rounds, files and pushes that need it. */
const outlines = new LRUCache<string, SourceTree>({
  maxSize: CACHED_CHARACTERS,
  ttl: CACHE_LIFE_MS,
  ttlAutopurge: true,
  sizeCalculation: ({ text }) => text.length + 1,
});

/** Whichever bodies a cached tree has parsed so far, it parses the others on demand. */
function parse(text: string): SourceTree {
  let tree = outlines.get(text);
  if (!tree) {
    tree = SourceTree.ofDeclarations(text);
    outlines.set(text, tree);
  }
  return tree;
}

/** Analyses with the other files that came with the request, and says which further ones could decide a finding. */
export function analyzeSupplied(request: AnalysisRequest): Promise<FileAnalysis> {
  if (!request.others) return analyzeFile(request);
  const { path, paths, files } = request.others;
  const texts = new Map(files.map((file) => [file.path, file.text]));
  const missing = new Set<string>();
  const supplied = repositoryFiles(
    () => paths ?? [],
    (other) => {
      if (!texts.has(other)) missing.add(other);
      return texts.get(other) ?? undefined;
    },
  );
  const fresh = (): Neighbours => new Repository(supplied, parse).neighboursOf(path);
  const others: OtherTypes = {
    neighbours: paths && fresh(),
    parse,
    takeMissing() {
      const taken = [...missing];
      missing.clear();
      // A repository asks for a file only once, and the next method may need it too.
      if (taken.length > 0) others.neighbours = fresh();
      return taken;
    },
  };
  return analyzeFile(request, others);
}
