// The server's side of SCRAM-SHA-256 (RFC 5802), for the password of one run.
import { deriveKeys, hmac, int32 } from "@x/pg-connection/shared";
import { createHash, randomBytes, timingSafeEqual } from "node:crypto";
import type { Socket } from "node:net";
import { malformed, readAnswer, toMessage } from "./messages.ts";

const MECHANISM = "SCRAM-SHA-256";
const REQUESTS = { ok: 0, sasl: 10, saslContinue: 11, saslFinal: 12 };

/** A random password needs no stretching, but some clients refuse a lower count. */
const ITERATIONS = 4096;

/** A header that asks for no channel binding; then a name, which is not used, and a nonce. */
const CLIENT_FIRST = /^([ny],,)(n=[^,]*,r=([!-+--~]+)(?:,.*)?)$/;
/** The header again, both nonces, and a proof of 32 bytes. */
const CLIENT_FINAL = /^(c=([^,]+),r=([^,]+)(?:,.*)?),p=([A-Za-z\d+/]{43}=)$/;

export interface Verifier {
  salt: string;
  stored: Buffer;
  server: Buffer;
}

export async function createVerifier(password: string): Promise<Verifier> {
  const salt = randomBytes(16).toString("base64");
  const { stored, server } = await deriveKeys(password, salt, ITERATIONS);
  return { salt, stored, server };
}

export function toAuthMessage(request: keyof typeof REQUESTS, data = ""): Buffer {
  return toMessage("R", int32(REQUESTS[request]), data);
}

/** The client's first message follows the mechanism's name and its own length. */
async function readFirst(client: Socket): Promise<string> {
  const answer = await readAnswer(client);
  const name = `${MECHANISM}\0`;
  return answer.toString("latin1").startsWith(name) ? answer.toString("utf8", name.length + 4) : "";
}

function isProof(proof: Buffer, transcript: string, { stored }: Verifier): boolean {
  const signature = hmac(stored, transcript);
  const clientKey = proof.map((byte, at) => byte ^ signature.readUInt8(at));
  return timingSafeEqual(createHash("sha256").update(clientKey).digest(), stored);
}

/** Asks the client for the password, and tells whether it knows it. */
export async function provesPassword(client: Socket, verifier: Verifier): Promise<boolean> {
  client.write(toAuthMessage("sasl", `${MECHANISM}\0\0`));
  const [, header, bare, clientNonce] = CLIENT_FIRST.exec(await readFirst(client)) ?? [];
  if (!header) throw malformed("SCRAM message");

  const nonce = clientNonce + randomBytes(18).toString("base64");
  const challenge = `r=${nonce},s=${verifier.salt},i=${ITERATIONS}`;
  client.write(toAuthMessage("saslContinue", challenge));
  const final = (await readAnswer(client)).toString();
  const [, unproven, binding, echoed, proof = ""] = CLIENT_FINAL.exec(final) ?? [];
  if (binding !== btoa(header) || echoed !== nonce) throw malformed("SCRAM message");

  const transcript = `${bare},${challenge},${unproven}`;
  if (!isProof(Buffer.from(proof, "base64"), transcript, verifier)) return false;
  const signature = hmac(verifier.server, transcript).toString("base64");
  client.write(toAuthMessage("saslFinal", `v=${signature}`));
  return true;
}
