import { once } from "node:events";
import { createServer, request, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { Octokit } from "@octokit/rest";
import { createEmulator, type Emulator } from "emulate";
import { MANIFEST } from "../stand-in/stand-in.js";
import { Command, freePort, until } from "../support/app-process.js";
import { emptyStore, type TestStore } from "../support/databases.js";
import { careful, careless, javaClass } from "../support/java-samples.js";

/* The App against a GitHub that others wrote. It has no reactions, so here a command starts the rule's pull request. */

const at = { owner: "maintainer", repo: "project" };
const [APP_ID, SECRET, TOKEN] = [7, "a secret for this test", "maintainers-token"];

let emulator: Emulator, proxy: Server, store: TestStore, app: Command, github: Octokit["rest"];

/** The App addresses any other host as Enterprise Server, under /api/v3. */
async function proxyTo(url: string): Promise<Server> {
  const server = createServer((incoming, outgoing) => {
    const { method, headers } = incoming;
    const forwarded = request(url + incoming.url!.replace(/^\/api\/v3/, ""), { method, headers }, (answer) =>
      answer.pipe(outgoing.writeHead(answer.statusCode!, answer.headers)),
    );
    incoming.pipe(forwarded.on("error", () => outgoing.destroy()));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

beforeAll(async () => {
  const port = await freePort();
  const registration = {
    app_id: APP_ID,
    slug: "precedent",
    name: "Precedent",
    permissions: MANIFEST.default_permissions,
    events: MANIFEST.default_events,
    webhook_url: `http://127.0.0.1:${port}/api/github/webhooks`,
    webhook_secret: SECRET,
    installations: [{ installation_id: 100, account: at.owner }],
  };
  const repos = [{ owner: at.owner, name: at.repo, private: true, auto_init: true }];
  const seed = {
    tokens: { [TOKEN]: { login: at.owner, scopes: ["repo"] } },
    github: { users: [{ login: at.owner }], repos, apps: [registration] },
  };
  const emulatorPort = await freePort();
  const url = `http://127.0.0.1:${emulatorPort}`;
  emulator = await createEmulator({ service: "github", port: emulatorPort, baseUrl: url, seed });
  [proxy, store] = [await proxyTo(url), await emptyStore()];
  github = new Octokit({ baseUrl: url, auth: TOKEN }).rest;
  app = new Command(["serve"], {
    ...store.environment,
    APP_ID: String(APP_ID),
    PRIVATE_KEY: emulator.generatedSecrets[0].value,
    WEBHOOK_SECRET: SECRET,
    GHE_HOST: `127.0.0.1:${(proxy.address() as AddressInfo).port}`,
    GHE_PROTOCOL: "http",
    HOST: "127.0.0.1",
    PORT: String(port),
    PRECEDENT_RETRY_SECONDS: "1",
  });
  await app.printed("Precedent is ready");
});

afterAll(async () => {
  await app?.stop("SIGKILL");
  proxy?.close().closeAllConnections();
  await emulator?.close();
  await store?.remove();
});

async function commit(branch: string, name: string, method: string): Promise<void> {
  const { data: main } = await github.repos.getCommit({ ...at, ref: "main" });
  const tree = [{ path: `src/${name}.java`, mode: "100644", type: "blob", content: javaClass(name, method) } as const];
  const made = await github.git.createTree({ ...at, base_tree: main.commit.tree.sha, tree });
  const { sha } = (await github.git.createCommit({ ...at, message: name, tree: made.data.sha, parents: [main.sha] }))
    .data;
  if (branch === "main") await github.git.updateRef({ ...at, ref: "heads/main", sha });
  else await github.git.createRef({ ...at, ref: `refs/heads/${branch}`, sha });
}

const eventually: typeof until = (what, probe) =>
  until(what, probe).catch((error) =>
    Promise.reject(new Error(`${error.message}\n${app.output.replace(/.*missed-deliveries.*\n/g, "").slice(-4000)}`)),
  );

/** In a comment on a line: for any other comment on a pull request, emulate's webhook names no pull request. */
async function teach(name: string): Promise<void> {
  await commit("main", name, careless("prepare"));
  await commit(name, name, careful("prepare"));
  const { data: pull } = await github.pulls.create({ ...at, head: name, base: "main", title: `Fix ${name}` });
  const place = { pull_number: pull.number, commit_id: pull.head.sha, path: `src/${name}.java`, line: 5 };
  await github.pulls.createReviewComment({ ...at, ...place, body: "/precedent learn make-folders Test the result." });
}

/** The App's pull requests, once one of them says this. */
async function proposalsSaying(text: string) {
  const own = async () => (await github.pulls.list(at)).data.filter(({ user }) => user?.login === "precedent[bot]");
  await eventually(text, async () => (await own()).some(({ body }) => body?.includes(text)));
  return own();
}

const conclusionOn = (ref: string, name: string) =>
  eventually(name, async () => {
    const { data } = await github.checks.listForRef({ ...at, ref, check_name: name });
    return data.check_runs.find(({ status }) => status === "completed")?.conclusion;
  });

test("the App signs in, reports check runs, and opens and updates a rule's pull request", async () => {
  await teach("Cache");
  expect(await conclusionOn("Cache", "Precedent")).toBe("success");
  const [opened] = await proposalsSaying("from 1 fix");
  expect(opened.title).toBe("Add the rule make-folders");
  expect(await conclusionOn(opened.head.sha, "Precedent rules")).toBe("success");

  await teach("Logs");
  expect(await proposalsSaying("from 2 fixes")).toMatchObject([{ number: opened.number }]);
  const { files } = (await github.repos.compareCommitsWithBasehead({ ...at, basehead: `main...${opened.head.ref}` }))
    .data;
  expect(
    files!
      .map(({ filename }) => /^\.github\/precedent\/rules\/make-folders\/(?:examples\/)?(\w+)/.exec(filename)?.[1])
      .sort(),
  ).toEqual(["Cache", "Cache", "Logs", "Logs", "learned", "rule"]);
});
