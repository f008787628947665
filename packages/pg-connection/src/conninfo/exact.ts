// libpq 18's grammar, quirks included. It forgives nothing, and checks no more than libpq does.
import { decodePart, fail, splitHosts, splitPairs } from "@x/uri-core/shared";
import { isKeyword } from "../keyword-names.ts";
import { readKeywordPairs, skip } from "./keywords.ts";
import { refuseKey, refuseMalformedPair, store, type Conninfo } from "./record.ts";

const SCHEME = /postgres(?:ql)?:\/\//y;

/** Stands for bytes that libpq takes but no string can hold. A later pair may yet replace them. */
const NOT_UTF8 = "\0";

/** What libpq itself refuses: `%00`, or a `%` that starts no escape. */
const BAD_ESCAPE = /%(00|(?![\da-f]{2}))/i;

function isUtf8(part: string): boolean {
  try {
    decodeURIComponent(part);
    return true;
  } catch {
    return false;
  }
}

/** Decodes a part as libpq does, which drops spaces around it and refuses those within. */
function decode(part: string, label: string, start: number): string {
  const [word = "", ...others] = part.split(" ").filter(Boolean);
  if (others.length > 0) {
    const position = { start, end: start + part.length };
    fail("PARSE_ERROR", `${label} has a space`, "Write it as %20", position);
  }
  return isUtf8(word) || BAD_ESCAPE.test(word) ? decodePart(word, label, start) : NOT_UTF8;
}

/** The first of `chars` from `start` on, or the end of the text. */
function findAny(text: string, chars: string, start: number): number {
  let at = start;
  while (at < text.length && !chars.includes(text.charAt(at))) at++;
  return at;
}

function isKnown(key: string): boolean {
  return isKeyword(key) || key === "requiressl";
}

// Each rule of the URI reads from `start` on, and gives the offset at which the next one starts.

/** The first `@` before any slash ends the credentials, even after a `?`. */
function readCredentials(record: Conninfo, text: string, start: number): number {
  const end = findAny(text, "@/", start);
  if (text[end] !== "@") return start;
  const colon = findAny(text, ":@", start);
  const user = text.slice(start, colon);
  const password = text.slice(colon + 1, end);
  if (user) record.user = decode(user, "User name", start);
  if (password) record.password = decode(password, "Password", colon + 1);
  return end + 1;
}

/** Within brackets, libpq reads past any delimiter. */
function findHostsEnd(text: string, start: number): number {
  let at = start;
  for (;;) {
    if (text[at] === "[") at = findAny(text, "]", at);
    at = findAny(text, "/?,", at);
    if (text[at] !== ",") return at;
    at++;
  }
}

function dropBrackets(text: string, start: number, end: number): string {
  const host = text.slice(start, end);
  if (host[0] !== "[") return host;
  const address = /^\[([^\]]+)\]$/.exec(host)?.[1];
  return address ?? fail("PARSE_ERROR", "Host has malformed brackets", undefined, { start, end });
}

/** libpq checks no name or number here, and decodes each list as a whole. */
function readHosts(record: Conninfo, text: string, start: number): number {
  const end = findHostsEnd(text, start);
  const spans = splitHosts(text, start, end);
  const hosts = spans.map((span) => dropBrackets(text, span.start, span.middle)).join();
  const ports = spans.map((span) => text.slice(span.middle + 1, span.end)).join();
  if (hosts) record.host = decode(hosts, "Host", start);
  if (ports) record.port = decode(ports, "Port", start);
  return end;
}

function readDatabase(record: Conninfo, text: string, start: number): number {
  const end = findAny(text, "?", start);
  const name = text.slice(start + 1, end);
  if (name) record.dbname = decode(name, "Database", start + 1);
  return end + 1;
}

function readQuery(record: Conninfo, text: string, queryStart: number): void {
  for (const span of splitPairs(text, queryStart, text.length)) {
    const { start, middle, end } = span;
    // A last & is allowed, but no empty pair before it.
    if (start === text.length) return;
    const raw = text.slice(middle + 1, end);
    if (middle === end || raw.includes("=")) refuseMalformedPair(span);
    const key = decode(text.slice(start, middle), "A parameter", start);
    const value = decode(raw, "A parameter", middle + 1);
    if (key === "ssl" && value === "true") record.sslmode = "require";
    else if (isKnown(key)) store(record, key, value);
    else refuseKey(text, { start, end: middle });
  }
}

function readUri(text: string, authorityStart: number): Conninfo {
  const record: Conninfo = {};
  const hostStart = readCredentials(record, text, authorityStart);
  const pathStart = readHosts(record, text, hostStart);
  const queryStart = readDatabase(record, text, pathStart);
  readQuery(record, text, queryStart);
  if (Object.values(record).includes(NOT_UTF8)) {
    fail("PARSE_ERROR", "A value has escapes that are not UTF-8");
  }
  return record;
}

function readKeywords(text: string): Conninfo {
  const record: Conninfo = {};
  for (const { key, value, keyAt } of readKeywordPairs(text)) {
    if (!isKnown(key)) refuseKey(text, keyAt);
    store(record, key, value);
  }
  return record;
}

/** The offset after one of libpq's own two schemes, or 0. */
export function skipLibpqScheme(text: string): number {
  return skip(SCHEME, text, 0);
}

/** Reads text as `PQconninfoParse` does. */
export function readExactly(text: string): Conninfo {
  const authorityStart = skipLibpqScheme(text);
  return authorityStart > 0 ? readUri(text, authorityStart) : readKeywords(text);
}
