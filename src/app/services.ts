import type { Logger } from "pino";
import { GitHubApp, type AppCredentials } from "../github/app.js";
import { AnalyzerPool } from "../analysis/analyzer-pool.js";
import type { Analyzer } from "../analysis/analyzer.js";
import { Learner } from "../feedback/learner.js";
import type { Database } from "../store/database.js";
import { openDatabase } from "../store/open.js";
import { Queue } from "../store/queue.js";
import type { ServiceSettings } from "./environment.js";
import { Metrics } from "./metrics.js";

/** What the handlers and jobs of one process share. */
export interface Services {
  settings: ServiceSettings;
  log: Logger;
  metrics: Metrics;
  database: Database;
  queue: Queue;
  github: GitHubApp;
  analyzer: Analyzer;
  learner: Learner;
}

/** After its last attempt, a job has this many more runs to report its failure, in case GitHub is still down. */
const RUNS_TO_REPORT_FAILURE = 5;

/** Two, so that one slow file holds up no other. More would only cost memory: add workers instead. */
const ANALYSIS_PROCESSES = 2;

/** Asks nothing of GitHub, so that the App starts while GitHub is down. */
export async function openServices(
  settings: ServiceSettings,
  credentials: AppCredentials,
  log: Logger,
): Promise<Services> {
  const database = await openDatabase(settings.store);
  const queue = await Queue.open(database, { ...settings, runs: settings.attempts + RUNS_TO_REPORT_FAILURE });
  const metrics = new Metrics(queue);
  const github = new GitHubApp(credentials, {
    apiUrl: settings.apiUrl,
    onResponse: (status) => {
      metrics.githubRequests.inc({ status: status ?? "none" });
    },
  });
  return {
    settings,
    log,
    metrics,
    database,
    queue,
    github,
    analyzer: new AnalyzerPool({ workers: ANALYSIS_PROCESSES }),
    learner: new Learner(),
  };
}

export async function closeServices({ analyzer, learner, database }: Services): Promise<void> {
  await analyzer.close();
  await learner.close();
  await database.close();
}
