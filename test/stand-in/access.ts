import { generateKeyPairSync, type KeyPairKeyObjectResult, randomBytes, verify } from "node:crypto";
import type { Installation, User } from "./model.js";
import { Refusal, type Caller } from "./route.js";
import { APP } from "./views.js";

const TOKEN_LIFE_MS = 60 * 60 * 1000;
const LONGEST_JWT_SECONDS = 600;

let keys: KeyPairKeyObjectResult | undefined;

/** Who may call, and how often. */
export class Access {
  private readonly keys = (keys ??= generateKeyPairSync("rsa", { modulusLength: 2048 }));
  private readonly tokens = new Map<string, { caller: Caller; expiresAt: number }>();

  constructor(private readonly bot: User) {}

  get privateKey(): string {
    return this.keys.privateKey.export({ type: "pkcs1", format: "pem" }).toString();
  }

  installationToken(installation: Installation, user = this.bot): { token: string; expiresAt: number } {
    const token = `ghs_${randomBytes(40).toString("hex")}`;
    const expiresAt = Date.now() + TOKEN_LIFE_MS;
    this.tokens.set(token, { caller: { kind: "installation", user, installation }, expiresAt });
    return { token, expiresAt };
  }

  personalToken(user: User): string {
    const token = `ghp_${randomBytes(18).toString("hex")}`;
    this.tokens.set(token, { caller: { kind: "user", user }, expiresAt: Infinity });
    return token;
  }

  expireInstallationTokens(): void {
    for (const token of this.tokens.values()) if (token.caller.installation) token.expiresAt = 0;
  }

  identify(authorization = ""): Caller {
    const credential = authorization.split(" ").at(-1)!;
    if (this.isValidJwt(credential)) return { kind: "app", user: this.bot };
    const token = this.tokens.get(credential);
    const state = token?.caller.installation?.state;
    if (!token || token.expiresAt < Date.now() || state === "deleted") throw new Refusal(401, "Bad credentials");
    if (state === "suspended") throw new Refusal(403, "This installation has been suspended");
    return token.caller;
  }

  /** Counts a request against the primary rate limit, and returns the headers that report it. */
  charge({ installation }: Caller): Record<string, string> {
    if (!installation) return {};
    const { quota } = installation;
    const now = Math.floor(Date.now() / 1000);
    if (now >= quota.resetsAt) Object.assign(quota, { used: 0, resetsAt: now + quota.seconds });
    const isSpent = quota.used >= quota.limit;
    if (!isSpent) quota.used++;
    const headers = {
      "x-ratelimit-limit": String(quota.limit),
      "x-ratelimit-remaining": String(Math.max(0, quota.limit - quota.used)),
      "x-ratelimit-reset": String(quota.resetsAt),
    };
    if (isSpent) throw new Refusal(403, `API rate limit exceeded for installation ID ${installation.id}.`, headers);
    return headers;
  }

  private isValidJwt(jwt: string): boolean {
    const [header, claims, signature] = jwt.split(".");
    if (!signature) return false;
    if (!verify("sha256", Buffer.from(`${header}.${claims}`), this.keys.publicKey, Buffer.from(signature, "base64url")))
      return false;
    const { iss, exp } = JSON.parse(Buffer.from(claims, "base64url").toString());
    const secondsLeft = exp - Date.now() / 1000;
    return Number(iss) === APP.id && secondsLeft > 0 && secondsLeft <= LONGEST_JWT_SECONDS;
  }
}
