import { createHash, createHmac, pbkdf2, randomBytes } from "node:crypto";
import { promisify } from "node:util";
import { saslprep } from "./saslprep.ts";
import { protocolError } from "./wire.ts";

/** Beyond this a server could tie up a thread for minutes. PostgreSQL's default is 4,096. */
const MAX_ITERATIONS = 10_000_000;

export interface Scram {
  first: string;
  /** Answers the server's first message, and tells the final one that proves the server. */
  answer(challenge: string): Promise<{ response: string; expected: string }>;
}

function hmac(key: Buffer, text: string): Buffer {
  return createHmac("sha256", key).update(text).digest();
}

/**
 * The client's side of SCRAM-SHA-256 (RFC 5802). `binding` is the certificate's hash, `"unoffered"`
 * if the client could bind but the server did not offer to, or `"off"`.
 */
export function startScram(password: string, binding: Buffer | "unoffered" | "off"): Scram {
  const bound = typeof binding !== "string";
  const header = `${bound ? "p=tls-server-end-point" : binding === "off" ? "n" : "y"},,`;
  const nonce = randomBytes(18).toString("base64");
  // PostgreSQL takes the user name from the startup message.
  const bare = `n=,r=${nonce}`;
  return {
    first: header + bare,
    async answer(challenge) {
      const [, joint = "", salt = "", count = "0"] =
        /^r=([^,]+),s=([^,]+),i=(\d+)$/.exec(challenge) ?? [];
      if (!joint.startsWith(nonce) || +count < 1 || +count > MAX_ITERATIONS) throw protocolError();
      const saltBytes = Buffer.from(salt, "base64");
      const salted = await promisify(pbkdf2)(saslprep(password), saltBytes, +count, 32, "sha256");
      const channel = Buffer.concat([Buffer.from(header), ...(bound ? [binding] : [])]);
      const unproven = `c=${channel.toString("base64")},r=${joint}`;
      const transcript = `${bare},${challenge},${unproven}`;
      const clientKey = hmac(salted, "Client Key");
      const signature = hmac(createHash("sha256").update(clientKey).digest(), transcript);
      const proof = Buffer.from(clientKey.map((byte, index) => byte ^ signature.readUInt8(index)));
      return {
        response: `${unproven},p=${proof.toString("base64")}`,
        expected: `v=${hmac(hmac(salted, "Server Key"), transcript).toString("base64")}`,
      };
    },
  };
}
