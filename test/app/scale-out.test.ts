import { afterAll, beforeAll, describe, expect, test } from "@jest/globals";
import { openPull } from "../stand-in/actions.js";
import { StandIn } from "../stand-in/stand-in.js";
import { AppProcess, until } from "../support/app-process.js";
import { administer, emptyPostgres, POSTGRES_URL } from "../support/databases.js";
import { FAULTY } from "../support/java-samples.js";
import { checksOf, lastCheck } from "./world.js";

(POSTGRES_URL ? describe : describe.skip)("a server and separate workers on PostgreSQL", () => {
  let github: StandIn;
  let store: Awaited<ReturnType<typeof emptyPostgres>>;
  let server: AppProcess;
  const started: AppProcess[] = [];

  async function start(...args: string[]): Promise<AppProcess> {
    started.push(await AppProcess.start(github, { ...store.environment, PRECEDENT_LEASE_SECONDS: "4" }, args));
    return started.at(-1)!;
  }
  const open = () => openPull(github, github.createRepository({}), FAULTY);
  const health = async (app: AppProcess) => (await fetch(`${app.url}/healthz`)).status;

  beforeAll(async () => {
    [github, store] = [await StandIn.start(), await emptyPostgres()];
    server = await start("serve", "--no-worker");
  });
  afterAll(async () => {
    await Promise.all(started.map((app) => app.stop("SIGKILL")));
    await store.remove();
    await github.close();
  });

  test("a worker that freezes just before posting does not post after another took its job", async () => {
    const pull = await open();
    expect(github.requests).toEqual([]);
    const isLastLook = ({ route }: { route: string }) => route.endsWith("{pull_number}") && checksOf(pull).length > 0;
    let isFrozen = false;
    const frozen = start("worker");
    github.faults.add({ on: isLastLook, meanwhile: async () => (isFrozen = (await frozen).child.kill("SIGSTOP")) });
    await until("the worker to freeze", () => isFrozen);

    const other = await start("worker");
    await until("the other worker's review", () => lastCheck(pull).conclusion);
    (await frozen).child.kill("SIGCONT");
    await until("the frozen job to end", async () => (await frozen).output.includes('"job":"review"'));
    expect([pull.reviews.length, checksOf(pull).length]).toEqual([1, 1]);
    await Promise.all([other.stop(), (await frozen).stop()]);
  });

  test("while the database is away, they report it and fail deliveries; afterwards they go on unaided", async () => {
    const worker = await start("worker");
    await administer(`ALTER DATABASE ${store.name} ALLOW_CONNECTIONS false`);
    await administer(`SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${store.name}'`);
    const pull = await open();
    const delivery = github.webhooks.deliveries.at(-1)!;
    expect([delivery.status, await health(server), await health(worker)]).toEqual([500, 503, 503]);

    await administer(`ALTER DATABASE ${store.name} ALLOW_CONNECTIONS true`);
    expect([await github.webhooks.deliver(delivery.event), await health(server), await health(worker)]).toEqual([
      200, 200, 200,
    ]);
    await until("the review", () => lastCheck(pull)?.conclusion);
    expect(pull.comments).toHaveLength(1);
  });
});
