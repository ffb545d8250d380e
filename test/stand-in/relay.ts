import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";

/** A channel on loopback that behaves as one of smee.io: what is posted to it goes to its listeners as an event. */
export class RelayStandIn {
  readonly listeners = new Set<ServerResponse>();
  /** So many of the next listeners get a 502, as while the relay restarts. */
  refusals = 0;
  private readonly server = createServer((request, response) => void this.serve(request, response));

  static async start(): Promise<RelayStandIn> {
    const relay = new RelayStandIn();
    await once(relay.server.listen(0, "127.0.0.1"), "listening");
    return relay;
  }

  get url(): string {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}/secret-channel`;
  }

  emit(data: string): void {
    for (const listener of this.listeners) listener.write(`data: ${data}\n\n`);
  }

  dropListeners(): void {
    for (const listener of this.listeners) listener.destroy();
    this.listeners.clear();
  }

  close(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  private async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    if (request.method === "POST") {
      this.emit(JSON.stringify({ ...request.headers, body: await json(request), query: {}, timestamp: Date.now() }));
      response.end();
    } else if (this.refusals > 0) {
      this.refusals--;
      response.writeHead(502).end();
    } else {
      response.writeHead(200, { "content-type": "text/event-stream" }).write("event: ready\ndata: {}\n\n");
      this.listeners.add(response.on("close", () => this.listeners.delete(response)));
    }
  }
}
