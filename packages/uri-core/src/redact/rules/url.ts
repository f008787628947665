// The password in `scheme://user:password@host`. It may be raw, and hold any character.
import { hide, type Line } from "../line.ts";
import { isAnyAt, isAt, matchAt, skip, skipBack } from "../match.ts";
import { findHostListEnd, isHostName, isSettled, isWholeAddress, judgeHost } from "./address.ts";

/** A URL up to its first colon, which may start a password or a port, or lie in the path. */
interface Head {
  /** Where the host starts if there is no password. */
  hostStart: number;
  colon: number;
  colonInPath: boolean;
  /** Whether it is http or the like, where paths such as `/@scope/name` are common. */
  isWeb: boolean;
  /** Whether it starts a connection string. The parsers then take any white space as its own. */
  isAlone: boolean;
}

/** The best reading so far, on the way from the colon to the last `@` that may end the password. */
interface Reading {
  /** That `@`, or -1 for no password. */
  end: number;
  /** Whether the host after it is plainly one, and whether it also has a path or pairs. */
  settled: boolean;
  whole: boolean;
  /** What has been passed since. */
  inPair: boolean;
  spaces: number;
}

const WEB_SCHEME = /^(?:https?|wss?)$/i;

/** In these, a colon starts a tag or follows a drive letter. */
const SCHEME_WITHOUT_LOGIN = /^(?:docker|docker-pullable|oci|file|webpack|webpack-internal)$/i;

const PAIR = /[?;][\w.-]+=/;
const LANDMARK = /@|\s+|:\/\/|[?;][\w.-]+=/g;

/** So many more URLs are never part of a password. This keeps the time linear. */
const MAX_SCHEMES = 3;

/** A number, a variable or a blank to fill in, where a port belongs. */
const PORTS = [
  // Digits that end the word, or that a delimiter follows: 5432). or 5432/shop
  /\d+(?:[.,;:)\]}>"'`]{0,3}(?:[\s"'`]|$)|[/?#;,|\\]|<\/)/y,
  // ${PORT}, {port}, $DB_PORT, <port>, [port], %d, *
  /\$\{|\{|(?:\$[A-Z_]+|<\w+>|\[\w+\]|%[ds]|\*|port|PORT)(?![\w*])/y,
];

/** A short word before the path or the pairs, as in `db:54x2/shop`. */
const MISTYPED_PORT = /(?:[a-z\d_-]{0,10}|[A-Z_]{0,10})(?:\/|;[\w ]+=)/y;

/** A domain, an IP address, `localhost`, or any name with a likely port. */
const WEB_ADDRESS = /[\w.-]{1,253}(?:\.[a-z]{2,}|:\d{2,5})\b|(?:\d{1,3}\.){3}\d|localhost|\[/iy;

/** `@example.com/` or `@db:9200`, but not `/@scope/` or `name@1.2.3/`. */
const WEB_HOST = /(?<!\/)@(?:[\w.-]+:\d|[\w.-]+\.[a-z]{2,}\/|\[)/iy;

/** After the colon: one digit, or an `@` before any path. */
const NO_WEB_PORT = /:\d\D|[^\s/@]*@/y;

function readHead(line: Line, schemeEnd: number): Head | undefined {
  const { text } = line;
  const schemeStart = skipBack(/(?<=([\w+.-]*))/y, text, schemeEnd);
  const scheme = text.slice(schemeStart, schemeEnd);
  if (SCHEME_WITHOUT_LOGIN.test(scheme)) return undefined;
  const isAlone = line.isConnection && schemeEnd === text.indexOf("://");
  const start = schemeEnd + 3;
  const user = matchAt(isAlone ? /[^:]*(?=:)/y : /[^:\s]*(?=:)/y, text, start);
  if (user === undefined) return undefined;

  const colon = start + user.length;
  const [authority = ""] = user.split(/[\s/]|[?;][\w.-]+=/, 1);
  const colonInPath = authority !== user;
  // In `user@host:port`, the colon may as well be the host's.
  const hostStart = start + authority.lastIndexOf("@") + 1;
  if (text[hostStart] === "[" && findHostListEnd(text, hostStart) > colon) return undefined;
  if (colonInPath && text.startsWith("://", colon)) return undefined;
  return { hostStart, colon, colonInPath, isWeb: WEB_SCHEME.test(scheme), isAlone };
}

function readFrom(text: string, end: number, hostStart: number): Reading {
  const whole = isWholeAddress(text, hostStart);
  return { end, settled: isSettled(text, hostStart), whole, inPair: false, spaces: 0 };
}

/** Whether so many words have passed that an `@` is more likely that of an e-mail address. */
function isFarOff({ end, settled, whole, spaces }: Reading, { isAlone }: Head): boolean {
  // In `postgres://app:123 abc@db`, what passed for a host and port is a login.
  const mayBeLogin = isAlone && end < 0 && !whole;
  if (settled && !mayBeLogin) return spaces > 0;
  if (settled || end >= 0) return spaces > 1;
  return spaces > 3 && !isAlone;
}

/** Paths on the web are full of `@`. So a host that has been read gives way only to a better one. */
function isBetterWebHost(text: string, at: number, { end, inPair }: Reading, head: Head): boolean {
  const hostStart = end < 0 ? head.hostStart : end + 1;
  if (isAt(WEB_ADDRESS, text, hostStart)) return !inPair && isAt(WEB_HOST, text, at);
  return !inPair && judgeHost(text, at + 1) !== "unsure";
}

function endsPassword(text: string, at: number, reading: Reading, head: Head): boolean {
  if (head.isWeb && reading.settled) return isBetterWebHost(text, at, reading, head);
  const needsEvidence = reading.inPair || isFarOff(reading, head);
  return !needsEvidence || judgeHost(text, at + 1) === "certain";
}

function endsAtSpace({ end, settled }: Reading, { isWeb, isAlone }: Head): boolean {
  return settled && (isWeb || (end < 0 && !isAlone));
}

function endsAtScheme({ end, settled, spaces }: Reading, { isAlone }: Head): boolean {
  return settled || (spaces > 0 && (end >= 0 || !isAlone));
}

/** The last `@` that may end the password, or -1. */
function findPasswordEnd(text: string, head: Head): number {
  let reading = readFrom(text, -1, head.hostStart);
  // A colon in the path starts a password only if a certain host follows, as in a pair's value.
  reading.inPair = reading.whole && head.colonInPath;
  let schemes = 0;
  LANDMARK.lastIndex = head.colon + 1;
  for (let match; (match = LANDMARK.exec(text));) {
    const { 0: landmark, index } = match;
    if (landmark === "@") {
      if (endsPassword(text, index, reading, head)) reading = readFrom(text, index, index + 1);
    } else if (landmark === "://") {
      if (endsAtScheme(reading, head) || ++schemes > MAX_SCHEMES) break;
    } else if (landmark.endsWith("=")) {
      reading.inPair ||= reading.whole && (landmark.startsWith("?") || reading.end < 0);
    } else {
      if (endsAtSpace(reading, head)) break;
      reading.spaces++;
    }
  }
  return reading.end;
}

function hasPort(text: string, { colon }: Head): boolean {
  return isAnyAt(PORTS, text, colon + 1);
}

/** Whether a web URL has no login, whatever follows: `http://localhost:5173/@vite/client`. */
function isPlainWebUrl(text: string, head: Head): boolean {
  const name = text.slice(head.hostStart, head.colon);
  if (!head.isWeb) return false;
  if (head.colonInPath || /[?#]/.test(name)) return true;
  return isHostName(name) && hasPort(text, head) && !isAt(NO_WEB_PORT, text, head.colon);
}

/** Whether this is `scheme://user:secr`, cut short before its `@` as a `#` in an .env file does. */
function isCutShort(text: string, head: Head): boolean {
  if (head.colonInPath || hasPort(text, head)) return false;
  if (isAt(MISTYPED_PORT, text, head.colon + 1)) return false;
  const user = text.slice(head.hostStart, head.colon);
  return head.isAlone || (/^[\w%+-]*$/.test(user) && !isHostName(user));
}

export function readUrl(line: Line, schemeEnd: number): void {
  const { text } = line;
  const head = readHead(line, schemeEnd);
  if (!head || isPlainWebUrl(text, head)) return;
  const start = head.colon + 1;
  const at = findPasswordEnd(text, head);
  if (at < 0 && !isCutShort(text, head)) return;
  const end = at < 0 ? skip(/\S*/y, text, start) : at;
  hide(line, { start, end });
  // If this is a bad port after all, as in `db:x;password=a@b`, the pairs must still be read.
  const login = schemeEnd + "://".length;
  const firstPair = text.slice(login, end).search(PAIR);
  if (firstPair >= 0) line.cursor = login + firstPair;
}
