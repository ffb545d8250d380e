import { getTransformStream } from "@probot/pino";
import { levels, pino, type Logger } from "pino";
import { EnvironmentError, variable } from "./environment.js";

/** Logs to standard output: JSON lines, or plain text on a terminal. */
export async function createLog(): Promise<Logger> {
  const level = variable("LOG_LEVEL") ?? "info";
  const known = [...Object.keys(levels.values), "silent"];
  if (!known.includes(level)) throw new EnvironmentError(`LOG_LEVEL must be one of ${known.join(", ")}.`);
  const options = {
    level,
    // Probot attaches whole webhooks to its errors and headers to its requests: code, and signatures.
    serializers: { err: ({ name, message, stack }: Error) => ({ type: name, message, stack }) },
    redact: { paths: ["req", "res", "event"], remove: true },
  };
  const format = variable("LOG_FORMAT") ?? (process.stdout.isTTY ? "pretty" : "json");
  if (format !== "pretty") return pino(options, process.stdout);
  const prettified = await getTransformStream({ logFormat: "pretty" });
  prettified.pipe(process.stdout);
  return pino(options, prettified);
}
