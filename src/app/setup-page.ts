import { appendFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Logger } from "pino";
import { run } from "probot";
import { packageFile } from "../support/package-files.js";
import { openDatabase } from "../store/open.js";
import { EnvironmentError, type ServiceSettings } from "./environment.js";
import { explainingListenErrors, type Listener } from "./http-server.js";

/** Serves Probot's page, which registers the App on GitHub and saves its credentials in `.env`. */
export async function serveSetupPage(settings: ServiceSettings, log: Logger): Promise<Listener> {
  if (process.env.NODE_ENV === "production") {
    throw new EnvironmentError(
      "APP_ID, PRIVATE_KEY and WEBHOOK_SECRET are not set. docs/github-app.md says how to get them.",
    );
  }
  // A folder or server that will not do is better found before the App is registered.
  await (await openDatabase(settings.store)).close();

  // Probot would relay the webhooks through a public service without being asked.
  process.env.NO_SMEE_SETUP ??= "true";
  const envFile = resolve(".env");
  const updateEnv = (variables: Record<string, string | undefined>): typeof variables => {
    // The App is registered with that channel as its address, so every later start needs it.
    const saved = { ...variables, ...(settings.relayUrl && { WEBHOOK_PROXY_URL: settings.relayUrl }) };
    const lines = Object.entries<string | undefined>(saved).map(
      ([name, value = ""]) => `${name}=${value.replace(/\r?\n/g, "\\n")}\n`,
    );
    appendFileSync(envFile, `\n${lines.join("")}`, { mode: 0o600 });
    Object.assign(process.env, variables);
    return variables;
  };
  // The page only names the channel to GitHub. There is no webhook to take from it yet.
  const env = { ...process.env, WEBHOOK_PROXY_URL: undefined };
  const server = await explainingListenErrors(run(() => undefined, { log, updateEnv, env }));
  // The page reads app.yml from the working folder each time that it is shown.
  process.chdir(packageFile("."));
  return server;
}

export function setupInstructions({ host, port, relayUrl }: ServiceSettings): string {
  const reach = relayUrl
    ? "Nothing to do for webhooks: GitHub will send them to WEBHOOK_PROXY_URL, which is saved with the credentials."
    : `GitHub must be able to reach this server. Put it behind a public address, or, to try it out,
     start it again with WEBHOOK_PROXY_URL set to a channel from https://smee.io/new.`;
  return `
Precedent is not registered with GitHub yet.

  1. ${reach}
  2. Open http://${host}:${port}/probot (by the public address, if there is one) and choose "Register GitHub App".
  3. Install the App on your repositories. Its credentials are saved in .env.
  4. Start this command again.

docs/github-app.md has the details. \`npm run demo\` shows a review without an account.
`;
}
