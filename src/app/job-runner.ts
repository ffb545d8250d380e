import { setTimeout as sleep } from "node:timers/promises";
import { LANES, type Lane, type TakenJob } from "../store/queue.js";
import { schedule } from "./job-type.js";
import { PERIODIC_JOBS } from "./jobs/index.js";
import { runJob } from "./run-job.js";
import type { Services } from "./services.js";

const POLL_MS = 1000;
const DRAIN_MS = 20_000;
/** A write that was under way when its worker stopped has ended by then: GitHub allows a request ten seconds. */
const HANDOVER_SECONDS = 10;
const CHORES_AT_ONCE = 4;

/** Takes jobs from every lane and runs them, until it is stopped. */
export class JobRunner {
  private readonly running = new Map<TakenJob, Promise<void>>();
  private readonly alarms = new Map<Lane, AbortController>();
  private loops: Promise<void>[] = [];
  private heartbeat: NodeJS.Timeout | undefined;
  private isStopping = false;

  constructor(private readonly services: Services) {}

  async start(): Promise<void> {
    const { queue, settings } = this.services;
    for (const job of PERIODIC_JOBS) await schedule(this.services, job, 0);
    queue.on("added", (lane) => this.alarms.get(lane)?.abort());
    const slots: Record<Lane, number> = { reviews: settings.concurrency, learning: 1, chores: CHORES_AT_ONCE };
    this.loops = LANES.map((lane) => this.serve(lane, slots[lane]));
    this.heartbeat = setInterval(() => void this.beat(), (settings.leaseSeconds * 1000) / 4);
  }

  /** Takes no more jobs, lets the running ones finish, and hands back any that take too long. */
  async stop(): Promise<void> {
    this.isStopping = true;
    for (const alarm of this.alarms.values()) alarm.abort();
    const drained = Promise.all(this.loops).then(() => Promise.all(this.running.values()));
    await Promise.race([drained, sleep(DRAIN_MS, undefined, { ref: false })]);
    clearInterval(this.heartbeat);
    for (const job of this.running.keys()) await this.services.queue.postpone(job, HANDOVER_SECONDS).catch(this.warn);
  }

  private async serve(lane: Lane, slots: number): Promise<void> {
    while (!this.isStopping) {
      // Set before looking, so that a job that is added meanwhile ends the sleep at once.
      const alarm = new AbortController();
      this.alarms.set(lane, alarm);
      const busy = [...this.running.keys()].filter((job) => job.lane === lane).length;
      const job = busy < slots ? await this.services.queue.take(lane).catch(this.warn) : undefined;
      if (job) this.running.set(job, this.run(job));
      else await sleep(POLL_MS, undefined, { signal: alarm.signal }).catch(() => undefined);
    }
  }

  private async run(job: TakenJob): Promise<void> {
    const { kind, subject, repositoryId, attempt } = job;
    const log = this.services.log.child({ job: kind, subject, repositoryId, attempt });
    const stopTimer = this.services.metrics.jobSeconds.startTimer({ kind });
    // If even the outcome cannot be stored, the job's lease runs out and it is handed out again.
    const outcome = (await runJob(job, { ...this.services, log }).catch(this.warn)) ?? "retried";
    log.info({ outcome, seconds: stopTimer({ outcome }) }, "Job ended");
    this.running.delete(job);
    this.alarms.get(job.lane)?.abort();
  }

  private async beat(): Promise<void> {
    const { queue } = this.services;
    const renewals = [...this.running.keys()].map((job) => queue.keepAlive(job));
    await Promise.all(renewals)
      .then(() => queue.recoverAbandoned())
      .catch(this.warn);
  }

  private readonly warn = (error: unknown): undefined => {
    this.services.log.warn({ err: error }, "The job queue cannot be reached");
  };
}
