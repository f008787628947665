import { percentEncode } from "@x/uri-core";
import {
  assertObject,
  decodePart,
  fail,
  formatAddress,
  formatCredentials,
  formatQuery,
  mapHosts,
  readAddress,
  readPassword,
  readPasted,
  readUser,
  rejectStrayStart,
  scanConnectionUri,
  withoutUndefined,
} from "@x/uri-core/shared";
import { formatScheme, joinPathAndQuery } from "./format.ts";
import { findLookalike } from "./lookalikes.ts";
import { eachParam } from "./params.ts";

export interface ConnectionStringHost {
  /** `hostname:port`, with brackets around an IPv6 address. */
  host?: string;
  hostname?: string;
  port?: number;
}

/** What a connection string says, decoded. Only what was given is there. */
export interface ConnectionString extends ConnectionStringHost {
  protocol?: string;
  user?: string;
  password?: string;
  /** Only when there are several; `host`, `hostname` and `port` are those of the first. */
  hosts?: ConnectionStringHost[];
  /** The path, split at each slash after the first. */
  segments?: string[];
  params?: Record<string, string>;
}

/** A protocol may have several parts, as `jdbc:mysql` has. */
const PROTOCOL = /^[a-z][\w+.:-]*$/i;

function toHost(hostname: string | undefined, port: number | undefined): ConnectionStringHost {
  const name = hostname?.includes(":") && hostname[0] !== "/" ? `[${hostname}]` : (hostname ?? "");
  const host = port === undefined ? name : `${name}:${port}`;
  return withoutUndefined({ host: host || undefined, hostname: hostname || undefined, port });
}

/** The text before `://`, if it is a protocol. */
function readProtocol(text: string): string | undefined {
  const protocol = text.slice(0, Math.max(text.indexOf("://"), 0));
  return PROTOCOL.test(protocol) ? protocol : undefined;
}

/** The decoded segments of a path, which lies from `start`, after its first slash, to `end`. */
function readSegments(text: string, start: number, end: number): string[] | undefined {
  if (end <= start) return undefined;
  let offset = start;
  return text
    .slice(start, end)
    .split("/")
    .map((segment) => {
      const decoded = decodePart(segment, "Path", offset);
      offset += segment.length + 1;
      return decoded;
    });
}

/** SQLite's names that would pass for a host and a port: `file:./a.db`, `sqlite://:memory:`. */
const SQLITE_NAME = /^(file|sqlite3?):(\/\/:memory:|(?!\/\/|\d)[^@]+$)/i;

function rejectOtherSyntax(text: string): void {
  rejectStrayStart(text);
  const lookalike = findLookalike(text);
  if (lookalike) fail("PARSE_ERROR", `The text is ${lookalike.what}`, lookalike.hint);
  if (SQLITE_NAME.test(text)) {
    const hint = "Pass it to SQLite as it is, or write sqlite:/// before the path";
    fail("PARSE_ERROR", "The text names a SQLite database, and no host", hint);
  }
}

/** The parts of clean text, and its query pairs in order with repeats kept. */
export function readParts(text: string): [ConnectionString, [string, string][]?] {
  rejectOtherSyntax(text);
  const protocol = readProtocol(text);
  const outline = scanConnectionUri(text, protocol ? protocol.length + 3 : 0);
  const { hostStart, pathStart, pathEnd } = outline;
  if (!protocol && pathStart > 0 && text.indexOf("://") === pathStart - 1) {
    fail("PARSE_ERROR", "Protocol must be a letter, then letters, digits or + - . _ :");
  }
  const addresses = mapHosts(text, hostStart, pathStart, readAddress);
  const hosts = addresses.map(({ host, port }) => toHost(host, port));
  const pairs: [string, string][] = [];
  eachParam(text, pathEnd, (key, value) => pairs.push([key, value]));
  const parts = withoutUndefined({
    protocol,
    user: readUser(text, outline),
    password: readPassword(text, outline),
    ...hosts[0],
    hosts: hosts.length > 1 ? hosts : undefined,
    segments: readSegments(text, pathStart + 1, pathEnd),
  });
  return pairs.length > 0 ? [parts, pairs] : [parts];
}

/** `hostname` and `port`, taken from `host` where only that is given. */
function splitHost(value: ConnectionStringHost): ConnectionStringHost {
  const { host, hostname, port } = value;
  if (!host || hostname !== undefined) return { hostname, port };
  const [parts] = readParts(host);
  return { hostname: parts.hostname, port: port ?? parts.port };
}

/**
 * Reads a connection string in which every part is optional. `defaults` fill in what is missing.
 *
 * @example
 * parseConnectionString("sqlite:///app.db"); // { protocol: "sqlite", segments: ["app.db"] }
 */
export function parseConnectionString(
  text: string,
  defaults: ConnectionString = {},
): ConnectionString {
  assertObject(defaults, "Defaults");
  const [parts, pairs] = readPasted(text, "Connection string", readParts);
  const fallback = splitHost(defaults);
  const listed = parts.hosts ?? (parts.host ? undefined : defaults.hosts) ?? [parts];
  const hosts = listed
    .map(splitHost)
    .map(({ hostname, port }) => toHost(hostname ?? fallback.hostname, port ?? fallback.port));
  const params = pairs ?? defaults.params;
  return withoutUndefined({
    ...defaults,
    ...parts,
    ...hosts[0],
    hosts: hosts.length > 1 ? hosts : undefined,
    params: params && { ...defaults.params, ...Object.fromEntries(pairs ?? []) },
  });
}

/** SQLite's tools decode no path, so the colons of `:memory:`, `file:` and `C:` must stay. */
function formatSegment(segment: string, protocol = ""): string {
  const encoded = percentEncode(segment);
  return /^(sqlite|file$)/i.test(protocol) ? encoded.replaceAll("%3A", ":") : encoded;
}

/** Writes the given parts, so that `parseConnectionString` reads them back equal. */
export function formatConnectionString(value: ConnectionString): string {
  assertObject(value, "Connection string");
  const { protocol, user, password, hosts = [], segments = [], params = {} } = value;
  const first = value.host || value.hostname || value.port ? value : (hosts[0] ?? {});
  const addresses = [first, ...hosts.slice(1)]
    .map(splitHost)
    .map(({ hostname = "", port }) => formatAddress(hostname, port));
  const path = segments.map((segment) => `/${formatSegment(segment, protocol)}`).join("");
  const query = formatQuery(Object.entries(params).map(([key, item]) => [key, `${item}`]));
  return (
    (protocol === undefined ? "" : formatScheme(protocol, PROTOCOL)) +
    formatCredentials(user, password) +
    addresses.join() +
    joinPathAndQuery(protocol ?? "", path, query)
  );
}
