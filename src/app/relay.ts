import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "pino";
import type { Probot } from "probot";
import { z } from "zod";
import { EnvironmentError } from "./environment.js";

/*
 * Probot could start smee-client itself. But when the client forwards, a message without a body
 * ends the process, and it never connects again once the relay has answered with an error.
 */

const CONNECT_TIMEOUT_MS = 10_000;
const RECONNECT_MS = { first: 250, longest: 30_000 };

/** A relay passes on a request's headers, and its body parsed. */
const relayedWebhook = z.object({
  "x-github-delivery": z.string(),
  "x-github-event": z.string(),
  "x-hub-signature-256": z.string(),
  body: z.record(z.string(), z.unknown()),
});

/** Takes webhooks from a channel of smee.io or its like. Their signatures are checked as any other's. */
export class Relay {
  private readonly stopping = new AbortController();
  private disconnect: (() => Promise<void>) | undefined;

  constructor(
    private readonly url: string,
    private readonly webhooks: Probot["webhooks"],
    private readonly log: Logger,
  ) {}

  /** Returns once it is connected. The channel's name is a secret, so messages name only its host. */
  async start(): Promise<void> {
    const { host } = new URL(this.url);
    const failure = await this.connect();
    if (failure !== undefined) {
      throw new EnvironmentError(
        `Cannot take webhooks from ${host} (${failure}). Check WEBHOOK_PROXY_URL, or unset it if GitHub reaches this server directly.`,
      );
    }
    this.log.info({ host }, "Taking webhooks from a relay");
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await this.disconnect?.();
  }

  /** Returns why it failed, if it did. */
  private async connect(): Promise<string | undefined> {
    const { SmeeClient } = await import("smee-client");
    const ignore = (): void => undefined;
    const client = new SmeeClient({
      source: this.url,
      // It wants a target even when it forwards nothing.
      target: "http://localhost",
      forward: false,
      maxConnectionTimeout: CONNECT_TIMEOUT_MS,
      logger: { info: ignore, error: ignore },
    });
    client.onmessage = ({ data }) => void this.receive(String(data));
    this.disconnect = () => client.stop();
    try {
      await client.start();
    } catch (error) {
      await client.stop();
      return error instanceof Error ? "no answer" : ((error as { message?: string }).message ?? "no answer");
    }
    client.onerror = () => void client.stop().then(() => this.reconnect());
    return undefined;
  }

  private async reconnect(): Promise<void> {
    const { signal } = this.stopping;
    this.log.warn("The relay is gone. Webhooks are lost until it is back");
    for (let wait = RECONNECT_MS.first; ; wait = Math.min(2 * wait, RECONNECT_MS.longest)) {
      await sleep(wait, undefined, { signal }).catch(() => undefined);
      if (signal.aborted) return;
      if ((await this.connect()) === undefined) break;
    }
    this.log.info("The relay is back");
  }

  private async receive(message: string): Promise<void> {
    let webhook: z.infer<typeof relayedWebhook>;
    try {
      webhook = relayedWebhook.parse(JSON.parse(message));
    } catch {
      this.log.warn("The relay passed on a message that is no signed webhook");
      return;
    }
    const { "x-github-delivery": id, "x-github-event": name, "x-hub-signature-256": signature, body } = webhook;
    // Probot logs a wrong signature or a failed handler itself.
    await this.webhooks.verifyAndReceive({ id, name, signature, payload: JSON.stringify(body) }).catch(() => undefined);
  }
}
