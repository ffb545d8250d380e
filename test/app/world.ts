import { afterAll, afterEach, beforeAll } from "@jest/globals";
import type { Sql } from "../../src/store/database.js";
import { readDatabase } from "../../src/store/open.js";
import type { CheckRun, Pull } from "../stand-in/model.js";
import { StandIn } from "../stand-in/stand-in.js";
import { AppProcess } from "../support/app-process.js";
import { emptyStore, type TestStore } from "../support/databases.js";

export interface World {
  github: StandIn;
  app: AppProcess;
  store: TestStore;
  read<Result>(query: (sql: Sql) => Promise<Result>): Promise<Result>;
  /** Starts the App again, on the same database. */
  restart(environment?: Record<string, string>): Promise<void>;
}

/** One stand-in, database and running App for all the tests of a file. Each test makes repositories of its own. */
export function useWorld(environment: Record<string, string> = {}): World {
  const world = {
    read: (query) => readDatabase(world.store.location, query),
    async restart(changes) {
      await world.app?.stop();
      world.app = await AppProcess.start(world.github, {
        ...world.store.environment,
        PRECEDENT_ATTEMPTS: "3",
        ...environment,
        ...changes,
      });
    },
  } as World;
  beforeAll(async () => {
    [world.github, world.store] = [await StandIn.start(), await emptyStore()];
    await world.restart();
    await world.app.idle();
  });
  afterEach(() => {
    world.github.faults.clear();
    world.github.webhooks.intercept = undefined;
  });
  afterAll(async () => {
    await world.app?.stop("SIGKILL");
    await world.store.remove();
    await world.github.close();
  });
  return world;
}

let shared: World | undefined;

/** One world for all the modules that a test file imports. The first to ask sets its variables. */
export const useSharedWorld = (environment?: Record<string, string>): World => (shared ??= useWorld(environment));

export const placesOf = (pull: Pull): string[] => pull.comments.map(({ path, line }) => `${path}:${line}`);

export const checksOf = (pull: Pull): CheckRun[] =>
  pull.repository.checkRuns.filter(
    ({ name, externalId }) => name === "Precedent" && externalId === String(pull.number),
  );

export const lastCheck = (pull: Pull): CheckRun => checksOf(pull).at(-1)!;
