import type { Probot } from "probot";
import type { Services } from "../services.js";
import { onFeedbackEvents } from "./feedback.js";
import { onInstallationEvents } from "./installations.js";
import { onReviewEvents } from "./reviews.js";

export function onWebhooks(app: Probot, services: Services): void {
  onReviewEvents(app, services);
  onFeedbackEvents(app, services);
  onInstallationEvents(app, services);
}
