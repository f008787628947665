import {
  decodePart,
  fail,
  mapHosts,
  mendCredentials,
  readAddress,
  readPassword,
  readUser,
  rejectPairInPath,
  scanConnectionUri,
  scanLibpqUri,
  splitPairs,
} from "@x/uri-core/shared";
import { joinList } from "../conninfo/record.ts";
import type { ConnectionOptions } from "./types.ts";

/** `host:5432?user=a@b`, whose `@` libpq would take for the end of the credentials. */
const QUERY_AFTER_HOST = /(?:\[[^\]]*\]|[^/@?#:]*)(?::\d+)?\?[\w.-]+=/y;

/** The `%` that starts the escape of a reserved character, such as `%2F` or `%40`. */
const RESERVED_ESCAPE = /%(?=2[346BCF]|3[ABDF]|40)/gi;

/** Where a fragment starts. In a password parameter, a `#` is part of the password. */
function findEnd(text: string, hostStart: number): number {
  const hash = text.indexOf("#", hostStart);
  if (hash < 0) return text.length;
  const pair = text.slice(hostStart, hash).split(/[?&]/).at(-1);
  return pair?.startsWith("password=") ? text.length : hash;
}

/** As `decodeURI`, which pg-connection-string uses: escapes of reserved characters stay. */
function decodePath(path: string, start: number): string {
  if (!path.includes("%")) return path;
  return decodePart(path.replace(RESERVED_ESCAPE, "%25"), "Path", start, true);
}

function decodeParam(text: string, start: number, end: number): string {
  const part = text.slice(start, end);
  const spaced = part.includes("+") ? part.replaceAll("+", " ") : part;
  return decodePart(spaced, "A parameter", start, true);
}

function readQuery(config: ConnectionOptions, text: string, from: number, to: number): void {
  for (const { start, middle, end } of splitPairs(text, from, to)) {
    if (end > start) config[decodeParam(text, start, middle)] = decodeParam(text, middle + 1, end);
  }
}

/** A short word as the port of a string that is otherwise whole: `:invalid/shop`. */
const WORD_BEFORE_DATABASE = /^:([a-z]{1,10})\/[a-z_]+$/;

/** pg-connection-string names a port that is a word, and programs match on its message. */
const readAddressAsPg: typeof readAddress = (text, span) => {
  const { middle, end } = span;
  const mayShow = text[end] === "/" && !text.includes("@");
  const word = mayShow && WORD_BEFORE_DATABASE.exec(text.slice(middle))?.[1];
  if (word) fail("INVALID_PORT", `Invalid port: ${word}`, undefined, { start: middle + 1, end });
  return readAddress(text, span);
};

function readHosts(config: ConnectionOptions, text: string, start: number, end: number): void {
  const addresses = mapHosts(text, start, end, readAddressAsPg);
  const hosts = joinList(addresses.map(({ host }) => host));
  const ports = joinList(addresses.map(({ port }) => `${port ?? ""}`));
  config.host ||= hosts;
  // In `a,b:6432`, the one port covers every host.
  config.port ||= ports[0] === "," ? ports.replace(/^,+(?=\d*$)/, "") : ports;
}

/** Reads a URL into `config`. Without an authority, `start` is where the path starts. */
export function readUrl(config: ConnectionOptions, text: string, start: number): void {
  QUERY_AFTER_HOST.lastIndex = start;
  const tokens = QUERY_AFTER_HOST.test(text)
    ? scanConnectionUri(text, start)
    : mendCredentials(text, scanLibpqUri(text, start));
  const end = findEnd(text, tokens.hostStart);
  const pathStart = Math.min(tokens.pathStart, end);
  const pathEnd = Math.min(tokens.pathEnd, end);
  readQuery(config, text, pathEnd + 1, end);
  config.user ||= readUser(text, tokens) ?? "";
  config.password ||= readPassword(text, tokens) ?? "";

  const path = decodePath(text.slice(pathStart, pathEnd), pathStart);
  if (/^socket:/i.test(text)) {
    const { db = null, encoding = null } = config;
    Object.assign(config, { host: path, database: db, client_encoding: encoding });
    return;
  }
  readHosts(config, text, tokens.hostStart, pathStart);
  rejectPairInPath(text, pathStart + 1, pathEnd);
  config.database = path.slice(1) || null;
}
