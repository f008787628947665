import { ConnectionStringError } from "@x/uri-core";
import { assertObject, assertString, formatQuery, readPasted } from "@x/uri-core/shared";
import { formatConnectionString, readParts } from "./connection-string.ts";

export interface Dsn {
  protocol: string;
  username?: string;
  password?: string;
  host: string;
  port?: number;
  path: string;
  query?: URLSearchParams;
}

function read(text: string): Dsn | undefined {
  const [{ protocol, user, password, hostname, port, hosts, segments }, pairs] = readParts(text);
  if (!protocol || !hostname || !segments || hosts) return undefined;
  const dsn: Dsn = { protocol, host: hostname, path: segments.join("/") };
  if (user !== undefined) dsn.username = user;
  if (password !== undefined) dsn.password = password;
  if (port !== undefined) dsn.port = port;
  if (pairs) dsn.query = new URLSearchParams(pairs);
  return dsn;
}

/**
 * Reads a DSN with a protocol, one host and a path; any other text gives `undefined`. Throws for
 * what is not usable text, and where it cannot be told which `@` ends the password.
 */
export function parse(text: string): Dsn | undefined {
  try {
    return readPasted(text, "DSN", read);
  } catch (error) {
    const reason = error instanceof ConnectionStringError && error.reason;
    if (reason === "PARSE_ERROR" || reason === "INVALID_PORT") return undefined;
    throw error;
  }
}

/** Writes a DSN that `parse` reads back equal. */
export function stringify(dsn: Dsn): string {
  assertObject(dsn, "DSN");
  const { protocol, username, password, host, port, path, query } = dsn;
  assertString(protocol, "Protocol");
  assertString(host, "Host");
  assertString(path, "Path");
  const parts = { protocol, user: username, password, hostname: host, port };
  return formatConnectionString({ ...parts, segments: path.split("/") }) + formatQuery(query ?? []);
}
