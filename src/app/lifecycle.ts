import { appCredentials, EnvironmentError, loadDotEnv, serviceSettings, webhookSecret } from "./environment.js";
import { listenForStatus, listenForWebhooks, type Listener } from "./http-server.js";
import { JobRunner } from "./job-runner.js";
import { createLog } from "./log.js";
import { closeServices, openServices, type Services } from "./services.js";
import { serveSetupPage, setupInstructions } from "./setup-page.js";

/** Receives webhooks, and unless told otherwise runs jobs, until the process is told to stop. */
export async function serve({ withWorker }: { withWorker: boolean }): Promise<void> {
  const stopRequested = stopSignal();
  loadDotEnv();
  const settings = serviceSettings();
  const credentials = appCredentials();
  const log = await createLog();
  if (!credentials) {
    const page = await serveSetupPage(settings, log.child({}, { level: "warn" }));
    console.log(setupInstructions(settings));
    await stopRequested;
    return page.stop();
  }
  const secret = webhookSecret();
  if (!withWorker && "folder" in settings.store) throw needsPostgres("`serve --no-worker`");
  const services = await openServices(settings, credentials, log);
  await operate(services, {
    listen: () => listenForWebhooks(services, credentials, secret),
    withWorker,
    stopRequested,
  });
}

/** Runs jobs until the process is told to stop. */
export async function work({ statusPort }: { statusPort?: number }): Promise<void> {
  const stopRequested = stopSignal();
  loadDotEnv();
  const settings = serviceSettings();
  const credentials = appCredentials();
  if (!credentials)
    throw new EnvironmentError("APP_ID and PRIVATE_KEY are not set. Use the same ones as for `precedent serve`.");
  if ("folder" in settings.store) throw needsPostgres("`worker`");
  const services = await openServices(settings, credentials, await createLog());
  const listen = statusPort === undefined ? undefined : () => listenForStatus(services, statusPort);
  await operate(services, { listen, withWorker: true, stopRequested });
}

async function operate(
  services: Services,
  role: { listen?: () => Promise<Listener>; withWorker: boolean; stopRequested: Promise<void> },
): Promise<void> {
  try {
    // Listening comes first, since a worker starts by asking for the webhooks that were missed.
    const listener = await role.listen?.();
    const runner = role.withWorker ? new JobRunner(services) : undefined;
    await runner?.start();
    services.log.info({ database: services.database.kind, worker: role.withWorker }, "Precedent is ready");
    await role.stopRequested;
    services.log.info("Finishing the work in progress");
    await Promise.all([listener?.stop(), runner?.stop()]);
  } finally {
    await closeServices(services);
  }
}

/** Later signals change nothing: npm passes on the one that the terminal has sent already. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    process.on("SIGTERM", resolve).on("SIGINT", resolve);
  });
}

function needsPostgres(command: string): EnvironmentError {
  return new EnvironmentError(
    `${command} needs DATABASE_URL, since the embedded database serves only one process. Plain \`precedent serve\` runs a worker itself.`,
  );
}
