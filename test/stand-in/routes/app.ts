import { found, paged, Refusal, route } from "../route.js";
import { APP, userView } from "../views.js";

export const appRoutes = [
  route("GET /app", "jwt", () => ({ body: APP })),

  route("POST /app/installations/{installation_id}/access_tokens", "jwt", ({ github, params }) => {
    const installation = found(
      github.installations.find(({ id, state }) => id === Number(params.installation_id) && state !== "deleted"),
    );
    if (installation.state === "suspended") throw new Refusal(403, "This installation has been suspended");
    const { token, expiresAt } = github.access.installationToken(installation);
    return {
      status: 201,
      body: { token, expires_at: new Date(expiresAt).toISOString(), permissions: installation.permissions },
    };
  }),

  route("GET /app/hook/deliveries", "jwt", (call) => {
    const deliveries = call.github.webhooks.deliveries.map(({ id, event, deliveredAt, status }) => ({
      id,
      guid: event.guid,
      event: event.name,
      action: event.action,
      delivered_at: deliveredAt,
      status_code: status,
    }));
    return paged(call, deliveries.reverse(), "cursor");
  }),

  route("POST /app/hook/deliveries/{delivery_id}/attempts", "jwt", ({ github, params }) => {
    const delivery = found(github.webhooks.deliveries.find(({ id }) => String(id) === params.delivery_id));
    void github.webhooks.deliver(delivery.event);
    return { status: 202, body: {} };
  }),

  route("GET /user", "token", ({ caller }) => {
    if (caller.kind !== "user") throw new Refusal(403, "Resource not accessible by integration");
    return { body: userView(caller.user) };
  }),
];
