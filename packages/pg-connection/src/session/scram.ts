import { fail } from "@x/uri-core/shared";
import { createHash, createHmac, pbkdf2, randomBytes } from "node:crypto";
import { promisify } from "node:util";
import { saslprep } from "./saslprep.ts";
import { protocolError } from "./wire.ts";

/** Beyond this a server could tie up a thread for minutes. PostgreSQL's default is 4,096. */
export const MAX_ITERATIONS = 10_000_000;

/** The server's first message: both nonces, the salt and the number of iterations. */
const CHALLENGE = /^r=([^,]+),s=([^,]+),i=(\d+)$/;

/** The certificate's hash; `unoffered` if the client could bind, but the server did not offer to. */
export type Binding = Buffer | "unoffered" | "off";

export interface Scram {
  first: string;
  /** Answers the server's first message, and tells the final one that proves the server. */
  answer(
    challenge: string,
    maxIterations?: number,
  ): Promise<{ response: string; expected: string }>;
}

interface Keys {
  client: Buffer;
  stored: Buffer;
  server: Buffer;
}

export function hmac(key: Buffer, text: string): Buffer {
  return createHmac("sha256", key).update(text).digest();
}

export async function deriveKeys(
  password: string,
  salt: string,
  iterations: number,
): Promise<Keys> {
  const saltBytes = Buffer.from(salt, "base64");
  const salted = await promisify(pbkdf2)(saslprep(password), saltBytes, iterations, 32, "sha256");
  const client = hmac(salted, "Client Key");
  const stored = createHash("sha256").update(client).digest();
  return { client, stored, server: hmac(salted, "Server Key") };
}

/** The latest keys of each owner. Deriving them is slow by design, and RFC 5802 lets them be kept. */
const latest = /* @__PURE__ */ new WeakMap<object, { inputs: string; keys: Promise<Keys> }>();

function getKeys(owner: object, password: string, salt: string, iterations: number): Promise<Keys> {
  const inputs = [salt, iterations, password].join();
  const kept = latest.get(owner);
  if (kept?.inputs === inputs) return kept.keys;
  const keys = deriveKeys(password, salt, iterations);
  latest.set(owner, { inputs, keys });
  return keys;
}

function checkIterations(count: number, limit = MAX_ITERATIONS): void {
  if (limit === 0 || count <= limit) return;
  const message = `The server asks for ${count} rounds of SCRAM, more than scramMaxIterations (${limit})`;
  fail("AUTH_REFUSED", message, "Raise that option, if this server is the right one");
}

function toHeader(binding: Binding): string {
  if (binding === "off") return "n,,";
  return binding === "unoffered" ? "y,," : "p=tls-server-end-point,,";
}

/**
 * The client's side of SCRAM-SHA-256 (RFC 5802). The derived keys are kept while `owner` lives, for
 * its next login with the same password and salt.
 */
export function startScram(password: string, binding: Binding, owner: object): Scram {
  const header = toHeader(binding);
  const nonce = randomBytes(18).toString("base64");
  // PostgreSQL takes the user name from the startup message.
  const bare = `n=,r=${nonce}`;
  return {
    first: header + bare,
    async answer(challenge, maxIterations) {
      const [, joint = "", salt = "", count = "0"] = CHALLENGE.exec(challenge) ?? [];
      if (!joint.startsWith(nonce) || +count < 1 || +count >= 2 ** 31) throw protocolError();
      checkIterations(+count, maxIterations);
      const keys = await getKeys(owner, password, salt, +count);
      const bound = typeof binding === "string" ? [] : [binding];
      const channel = Buffer.concat([Buffer.from(header), ...bound]);
      const unproven = `c=${channel.toString("base64")},r=${joint}`;
      const transcript = `${bare},${challenge},${unproven}`;
      const signature = hmac(keys.stored, transcript);
      const proof = Buffer.from(keys.client.map((byte, at) => byte ^ signature.readUInt8(at)));
      return {
        response: `${unproven},p=${proof.toString("base64")}`,
        expected: `v=${hmac(keys.server, transcript).toString("base64")}`,
      };
    },
  };
}
