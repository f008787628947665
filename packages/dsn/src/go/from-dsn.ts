import { parseSslMode, type SslMode } from "@x/sslmode";
import { findEngine, isLocalHost, MODE_WORDS, readTls, writeMode } from "@x/sslmode/shared";
import { ConnectionStringError, percentEncode } from "@x/uri-core";
import {
  fail,
  findSchemeEnd,
  formatQuery,
  readMysqlDsn,
  readPasted,
  refuse,
  rejectStrayStart,
  warnOfRepeats,
  type ConversionContext,
  type WarningOptions,
} from "@x/uri-core/shared";
import { writeNetwork, type Endpoint } from "./network.ts";
import { readGo, warnOfEscapedDatabase, type Login, type Pair } from "./read.ts";
import { toGoSetting } from "./settings.ts";

export interface DsnToGoOptions extends WarningOptions {
  /** The mode of a DSN that has no TLS setting. */
  defaultSslMode?: SslMode | undefined;
}

function checkScheme(text: string): void {
  if (!text) fail("EMPTY_DSN", "DSN is empty");
  const scheme = text.slice(0, Math.max(findSchemeEnd(text), 0));
  if (!scheme) rejectStrayStart(text);
  if (findEngine(scheme) !== "mysql") {
    fail("UNSUPPORTED_SCHEME", "Go's form is only for a mysql:// or mariadb:// DSN");
  }
  if (/\+srv$/i.test(scheme)) refuse("An SRV lookup", "Give the host and the port");
}

function chooseDefaultMode(endpoint: Endpoint, given: SslMode | undefined): SslMode {
  if (given) return parseSslMode(given);
  if ("socket" in endpoint) return "disable";
  return !endpoint.host || isLocalHost(endpoint.host) ? "prefer" : "verify-full";
}

/** The value of `tls`, and the parameters that had no part in it. */
function readProtection(params: Record<string, string>, fallback: SslMode): [string, Pair[]] {
  const { mode = fallback, rest, rootCert = "system", ...others } = readTls("mysql", params);
  // The system's roots are the driver's default.
  if (rootCert !== "system" || Object.keys(others).length > 0) {
    refuse(
      "A TLS file or server name",
      "Remove it, and give it to mysql.RegisterTLSConfig in the program",
    );
  }
  const tls =
    writeMode(MODE_WORDS.go, mode) ??
    fail(
      "UNSUPPORTED_PARAMETER",
      `Go's driver has no setting that means ${mode}`,
      "Use one of disable, prefer, require, verify-full",
    );
  return [tls, rest];
}

function writeLogin({ user = "", password }: Login): string {
  if (user.includes(":")) fail("INVALID_VALUE", "Go's form cannot hold a : in the user name");
  const login = password === undefined ? user : `${user}:${password}`;
  return login && `${login}@`;
}

/** Escapes only what it must, since older releases of the driver decode nothing. */
function writeDatabase(database: string, context: ConversionContext): string {
  const escaped = database.replace(/[%/?=]/g, percentEncode);
  if (escaped !== database) warnOfEscapedDatabase(context);
  return escaped;
}

/** The user comes first, where one such as `A=b` or `"a` looks like text that was pasted along. */
function keepsUser(written: string, { user = "" }: Login): boolean {
  try {
    return readPasted(written, "DSN", (text) => readGo({ text, warn: undefined })).user === user;
  } catch (error) {
    if (error instanceof ConnectionStringError) return false;
    throw error;
  }
}

function convert(context: ConversionContext, defaultSslMode: SslMode | undefined): string {
  checkScheme(context.text);
  const dsn = readMysqlDsn(context.text);
  const [address = { host: "" }, another] = dsn.hosts;
  if (another) refuse("A list of hosts", "Go's driver takes one host");
  const endpoint = dsn.socket ? { socket: dsn.socket } : address;
  warnOfRepeats(dsn.repeated, context);

  const [tls, rest] = readProtection(dsn.params, chooseDefaultMode(endpoint, defaultSslMode));
  const settings = new Map(rest.flatMap((pair) => toGoSetting(pair, context)));
  const path = `/${writeDatabase(dsn.database ?? "", context)}`;
  const server = writeLogin(dsn) + writeNetwork(endpoint);
  if (!keepsUser(`${server}/`, dsn)) {
    fail("INVALID_VALUE", "In Go's form, this user name would not be read as one");
  }
  return server + path + formatQuery([["tls", tls], ...settings]);
}

/**
 * Turns a MySQL or MariaDB DSN into a string for Go's driver with the same credentials and
 * protection, or throws. A DSN with no TLS setting counts as verify-full, as prefer on loopback and
 * as disable on a socket, unless `defaultSslMode` is given.
 *
 * @example
 * convertDsnToGo("mysql://app:p%40ss@db.example.com/shop?ssl-mode=REQUIRED");
 * // "app:p@ss@tcp(db.example.com)/shop?tls=skip-verify"
 */
export function convertDsnToGo(dsn: string, options?: DsnToGoOptions): string {
  return readPasted(dsn, "DSN", (text) =>
    convert({ text, warn: options?.onWarning }, options?.defaultSslMode),
  );
}
