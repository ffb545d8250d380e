import { createHmac, randomBytes, randomUUID } from "node:crypto";
import { timestamp } from "./model.js";
import { conformingEvent } from "./openapi.js";

export interface WebhookEvent {
  guid: string;
  name: string;
  action: string | null;
  body: string;
}

export interface Delivery {
  /** Past 2^53, as GitHub's are. */
  id: bigint;
  event: WebhookEvent;
  deliveredAt: string;
  /** 0 if no answer came. */
  status: number;
}

const TIMEOUT_MS = 10_000;

/** Sends signed webhooks. Like GitHub, it logs every attempt and repeats none unasked. */
export class Webhooks {
  readonly secret = randomBytes(16).toString("hex");
  readonly deliveries: Delivery[] = [];
  /** How many deliveries await their answer. */
  sending = 0;
  /** The App's address. While it is unset, every delivery fails. */
  url: string | undefined;
  /** Set this to take events instead of having them sent, and `deliver` them late, twice or out of order. */
  intercept: ((event: WebhookEvent) => void) | undefined;

  async send(name: string, payload: { action?: string; [field: string]: unknown }): Promise<void> {
    const body = JSON.stringify(conformingEvent(name, payload));
    const event = { guid: randomUUID(), name, action: payload.action ?? null, body };
    if (this.intercept) this.intercept(event);
    else await this.deliver(event);
  }

  headers(event: WebhookEvent, secret = this.secret): Record<string, string> {
    return {
      "content-type": "application/json",
      "x-github-event": event.name,
      "x-github-delivery": event.guid,
      "x-hub-signature-256": `sha256=${createHmac("sha256", secret).update(event.body).digest("hex")}`,
    };
  }

  async deliver(event: WebhookEvent, secret = this.secret): Promise<number> {
    this.sending++;
    const status = this.url ? await post(this.url, this.headers(event, secret), event.body) : 0;
    this.sending--;
    this.log(event, status);
    return status;
  }

  /** The events of which no delivery has succeeded. */
  undelivered(): WebhookEvent[] {
    const delivered = new Set(this.deliveries.filter(({ status }) => status === 200).map(({ event }) => event));
    return [...new Set(this.deliveries.map(({ event }) => event))].filter((event) => !delivered.has(event));
  }

  log(event: WebhookEvent, status: number): void {
    this.deliveries.push({
      id: 2n ** 61n + BigInt(this.deliveries.length + 1),
      event,
      deliveredAt: timestamp(),
      status,
    });
  }
}

async function post(url: string, headers: Record<string, string>, body: string): Promise<number> {
  try {
    // On a busy machine, a connection that is kept open may be closed just as it is used again.
    const response = await fetch(url, {
      method: "POST",
      headers: { ...headers, connection: "close" },
      body,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    await response.arrayBuffer();
    return response.status;
  } catch {
    return 0;
  }
}
