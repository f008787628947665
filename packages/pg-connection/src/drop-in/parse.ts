import { ConnectionStringError } from "@x/uri-core";
import {
  assertObject,
  fail,
  findAuthorityStart,
  findNearMiss,
  findSchemeEnd,
  readPasted,
  rejectStrayStart,
} from "@x/uri-core/internal";
import { parseConninfo } from "../conninfo/parse.ts";
import { isKeyword, KEYWORD_NAMES } from "../keyword-names.ts";
import { applySsl } from "./ssl.ts";
import type { ClientConfig, ConnectionOptions, Options } from "./types.ts";
import { readUrl } from "./url.ts";

function readWithoutAuthority(config: ConnectionOptions, text: string, schemeEnd: number): void {
  rejectStrayStart(text);
  if (schemeEnd > 0 && text[schemeEnd + 1] === "/") readUrl(config, text, schemeEnd + 1);
  else if (/^[\w.-]+\s*=|^[^?]*[:@]/.test(text)) {
    const { dbname, ...rest } = parseConninfo(text);
    const empty = { user: "", password: "", host: "", port: "" };
    Object.assign(config, empty, rest, { database: dbname || null });
  } else {
    // A bare database name, perhaps with a query. Positions would be off by the added slash.
    try {
      readUrl(config, `/${text}`, 0);
    } catch (error) {
      if (!(error instanceof ConnectionStringError)) throw error;
      fail(error.reason, error.message, error.hint);
    }
  }
}

function warnOfNearMisses(config: ConnectionOptions, onWarning: Options["onWarning"] & {}): void {
  for (const key of Object.keys(config)) {
    const meant = isKeyword(key) ? undefined : findNearMiss(key, KEYWORD_NAMES);
    if (!meant) continue;
    const message = `A parameter is a misspelt ${meant}, and has no effect`;
    onWarning({ reason: "IGNORED_PARAMETER", message, hint: `Write ${meant}` });
  }
}

function read(text: string, options: Options | undefined): ConnectionOptions {
  if (text[0] === "/") {
    const [host = text, database] = text.split(" ");
    return { host, database };
  }
  // Object.create(null) would give a hash table, which is slower to fill and to read.
  const config = Object.setPrototypeOf({}, null) as ConnectionOptions;
  const schemeEnd = findSchemeEnd(text);
  const authorityStart = findAuthorityStart(text, schemeEnd);
  if (authorityStart > 0) readUrl(config, text, authorityStart);
  else readWithoutAuthority(config, text, schemeEnd);
  if (options?.onWarning) warnOfNearMisses(config, options.onWarning);
  // Only a socket: URL has no port field, and it has no TLS either.
  if (config.port === undefined) return config;
  if (config.encoding) config.client_encoding ??= config.encoding as string;
  applySsl(config, options);
  return config;
}

/**
 * The `parse` of pg-connection-string 2.x, with its plain faults mended. It keeps that package's
 * TLS meanings; for libpq's, use `resolveConnection`.
 */
export function parse(connectionString: string, options?: Options): ConnectionOptions {
  return readPasted(connectionString, "Connection string", read, options);
}

function withoutNulls(source: object): Record<string, unknown> {
  const entries = Object.entries(source).filter(([, value]) => value != null);
  return Object.setPrototypeOf(Object.fromEntries(entries), null);
}

/** Turns what `parse` gives into options for `new pg.Client`. */
export function toClientConfig(config: ConnectionOptions): ClientConfig {
  assertObject(config, "Config");
  const { port, ssl } = config;
  const number = port === "" || port == null ? null : parseInt(port, 10);
  if (Number.isNaN(number)) fail("INVALID_PORT", `Invalid port: ${port}`);
  const tls = typeof ssl === "string" ? null : ssl && (ssl === true || withoutNulls(ssl));
  return withoutNulls({ ...config, port: number, ssl: tls });
}

export function parseIntoClientConfig(connectionString: string, options?: Options): ClientConfig {
  return toClientConfig(parse(connectionString, options));
}
