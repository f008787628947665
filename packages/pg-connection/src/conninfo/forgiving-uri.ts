// URIs as people paste them: with raw passwords, spaces and other tools' keys.
import {
  decodePart,
  fail,
  findBuriedPair,
  mapHosts,
  mendCredentials,
  readHost,
  readPort,
  rejectPairInPath,
  scanLibpqUri,
  splitPairs,
} from "@x/uri-core/shared";
import {
  isPortText,
  joinList,
  refuseKey,
  refuseMalformedPair,
  store,
  type Conninfo,
} from "./record.ts";

/** In the value of these, a `%` that starts no escape is forgiven. */
function isCredentialKey(key: string): boolean {
  return key === "user" || key === "password" || key === "sslpassword";
}

/** The decoded text from `start` to `end`. */
type ReadPart = (label: string, start: number, end: number, isCredential?: boolean) => string;

/** libpq drops the spaces around a word. Several words, which it refuses, stay as they are. */
function trimWord(part: string): string {
  const words = part.split(" ").filter(Boolean);
  return words.length > 1 ? part : words.join();
}

function partReader(text: string): ReadPart {
  // Most strings have no space, and most no escape either; one look spares one for each part.
  const spaced = text.includes(" ");
  const escaped = text.includes("%");
  return (label, start, end, isCredential) => {
    const part = spaced ? trimWord(text.slice(start, end)) : text.slice(start, end);
    return escaped ? decodePart(part, label, start, isCredential) : part;
  };
}

/** The port as typed, which may be empty; but libpq decodes an escaped digit, such as `%33`. */
function readPortText(text: string, start: number, end: number): string {
  const typed = text.slice(start, end);
  if (typed.includes("%")) {
    const digits = typed.replace(/%3(?=\d)/g, "");
    if (isPortText(digits)) return digits;
  }
  if (typed) readPort(text, start, end);
  return typed;
}

function readHosts(record: Conninfo, text: string, start: number, limit: number): void {
  let port: string | undefined;
  const hosts = mapHosts(text, start, limit, (_, span) => {
    const host = readHost(text, span);
    const own = readPortText(text, span.middle + 1, span.end);
    port = port === undefined ? own : `${port},${own}`;
    return host;
  });
  const host = joinList(hosts);
  if (host) record.host = host;
  if (port) record.port = port;
}

function rejectBuriedPair(text: string, queryStart: number): void {
  const position = findBuriedPair(text, queryStart);
  if (!position) return;
  const hint = "Join parameters with a plain &; in a value, write ? as %3F and ; as %3B";
  fail("PARSE_ERROR", "A parameter follows a ; or a second ?", hint, position);
}

function readQuery(record: Conninfo, text: string, queryStart: number, part: ReadPart): void {
  rejectBuriedPair(text, queryStart);
  for (const span of splitPairs(text, queryStart, text.length)) {
    const { start, middle, end } = span;
    if (start === end) continue;
    if (middle === end) refuseMalformedPair(span);
    const key = part("A parameter", start, middle);
    const value = part("A parameter", middle + 1, end, isCredentialKey(key));
    if (!key) refuseKey(text, { start, end: middle });
    store(record, key, value);
  }
}

/** Reads a URI. Without an authority (`socket:/path`), `authorityStart` is where the path starts. */
export function readUri(text: string, authorityStart: number): Conninfo {
  const outline = mendCredentials(text, scanLibpqUri(text, authorityStart));
  const { userEnd, hostStart, pathStart, pathEnd } = outline;
  const part = partReader(text);
  const record: Conninfo = {};
  if (userEnd > authorityStart) record.user = part("User name", authorityStart, userEnd, true);
  if (hostStart > userEnd + 2) record.password = part("Password", userEnd + 1, hostStart - 1, true);
  rejectPairInPath(text, hostStart, pathEnd);
  readHosts(record, text, hostStart, pathStart);
  if (pathEnd > pathStart + 1) record.dbname = part("Database", pathStart + 1, pathEnd);
  if (pathEnd < text.length) readQuery(record, text, pathEnd + 1, part);
  return record;
}
