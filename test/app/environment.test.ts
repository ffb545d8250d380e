import { createPrivateKey, generateKeyPairSync } from "node:crypto";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { pino } from "pino";
import { appCredentials, loadDotEnv, serviceSettings } from "../../src/app/environment.js";
import { Relay } from "../../src/app/relay.js";
import { Project } from "../cli/project.js";
import { RelayStandIn } from "../stand-in/relay.js";
import { setVariables } from "../support/variables.js";

const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 1024 });
const PEM = privateKey.export({ type: "pkcs1", format: "pem" }).toString();
const base64 = (text: string, lineEnd: string) =>
  Buffer.from(text)
    .toString("base64")
    .replace(/.{1,76}/g, `$&${lineEnd}`);

test.each([
  ["plain", PEM],
  ["plain, on one line and in quotes", `"${PEM.replaceAll("\n", "\\n")}"`],
  ["Base64 on one line", base64(PEM, "")],
  ["Base64 as the base64 command wraps it", base64(PEM, "\n")],
  ["Base64 from Windows", base64(PEM.replaceAll("\n", "\r\n"), "\r\n")],
  ["Base64 whose lines a shell has joined", base64(PEM, " ")],
  ["Base64 with escaped line ends, in quotes", `'${base64(PEM, "\\n")}'`],
])("PRIVATE_KEY may be %s", (_, text) => {
  setVariables({ APP_ID: "1", PRIVATE_KEY: text });
  expect(createPrivateKey(appCredentials()!.privateKey).equals(privateKey)).toBe(true);
});

test("a key of which .env kept only the first line is refused with the remedy", () => {
  setVariables({ APP_ID: "1", PRIVATE_KEY: base64(PEM, "\n").split("\n")[0] });
  expect(appCredentials).toThrow("needs double quotes");
});

test.each([
  ["github.example.com", "https://github.example.com/api/v3"],
  ["ghe.com.example.com:8443", "https://ghe.com.example.com:8443/api/v3"],
  ["Example.ghe.com", "https://api.example.ghe.com"],
  ["api.example.ghe.com", "https://api.example.ghe.com"],
  ["github.com", "https://api.github.com"],
])("GHE_HOST=%s has its API at %s", (host, url) => {
  setVariables({ GHE_HOST: host });
  expect(serviceSettings().apiUrl).toBe(url);
});

test(".env may have a byte-order mark and any line ends, and yields to the environment", () => {
  const { root } = new Project({ ".env": "\uFEFFPORT=3001\r\nHOST=ignored\rPRECEDENT_ATTEMPTS=4" });
  setVariables({ HOST: "127.0.0.1" });
  loadDotEnv(join(root, ".env"));
  expect(serviceSettings()).toMatchObject({ port: 3001, host: "127.0.0.1", attempts: 4 });
});

test.each([
  [{ ".env": Buffer.from("\uFEFFPORT=3001\n", "utf16le") }, "Save it as UTF-8"],
  [{ ".env/pyvenv.cfg": "" }, "is a folder"],
])("a .env that cannot be read is refused (%#)", (files, remedy) => {
  expect(() => loadDotEnv(join(new Project(files).root, ".env"))).toThrow(remedy);
});

test("WEBHOOK_PROXY_URL must be an address, and the relay must answer", async () => {
  const standIn = await RelayStandIn.start();
  standIn.refusals = 1;
  const starting = new Relay(standIn.url, undefined as never, pino({ level: "silent" })).start();
  await expect(starting.finally(() => standIn.close())).rejects.toThrow(/127\.0\.0\.1:\d+ \(.*502.*WEBHOOK_PROXY_URL/);
  setVariables({ WEBHOOK_PROXY_URL: "a-channel" });
  expect(serviceSettings).toThrow("WEBHOOK_PROXY_URL must be");
});
