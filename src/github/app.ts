import { createAppAuth } from "@octokit/auth-app";
import type { Octokit } from "@octokit/rest";
import { LRUCache } from "lru-cache";
import { createClient, type ClientOptions } from "./client.js";
import { hasStatus, RateLimited } from "./errors.js";

export interface AppCredentials {
  appId: number;
  privateKey: string;
}

/** Installation tokens last an hour. */
const TOKEN_LIFE_MS = 55 * 60 * 1000;

/** Hands out clients that act as the App or as one of its installations. */
export class GitHubApp {
  readonly asApp: Octokit;
  private readonly tokens = new LRUCache<number, string>({ max: 15_000, ttl: TOKEN_LIFE_MS });
  private slug: string | undefined;

  constructor(
    private readonly credentials: AppCredentials,
    private readonly options: ClientOptions,
  ) {
    this.asApp = createClient(options, { authStrategy: createAppAuth, auth: { ...credentials } });
  }

  get id(): number {
    return this.credentials.appId;
  }

  /** The author of the App's comments, as REST names it. */
  async login(): Promise<string> {
    this.slug ??= (await this.asApp.rest.apps.getAuthenticated()).data?.slug;
    if (!this.slug) throw new Error("GitHub did not tell the App's name");
    return `${this.slug}[bot]`;
  }

  /** Throws InstallationUnavailable unless the App may act as this installation now. */
  async probe(installationId: number): Promise<void> {
    await this.asApp.rest.apps.createInstallationAccessToken({ installation_id: installationId });
  }

  /** A client for one run of a job. `beforeWrite` runs before every request that may change something, and stops it by throwing. */
  asInstallation(installationId: number, beforeWrite?: () => Promise<void>): Octokit {
    const cache = {
      get: () => this.tokens.get(installationId),
      set: (_key: string, token: string) => this.tokens.set(installationId, token),
    };
    const octokit = createClient(this.options, {
      authStrategy: createAppAuth,
      auth: { ...this.credentials, installationId, cache },
    });
    // Reads that are queued behind a refused one must not go out: GitHub may ban an App that ignores a limit.
    let limit: RateLimited | undefined;
    octokit.hook.wrap("request", async (send, request) => {
      if (limit) throw limit;
      if (request.url.endsWith("/access_tokens")) return send(request);
      if (request.method !== "GET") await beforeWrite?.();
      try {
        return await send(request);
      } catch (error) {
        if (error instanceof RateLimited) limit = error;
        // A token can end early. A request that was refused for it had no effect, so it is safe to repeat.
        if (!hasStatus(error, 401)) throw error;
        this.tokens.delete(installationId);
        return await send(request);
      }
    });
    return octokit;
  }
}
