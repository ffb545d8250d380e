import type { Route } from "../route.js";
import { appRoutes } from "./app.js";
import { checkRoutes } from "./checks.js";
import { contentRoutes } from "./contents.js";
import { conversationRoutes } from "./conversation.js";
import { graphqlRoutes } from "./graphql.js";
import { proposalRoutes } from "./proposals.js";
import { pullRoutes } from "./pulls.js";
import { reviewRoutes } from "./reviews.js";

/** The first route that matches answers, so `/pulls/comments` must come before `/pulls/{pull_number}`. */
export const ROUTES: Route[] = [
  ...appRoutes,
  ...checkRoutes,
  ...contentRoutes,
  ...conversationRoutes,
  ...graphqlRoutes,
  ...proposalRoutes,
  ...reviewRoutes,
  ...pullRoutes,
];
