import { once } from "node:events";
import { MessageChannel, Worker } from "node:worker_threads";
import type { WebhookEvent, Webhooks } from "../stand-in/webhooks.js";

const THREAD = `
  require("node:worker_threads").parentPort.on("message", async ({ url, headers, body, reply }) => {
    const request = { method: "POST", headers, body, signal: AbortSignal.timeout(10_000) };
    const started = performance.now();
    const status = await fetch(url, request).then((answer) => answer.text().then(() => answer.status), () => 0);
    reply.postMessage({ status, milliseconds: performance.now() - started });
  });`;

/** Delivers webhooks and times their answers, on a thread of its own, because the stand-in blocks this one on git. */
export class Courier {
  readonly answers: { status: number; milliseconds: number }[] = [];
  private readonly thread = new Worker(THREAD, { eval: true, execArgv: [] });

  constructor(private readonly webhooks: Webhooks) {}

  async deliver(event: WebhookEvent): Promise<void> {
    const { port1: answers, port2: reply } = new MessageChannel();
    this.thread.postMessage(
      { url: this.webhooks.url, headers: this.webhooks.headers(event), body: event.body, reply },
      [reply],
    );
    const [answer] = await once(answers, "message");
    answers.close();
    this.answers.push(answer);
    this.webhooks.log(event, answer.status);
  }

  async close(): Promise<void> {
    await this.thread.terminate();
  }
}
