import { exec } from "node:child_process";
import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { readDatabase } from "../../src/store/open.js";
import { secondaryLimit, type SeenRequest } from "../stand-in/faults.js";
import { StandIn } from "../stand-in/stand-in.js";
import { AppProcess, atRest, until } from "../support/app-process.js";
import { emptyStore, POSTGRES_URL, type TestStore } from "../support/databases.js";
import { audit } from "./audit.js";
import { Authors, pick, type Random } from "./authors.js";
import { Courier } from "./courier.js";
import { Voters } from "./voters.js";

export interface SoakPlan {
  /** Fixes the events and the plan of faults. Which request a fault strikes depends on timing too. */
  seed: number;
  events: number;
  repositories: number;
  eventsPerSecond: number;
  kills: number;
  /** In so many repositories, a maintainer also votes down a false alarm. */
  votes: number;
  /** The share of requests that each kind of failed answer strikes. */
  faultRate: number;
}

export interface SoakResult {
  problems: string[];
  counts: Record<string, number>;
  /** Of every delivery that the App answered, in ascending order. */
  answerMilliseconds: number[];
}

const REPOSITORIES_PER_INSTALLATION = 4;
const SETTLE_SECONDS = 300;
const SCHEDULED_WORK_SECONDS = 180;
const SHORT_LEASE = { PRECEDENT_LEASE_SECONDS: "10" };

function seeded(seed: string): Random {
  let draws = 0;
  return () => createHash("sha1").update(`${seed} ${draws++}`).digest().readUInt32BE() / 2 ** 32;
}

/** On PostgreSQL, a server and two workers. On the embedded database, the one process that it allows. */
class Fleet {
  readonly processes: AppProcess[] = [];
  private readonly roles = POSTGRES_URL ? [["worker"], ["worker"], ["serve", "--no-worker"]] : [["serve"]];

  constructor(
    private readonly github: StandIn,
    private readonly store: TestStore,
  ) {}

  async start(): Promise<void> {
    const launches = this.roles.map((_, index) => this.launch(index));
    // Even if one fails, all must be known before they are stopped.
    await Promise.allSettled(launches);
    await Promise.all(launches);
  }

  async restartWorker(turn: number, signal: NodeJS.Signals): Promise<void> {
    const index = POSTGRES_URL ? turn % 2 : 0;
    await this.processes[index].stop(signal);
    await this.launch(index);
  }

  private async launch(index: number): Promise<void> {
    this.processes[index] = await AppProcess.start(
      this.github,
      { ...this.store.environment, ...SHORT_LEASE },
      this.roles[index],
    );
  }
}

/** Sends pull request events through every kind of fault, lets the App recover, and audits what it left on GitHub. */
export async function soak(plan: SoakPlan): Promise<SoakResult> {
  const [github, store] = [await StandIn.start(), await emptyStore()];
  const fleet = new Fleet(github, store);
  const courier = new Courier(github.webhooks);
  const counts: Record<string, number> = {};
  const count = (name: string) => (counts[name] = (counts[name] ?? 0) + 1);
  try {
    await fleet.start();
    const authors = new Authors(github, seeded(`${plan.seed} authors`));
    const stage = { github, store, fleet, courier, authors, voters: new Voters(github), count };
    await storm(plan, stage);
    await recover(stage);
    const problems = await problemsOf(stage);
    counts["votes"] = stage.voters.voted.length;
    problems.push(
      ...fleet.processes
        .filter(({ child }) => child.exitCode !== null)
        .map(({ output }) => `a process died: ${output.slice(-2000)}`),
    );
    for (const { status } of courier.answers) count(status === 200 ? "deliveries stored" : "deliveries failed");
    for (const { status } of github.requests) count(`GitHub answered ${status}`);
    counts["pull requests"] = authors.pulls.length;
    counts["comments"] = authors.pulls.flatMap((pull) => pull.comments).length;
    const answered = courier.answers.filter(({ status }) => status !== 0);
    return {
      problems,
      counts,
      answerMilliseconds: answered.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b),
    };
  } finally {
    await Promise.all([courier.close(), ...fleet.processes.flatMap((app) => app.stop("SIGKILL"))]);
    await store.remove();
    await github.close();
  }
}

interface Stage {
  github: StandIn;
  fleet: Fleet;
  courier: Courier;
  store: TestStore;
  authors: Authors;
  voters: Voters;
  count(name: string): unknown;
}

async function storm(plan: SoakPlan, stage: Stage): Promise<void> {
  const { github, courier, authors, voters, count } = stage;
  const random = seeded(`${plan.seed} events`);
  for (let made = 0; made < plan.repositories; made++) {
    const installation = made % REPOSITORIES_PER_INSTALLATION === 0 ? github.install() : github.installations.at(-1);
    github.createRepository({ "README.md": "" }, { installation });
  }
  failAtRandom(plan, stage);

  const inTransit: Promise<void>[] = [];
  github.webhooks.intercept = (event) => {
    const copies = random() < 0.1 ? (count("deliveries doubled"), 2) : 1;
    for (let copy = 0; copy < copies; copy++) {
      const delay = random() < 0.2 ? (count("deliveries delayed"), random() * 3000) : 0;
      inTransit.push(sleep(delay).then(() => courier.deliver(event)));
    }
  };

  const outages = plannedOutages(plan, stage);
  let outage = Promise.resolve();
  const eventsPerVote = Math.floor((plan.events * 0.6) / plan.votes);
  const started = Date.now();
  for (let event = 0; event < plan.events; event++) {
    await sleep(Math.max(0, started + (event * 1000) / plan.eventsPerSecond - Date.now()));
    await authors.act(pick(random, github.repositories));
    if (event % eventsPerVote === 0 && event / eventsPerVote < plan.votes)
      await voters.provoke(github.repositories[event / eventsPerVote]);
    await voters.vote();
    if (outages.length > 0 && event >= outages[0].afterEvent) outage = outage.then(outages.shift()!.cause);
  }
  await outage;
  github.webhooks.intercept = undefined;
  await Promise.all(inTransit);
}

function failAtRandom({ seed, faultRate }: SoakPlan, { github, count }: Stage): void {
  const random = seeded(`${seed} faults`);
  // The writes that could be doubled fail for certain, however short the run.
  for (const on of [/^POST .*reviews$/, /^POST .*check-runs$/, /^POST .*pulls$/, /^POST .*replies$/]) {
    github.faults.add({ on, times: 2, answer: { status: 502 }, afterEffect: true });
  }
  const sometimes = (name: string, rate: number, only = /./) => ({
    on: ({ route }: SeenRequest) => only.test(route) && random() < rate && Boolean(count(name)),
    times: Infinity,
  });
  github.faults.add({
    ...sometimes("5xx after the write took effect", faultRate * 3, /^(POST|PATCH)/),
    answer: { status: 502 },
    afterEffect: true,
  });
  github.faults.add({ ...sometimes("5xx", faultRate), answer: { status: 500 } });
  github.faults.add({ ...sometimes("answers cut short", faultRate / 2), answer: "cut" });
  github.faults.add({ ...sometimes("secondary rate limits", faultRate / 2), answer: secondaryLimit(2) });
}

/** Spread evenly over the events, in a seeded order. */
function plannedOutages({ seed, kills, events }: SoakPlan, { github, fleet, count }: Stage) {
  const random = seeded(`${seed} outages`);
  const restartCommand = POSTGRES_URL && process.env.TEST_DATABASE_RESTART;
  const spendQuota = () =>
    Object.assign(pick(random, github.installations).quota, {
      used: Infinity,
      resetsAt: Math.ceil(Date.now() / 1000) + 4,
    });
  const causes: [string, () => unknown][] = Array.from({ length: kills }).flatMap((_, turn): typeof causes => [
    ["workers killed", () => fleet.restartWorker(turn, "SIGKILL")],
    ["primary rate limits", spendQuota],
    ["times that all tokens expired", () => github.access.expireInstallationTokens()],
  ]);
  if (restartCommand) causes.push(["database restarts", () => promisify(exec)(restartCommand)]);
  return causes
    .map(([name, cause]) => ({ order: random(), cause: async () => void (count(name), await cause()) }))
    .sort((a, b) => a.order - b.order)
    .map(({ cause }, index) => ({ cause, afterEvent: ((index + 1) * events) / (causes.length + 2) }));
}

async function problemsOf({ store, authors, voters }: Stage): Promise<string[]> {
  return [...(await readDatabase(store.location, (sql) => audit(sql, authors))), ...voters.audit()];
}

async function recover(stage: Stage): Promise<void> {
  const { github, store, fleet, voters } = stage;
  github.faults.clear();
  // A worker asks for missed deliveries as it starts. Otherwise this would wait up to five minutes for the next round.
  await fleet.restartWorker(0, "SIGTERM");
  await until("the missed deliveries", () => github.webhooks.undelivered().length === 0, SETTLE_SECONDS);
  await atRest(github, store, SETTLE_SECONDS);
  // At rest, work can still be scheduled: a vote on a comment that was not yet confirmed waits for the next poll.
  for (const deadline = Date.now() + SCHEDULED_WORK_SECONDS * 1000; Date.now() < deadline; await sleep(1000)) {
    await voters.vote();
    if ((await problemsOf(stage)).length === 0) break;
  }
  await atRest(github, store, SETTLE_SECONDS);
}
