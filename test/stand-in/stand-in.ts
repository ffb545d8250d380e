import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse } from "yaml";
import { Access } from "./access.js";
import { Faults, type SeenRequest } from "./faults.js";
import { optedIn } from "../support/sample-settings.js";
import { GitRepository, type Files } from "./git.js";
import type { Installation, Repository, User } from "./model.js";
import { serve } from "./server.js";
import { APP, repositoryView, userView } from "./views.js";
import { Webhooks } from "./webhooks.js";

export const MANIFEST = parse(readFileSync(new URL("../../app.yml", import.meta.url), "utf8"));
/** GitHub sends these to every App. */
const UNSUBSCRIBED_EVENTS = ["installation", "installation_repositories"];
/** After Node's five seconds, a busy machine closes connections just as the App uses them again. */
const KEEP_ALIVE_MS = 600_000;

/** Past 2^32, as GitHub's ids are. No two stand-ins share one, since the product caches files by repository. */
let lastId = 5_000_000_000;

/**
 * GitHub on a loopback port, backed by real git repositories. The App gets the permissions and the
 * events of app.yml and no others. What people do is in actions.ts.
 */
export class StandIn {
  readonly installations: Installation[] = [];
  readonly repositories: Repository[] = [];
  readonly requests: SeenRequest[] = [];
  /** Requests and replies that depart from GitHub's description. `close` fails if there are any. */
  readonly violations: string[] = [];
  readonly faults = new Faults();
  readonly webhooks = new Webhooks();
  private readonly users = new Map<string, User>();
  readonly bot = this.user(`${APP.slug}[bot]`);
  readonly access = new Access(this.bot);
  private readonly folder = mkdtempSync(join(tmpdir(), "stand-in-"));
  private readonly server = createServer(
    { keepAliveTimeout: KEEP_ALIVE_MS },
    (request, response) => void serve(this, request, response),
  );

  static async start(): Promise<StandIn> {
    const github = new StandIn();
    await once(github.server.listen(0, "127.0.0.1"), "listening");
    return github;
  }

  get url(): string {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  get apiUrl(): string {
    return `${this.url}/api/v3`;
  }

  /** The variables that point the App at this stand-in. */
  get appEnvironment(): Record<string, string> {
    return {
      APP_ID: String(APP.id),
      PRIVATE_KEY: this.access.privateKey,
      WEBHOOK_SECRET: this.webhooks.secret,
      GHE_HOST: new URL(this.url).host,
      GHE_PROTOCOL: "http",
      NO_SMEE_SETUP: "true",
    };
  }

  nextId(): number {
    return (lastId += 2);
  }

  user(login: string): User {
    if (!this.users.has(login))
      this.users.set(login, { id: this.nextId(), login, type: login.endsWith("[bot]") ? "Bot" : "User" });
    return this.users.get(login)!;
  }

  install(): Installation {
    const installation: Installation = {
      id: this.nextId(),
      state: "active",
      permissions: { ...MANIFEST.default_permissions },
      quota: { limit: 5000, seconds: 3600, used: 0, resetsAt: 0 },
    };
    this.installations.push(installation);
    return installation;
  }

  /** A repository with `files` on `main` and the samples' rules on. By default it has an installation of its own. */
  createRepository(
    files: Files,
    options: { name?: string; installation?: Installation; borrowFrom?: string } = {},
  ): Repository {
    const id = this.nextId();
    const { name = `project-${this.repositories.length + 1}`, installation = this.install(), borrowFrom } = options;
    const git = new GitRepository(join(this.folder, String(id)), borrowFrom);
    git.commit("refs/heads/main", undefined, optedIn(files));
    const repository = { id, owner: "example", name, formerNames: [], installation, git, pulls: [], checkRuns: [] };
    this.repositories.push(repository);
    return repository;
  }

  /** Sends a webhook about a repository, and waits for the App's answer. */
  async announce(
    repository: Repository,
    event: string,
    payload: Record<string, unknown>,
    sender = this.user("author"),
  ): Promise<void> {
    const isSubscribed = [...MANIFEST.default_events, ...UNSUBSCRIBED_EVENTS].includes(event);
    if (!isSubscribed || repository.installation.state !== "active") return;
    await this.webhooks.send(event, {
      installation: { id: repository.installation.id },
      repository: repositoryView(repository),
      sender: userView(sender),
      ...payload,
    });
  }

  async close(): Promise<void> {
    this.server.close();
    this.server.closeAllConnections();
    rmSync(this.folder, { recursive: true, force: true });
    if (this.violations.length > 0) throw new Error(`Departures from GitHub's API:\n${this.violations.join("\n")}`);
  }
}
