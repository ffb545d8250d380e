import { createPrivateKey } from "node:crypto";
import { readFileSync, statSync } from "node:fs";
import { parseEnv } from "node:util";
import { getPrivateKey } from "@probot/get-private-key";
import type { AppCredentials } from "../github/app.js";
import { GITHUB_COM_API } from "../github/client.js";
import type { StoreLocation } from "../store/open.js";
import { InputError } from "../support/input-error.js";

/** A variable is missing or wrong. The message names it and the remedy. */
export class EnvironmentError extends Error {}

export interface ServiceSettings {
  store: StoreLocation;
  apiUrl: string;
  /** A channel of a relay, such as smee.io, to take webhooks from. */
  relayUrl: string | undefined;
  host: string;
  port: number;
  /** Reviews that one process works on at a time. */
  concurrency: number;
  attempts: number;
  retrySeconds: number;
  leaseSeconds: number;
  codeDays: number;
  /** The shortest time between two polls of a pull request's votes. */
  pollSeconds: number;
}

/** Adds the variables of `.env` in the working folder. Those that are set already win. */
export function loadDotEnv(path = ".env"): void {
  const entry = statSync(path, { throwIfNoEntry: false });
  if (!entry) return;
  if (entry.isDirectory())
    throw new InputError(path, undefined, "is a folder. Put a file of NAME=value lines in its place.");
  const text = readFileSync(path, "utf8");
  // Reading it would not do, since the set-up page appends to it in UTF-8.
  if (text.includes("\0"))
    throw new InputError(path, undefined, "is in UTF-16, as PowerShell writes. Save it as UTF-8.");
  // Node would take a byte-order mark for a part of the first name.
  const variables = parseEnv(text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"));
  for (const [name, value] of Object.entries(variables)) process.env[name] ??= value;
}

export function storeLocation(): StoreLocation {
  const url = variable("DATABASE_URL");
  return url ? { url } : { folder: dataFolder() };
}

export function dataFolder(): string {
  return variable("PRECEDENT_DATA_DIR") ?? ".precedent-data";
}

export function serviceSettings(): ServiceSettings {
  return {
    store: storeLocation(),
    apiUrl: apiUrl(),
    relayUrl: relayUrl(),
    host: variable("HOST") ?? "localhost",
    port: wholeNumber("PORT", 3000, 65_535),
    concurrency: wholeNumber("PRECEDENT_CONCURRENCY", 8, 100),
    attempts: wholeNumber("PRECEDENT_ATTEMPTS", 10, 16),
    retrySeconds: wholeNumber("PRECEDENT_RETRY_SECONDS", 5, 3600),
    leaseSeconds: wholeNumber("PRECEDENT_LEASE_SECONDS", 60, 3600),
    codeDays: wholeNumber("PRECEDENT_KEEP_CODE_DAYS", 90, 3650),
    pollSeconds: wholeNumber("PRECEDENT_POLL_SECONDS", 60, 3600),
  };
}

/** Undefined while the App is not registered. */
export function appCredentials(): AppCredentials | undefined {
  if (!variable("APP_ID")) {
    if (!variable("PRIVATE_KEY") && !variable("PRIVATE_KEY_PATH")) return undefined;
    throw new EnvironmentError("APP_ID is not set. It is the App ID on the App's settings page on GitHub.");
  }
  return { appId: wholeNumber("APP_ID", 0, Number.MAX_SAFE_INTEGER), privateKey: privateKey() };
}

export function webhookSecret(): string {
  const secret = process.env.WEBHOOK_SECRET;
  // Probot would fall back on this word, which everyone knows.
  if (secret && secret !== "development") return secret;
  throw new EnvironmentError(
    "WEBHOOK_SECRET is not set, or is Probot's public default, so anyone could forge a webhook. " +
      "Give it and the App's settings on GitHub the same long random text.",
  );
}

export function variable(name: string): string | undefined {
  const value = process.env[name]?.trim();
  return value === "" ? undefined : value;
}

function privateKey(): string {
  const remedy =
    "Set PRIVATE_KEY_PATH to the App's .pem file, or PRIVATE_KEY to its whole text, plain or in Base64. " +
    "In .env, a value of several lines needs double quotes around it.";
  let key: string | null;
  try {
    key = getPrivateKey({ env: { ...process.env, PRIVATE_KEY: keyText() } });
    if (key) createPrivateKey(key);
  } catch (error) {
    throw new EnvironmentError(`The private key cannot be read (${(error as Error).message}). ${remedy}`);
  }
  if (!key) throw new EnvironmentError(`APP_ID is set, but there is no private key. ${remedy}`);
  return key;
}

/** `base64` wraps its lines, a shell may join them with spaces, and `docker run --env-file` keeps quotes. */
function keyText(): string | undefined {
  const text = variable("PRIVATE_KEY")?.replace(/^(["'])(.*)\1$/s, "$2");
  const compact = text?.replace(/\s|\\[rn]/g, "");
  return compact && /^[A-Za-z\d+/]+=*$/.test(compact) ? Buffer.from(compact, "base64").toString() : text;
}

function relayUrl(): string | undefined {
  const url = variable("WEBHOOK_PROXY_URL");
  if (url === undefined || (/^https?:\/\//i.test(url) && URL.canParse(url))) return url;
  throw new EnvironmentError("WEBHOOK_PROXY_URL must be a channel's whole address, such as https://smee.io/CHANNEL.");
}

function apiUrl(): string {
  const host = variable("GHE_HOST");
  if (!host) return GITHUB_COM_API;
  // GitHub's own clouds serve the API from a host of its own, and Enterprise Server from a path.
  const cloud = /^(?:api\.)?(github\.com|[a-z\d-]+\.ghe\.com)$/.exec(host.toLowerCase())?.[1];
  if (cloud) return `https://api.${cloud}`;
  const protocol = variable("GHE_PROTOCOL") ?? "https";
  if (!["http", "https"].includes(protocol)) throw new EnvironmentError("GHE_PROTOCOL must be https or http.");
  const url = `${protocol}://${host}/api/v3`;
  if (!host.includes("/") && URL.canParse(url)) return url;
  throw new EnvironmentError("GHE_HOST must be a host name alone, such as github.example.com.");
}

function wholeNumber(name: string, fallback: number, most: number): number {
  const text = variable(name);
  if (text === undefined) return fallback;
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most) return Number(text);
  throw new EnvironmentError(`${name} must be a whole number from 1 to ${most}.`);
}
