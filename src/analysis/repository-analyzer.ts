import { Repository } from "../java/repository/repository.js";
import type { RepositoryFiles } from "../java/repository/repository-files.js";
import { analyzeFile } from "./analyze-file.js";
import type { AnalysisRequest, FileAnalysis } from "./analyzer.js";

/** Parsed files refer to each other, so memory is bounded by dropping them all at once. */
const MAX_PARSED_FILES = 300;

/** Analyses the files of a repository that can be read at any time, such as one on disk. */
export class RepositoryAnalyzer {
  private repository: Repository;

  constructor(private readonly files: RepositoryFiles) {
    this.repository = new Repository(files);
  }

  analyze(path: string, request: AnalysisRequest): Promise<FileAnalysis> {
    if (this.repository.size > MAX_PARSED_FILES) this.repository = new Repository(this.files);
    return analyzeFile(request, { neighbours: this.repository.neighboursOf(path), takeMissing: () => [] });
  }
}
