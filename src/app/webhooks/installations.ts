import type { Probot } from "probot";
import { forgetInstallation, forgetRepository } from "../../store/repositories.js";
import { markSuspended } from "../../store/suspensions.js";
import { schedule } from "../job-type.js";
import { suspensionsJob } from "../jobs/suspensions.js";
import type { Services } from "../services.js";
import { handle, handleInRepository } from "./intake.js";

export function onInstallationEvents(app: Probot, services: Services): void {
  const { database, queue } = services;

  app.on("installation.deleted", (event) =>
    handle(services, event, async () => {
      await forgetInstallation(database, event.payload.installation.id);
      await queue.withdraw("installationId", event.payload.installation.id);
    }),
  );

  app.on(["installation.suspend", "installation.unsuspend"], (event) =>
    handle(services, event, async () => {
      // Also at its end, in case its start was missed.
      await markSuspended(database, event.payload.installation.id);
      if (event.payload.action === "unsuspend") await schedule(services, suspensionsJob, 0);
    }),
  );

  app.on("installation_repositories.removed", (event) =>
    handle(services, event, async () => {
      const { installation, repositories_removed: repositories } = event.payload;
      for (const { id } of repositories) {
        if (await forgetRepository(database, id, installation.id)) await queue.withdraw("repositoryId", id);
      }
    }),
  );

  app.on(["repository.renamed", "repository.transferred"], (event) => handleInRepository(services, event));
}
