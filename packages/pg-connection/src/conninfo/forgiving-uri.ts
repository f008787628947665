import {
  decodePart,
  fail,
  mapHosts,
  mendCredentials,
  readHost,
  readPort,
  scanLibpqUri,
  splitHosts,
  splitPairs,
} from "@x/uri-core/internal";
import { store, type Reading } from "./record.ts";

/** Stands for bytes that libpq takes but no string can hold. A later pair may yet replace them. */
const NOT_UTF8 = "\0";

function isOnlyNotUtf8(part: string): boolean {
  try {
    decodeURIComponent(part);
    return false;
  } catch {
    return !/%(00|(?![\da-f]{2}))/i.test(part);
  }
}

/** Decodes a part as libpq does, which drops spaces around it and refuses those within. */
function decode(
  libpq: boolean,
  part: string,
  label: string,
  start: number,
  credential?: boolean,
): string {
  const words = part.split(" ").filter(Boolean);
  if (words.length > 1 && libpq) {
    fail("PARSE_ERROR", `${label} has a space`, "Write it as %20", {
      start,
      end: start + part.length,
    });
  }
  if (libpq && isOnlyNotUtf8(part)) return NOT_UTF8;
  return decodePart(words.length > 1 ? part : words.join(), label, start, credential && !libpq);
}

/** The decoded text from `start` to `end`. In a credential, a stray `%` is forgiven. */
type ReadPart = (label: string, start: number, end: number, credential?: boolean) => string;

function partReader({ text, libpq }: Reading): ReadPart {
  // Most strings have no space, and most no escape either; one look spares one for each part.
  const careful = libpq || text.includes(" ");
  const escaped = text.includes("%");
  return (label, start, end, credential) => {
    const part = text.slice(start, end);
    if (careful) return decode(libpq, part, label, start, credential);
    return escaped ? decodePart(part, label, start, credential) : part;
  };
}

/** Where the hosts end for libpq, which reads past any delimiter to a closing bracket. */
function findHostsEnd(text: string, start: number): number {
  let at = start;
  do {
    if (text[at] === "[") at = text.indexOf("]", at) + 1 || text.length;
    while (at < text.length && !"/?,".includes(text.charAt(at))) at++;
  } while (text[at++] === ",");
  return at - 1;
}

/** libpq checks nothing here, and decodes each list as a whole. */
function readHostsExactly({ text, record }: Reading, start: number, limit: number): void {
  const spans = splitHosts(text, start, limit);
  const hosts = spans.map(({ start, middle: end }) => {
    const host = text.slice(start, end);
    if (host[0] !== "[") return host;
    const message = "Host has malformed brackets";
    return (
      /^\[([^\]]+)\]$/.exec(host)?.[1] ?? fail("PARSE_ERROR", message, undefined, { start, end })
    );
  });
  const ports = spans.map(({ middle, end }) => text.slice(middle + 1, end));
  if (hosts.join()) record.host = decode(true, hosts.join(), "Host", start);
  if (ports.join()) record.port = decode(true, ports.join(), "Port", start);
}

function readHosts({ text, record }: Reading, start: number, limit: number): void {
  let ports: string | undefined;
  const hosts = mapHosts(text, start, limit, (_, span) => {
    const host = readHost(text, span);
    const port = text.slice(span.middle + 1, span.end);
    if (port) readPort(text, span.middle + 1, span.end);
    ports = ports === undefined ? port : `${ports},${port}`;
    return host;
  });
  // Joining is slow, and most lists have one entry.
  const host = hosts.length > 1 ? hosts.join() : hosts[0];
  if (host) record.host = host;
  if (ports) record.port = ports;
}

/** `?a=1?sslmode=…` and `&amp;sslmode=…` would bury a setting in another pair. */
function rejectBuriedPair(text: string, queryStart: number): void {
  // Looking for the marks alone is faster, and few queries have one.
  if (!text.includes("?", queryStart) && !text.includes(";", queryStart)) return;
  const start = queryStart + text.slice(queryStart).search(/[?;][\w-]+=/);
  if (start < queryStart) return;
  const hint = "Join parameters with a plain &; in a value, write ? as %3F and ; as %3B";
  fail("PARSE_ERROR", "A parameter follows a ; or a second ?", hint, { start, end: start + 1 });
}

function readQuery(reading: Reading, part: ReadPart, pathEnd: number): void {
  const { text, libpq } = reading;
  if (!libpq) rejectBuriedPair(text, pathEnd + 1);
  for (const { start, middle, end } of splitPairs(text, pathEnd + 1, text.length)) {
    if (start === end && (!libpq || end === text.length)) continue;
    if (middle === end || (libpq && text.slice(middle + 1, end).includes("="))) {
      const hint = "In a value, write & as %26 and = as %3D";
      fail("PARSE_ERROR", "A parameter is not one key=value pair", hint, { start, end });
    }
    const key = part("A parameter", start, middle);
    const credential = key === "user" || key === "password" || key === "sslpassword";
    const value = part("A parameter", middle + 1, end, credential);
    if (libpq && key === "ssl" && value === "true") reading.record.sslmode = "require";
    else store(reading, key, value, start, middle);
  }
}

/** Reads a URI. Without an authority (`socket:/path`), `authorityStart` is where the path starts. */
export function readUri(reading: Reading, authorityStart: number): void {
  const { text, libpq, record } = reading;
  let tokens = scanLibpqUri(text, authorityStart);
  if (!libpq) tokens = mendCredentials(text, tokens);
  let { userEnd, hostStart, pathStart, pathEnd } = tokens;
  if (libpq) {
    // For libpq it is the first @ that ends the credentials.
    if (hostStart > authorityStart) hostStart = text.indexOf("@", authorityStart) + 1;
    userEnd = Math.min(userEnd, Math.max(hostStart - 1, authorityStart));
    pathStart = findHostsEnd(text, hostStart);
    pathEnd = `${text}?`.indexOf("?", pathStart);
  }
  const part = partReader(reading);
  if (userEnd > authorityStart) record.user = part("User name", authorityStart, userEnd, true);
  if (hostStart > userEnd + 2) record.password = part("Password", userEnd + 1, hostStart - 1, true);
  if (libpq) readHostsExactly(reading, hostStart, pathStart);
  else readHosts(reading, hostStart, pathStart);
  if (pathEnd > pathStart + 1) record.dbname = part("Database", pathStart + 1, pathEnd);
  if (pathEnd < text.length) readQuery(reading, part, pathEnd);
  if (libpq && Object.values(record).includes(NOT_UTF8)) {
    fail("PARSE_ERROR", "A value has escapes that are not UTF-8");
  }
}
