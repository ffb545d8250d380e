import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from "prom-client";
import type { Queue } from "../store/queue.js";

/** No label holds the name or id of a repository, an installation or a repository's own rule. */
export class Metrics {
  private readonly registry = new Registry();
  private readonly registers = [this.registry];

  readonly webhookSeconds = new Histogram({
    name: "precedent_webhook_seconds",
    help: "Time to store a webhook",
    labelNames: ["event", "outcome"],
    buckets: [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 8],
    registers: this.registers,
  });
  readonly jobSeconds = new Histogram({
    name: "precedent_job_seconds",
    help: "Time of one run of a job",
    labelNames: ["kind", "outcome"],
    buckets: [0.1, 0.3, 1, 3, 10, 30, 100, 300],
    registers: this.registers,
  });
  readonly githubRequests = new Counter({
    name: "precedent_github_requests_total",
    help: "Requests to GitHub, by the status of the answer",
    labelNames: ["status"],
    registers: this.registers,
  });
  readonly comments = new Counter({
    name: "precedent_comments_total",
    help: "Review comments posted",
    registers: this.registers,
  });
  private readonly jobs = new Gauge({
    name: "precedent_jobs",
    help: "Jobs that are due, running or set for later, in all processes",
    labelNames: ["lane", "state"],
    registers: this.registers,
  });
  private readonly oldestDue = new Gauge({
    name: "precedent_oldest_due_job_seconds",
    help: "How long the oldest due job has waited",
    labelNames: ["lane"],
    registers: this.registers,
  });

  constructor(private readonly queue: Queue) {
    collectDefaultMetrics({ register: this.registry });
  }

  get contentType(): string {
    return this.registry.contentType;
  }

  async text(): Promise<string> {
    // While the database is down, the queue's figures are absent and the rest is still reported.
    const sizes = await this.queue.sizes().catch(() => []);
    this.jobs.reset();
    this.oldestDue.reset();
    for (const { lane, oldestDueSeconds, ...counts } of sizes) {
      for (const [state, count] of Object.entries(counts)) this.jobs.set({ lane, state }, count);
      this.oldestDue.set({ lane }, oldestDueSeconds);
    }
    return this.registry.metrics();
  }
}
