import { explainTlsError } from "@x/sslmode/node";
import { ConnectionStringError } from "@x/uri-core";
import { findHint } from "../causes/cause.ts";
import { POOLER_LOGIN, REFUSAL_CAUSES } from "../causes/refusals.ts";
import { readStrings } from "./wire.ts";

/** The fields of an ErrorResponse that `pg` puts on its errors, by their letter. */
const FIELDS: Record<string, string> = {
  S: "severity",
  C: "code",
  M: "message",
  D: "detail",
  H: "hint",
  W: "where",
  s: "schema",
  t: "table",
  c: "column",
  d: "dataType",
  n: "constraint",
  F: "file",
  L: "line",
  R: "routine",
};

/** These come from the server's source code. A mask in "28P01" would only give a password away. */
const FIXED_FIELDS = ["severity", "code", "file", "line", "routine"];

/** Whether a refusal says only that this user may not come in with TLS, or without it. */
export function refusesLink({ message }: ConnectionStringError): boolean {
  return /pg_hba\.conf|^SSL required|connection is insecure|^login rejected/.test(message);
}

function findFix(code: string, message: string): string {
  const tlsFix = explainTlsError({ message })?.fix;
  return tlsFix ?? findHint(REFUSAL_CAUSES, { code, message }) ?? "See the server's log";
}

function readFields(body: Buffer, secret: string | undefined): Record<string, string> {
  const fields: Record<string, string> = {};
  for (const item of readStrings(body)) {
    const name = FIELDS[item.charAt(0)];
    if (!name) continue;
    const text = item.slice(1).replace(/\p{Cc}/gu, " ");
    const mayEcho = secret && !FIXED_FIELDS.includes(name);
    fields[name] = mayEcho ? text.replaceAll(secret.replace(/\p{Cc}/gu, " "), "***") : text;
  }
  return fields;
}

/**
 * An ErrorResponse as an error, with the fields that `pg` would give. The text is the server's, so
 * control characters and `secret` are taken out.
 */
export function toServerError(body: Buffer, secret?: string): ConnectionStringError {
  const { message = "The server refused the connection", ...fields } = readFields(body, secret);
  const code = /^\w{5}$/.exec(fields.code ?? "")?.[0];
  const refusesLogin = code?.startsWith("28") || POOLER_LOGIN.test(message);
  const hint = fields.hint ?? findFix(code ?? "", message);
  const reason = refusesLogin ? "AUTH_REFUSED" : "CONNECTION_FAILED";
  return new ConnectionStringError(reason, message, { ...fields, hint, code });
}

/** The error among messages that came right behind the greeting, as when the server shuts down. */
export function findEarlyError(bytes: Buffer): ConnectionStringError | undefined {
  for (let rest = bytes; rest.length >= 5;) {
    const end = rest.readUInt32BE(1) + 1;
    if (end < 5 || end > rest.length) break;
    if (rest.toString("latin1", 0, 1) === "E" && rest[end - 1] === 0)
      return toServerError(rest.subarray(5, end));
    rest = rest.subarray(end);
  }
  return undefined;
}
