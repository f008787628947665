import { explainTlsError } from "@x/sslmode/node";
import { ConnectionStringError } from "@x/uri-core";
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

const CHECK_SETTINGS = "Check options, PGOPTIONS, PGTZ, PGDATESTYLE and PGGEQO";
const CHECK_PASSWORD = "Check the user name and password; in a URI, write % as %25";
const CHECK_DATABASE = "Check the database name, or create the database";

/** By SQLSTATE. */
const FIXES: Record<string, string> = {
  "22023": CHECK_SETTINGS,
  "28P01": CHECK_PASSWORD,
  "28000": "Check the user name, and that pg_hba.conf has a line for this client",
  "3D000": CHECK_DATABASE,
  "42501": "Grant the user CONNECT on the database",
  "42704": CHECK_SETTINGS,
  "53300": "Close other connections, or use a smaller pool",
  "57P03": "Try again once the server has started",
};

/** How PgBouncer and Supavisor turn down a user or a password. */
const POOLER_LOGIN =
  /authentication failed|^no such user|^login rejected|^not allowed|or user not found/;
export const POOLER_PARAMETER = /^unsupported startup parameter/;

/** Poolers give every refusal one SQLSTATE, so theirs are told by the message. */
const POOLER_FIXES: [RegExp, fix: string][] = [
  [/^certificate authentication failed/, "Use a certificate whose common name is the user name"],
  [/^"trust" authentication failed/, "Check the user name, and that the pooler lists it"],
  [/^no more connections allowed/, "Close other connections, or raise the pooler's limit"],
  [POOLER_LOGIN, CHECK_PASSWORD],
  [/^no such database/, "Check the database name, and that the pooler lists it"],
  [POOLER_PARAMETER, "A pooler cannot pass this on; drop it, or set it with ALTER ROLE … SET"],
  [/^SSL required/, "Use sslmode=verify-full"],
];

/** Whether a refusal says only that this user may not come in with TLS, or without it. */
export function refusesLink({ message }: ConnectionStringError): boolean {
  return /pg_hba\.conf|^SSL required|connection is insecure|^login rejected/.test(message);
}

function findFix(code: string, message: string): string {
  const poolerFix = POOLER_FIXES.find(([pattern]) => pattern.test(message))?.[1];
  return explainTlsError({ message })?.fix ?? FIXES[code] ?? poolerFix ?? "See the server's log";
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
