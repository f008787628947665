import type { Position } from "../error.ts";
import {
  CERTAIN,
  endsCleanly,
  findHostListEnd,
  isWholeAddress,
  judgeHost,
  matchAt,
  UNSURE,
} from "./address.ts";

interface Candidate {
  /** Where the host starts if there is no password, and the colon that may start one. */
  start: number;
  colon: number;
  /** The character in front of the scheme, which may be a quote. */
  before: string | undefined;
  /** Whether the text starts with this URI. The parsers then take any white space as its own. */
  alone: boolean;
}

const MARKS = /[@\s]|["'`](?![^\s,;:.)\]}])|:\/\/|[?;][\w.-]+=/g;

/** Whether what starts here is plainly a host, so that an `@` further on needs more evidence. */
function isSettled(text: string, at: number): boolean {
  return isWholeAddress(text, at) || (judgeHost(text, at) > UNSURE && endsCleanly(text, at));
}

/**
 * Follows a URI to the last `@` that may end its password (or -1), and tells where the search
 * stopped. Nothing that was passed over is read again.
 */
function findPasswordEnd(
  text: string,
  { start, colon, before, alone }: Candidate,
): [number, number] {
  let end = -1;
  let whole = isWholeAddress(text, start);
  let settled = isSettled(text, start);
  let inWord = true;
  // A colon in the path starts a password only if a certain host follows, as in a pair's value.
  let inPair = whole && text.slice(start, colon).includes("/");
  MARKS.lastIndex = colon + 1;
  for (let match; (match = MARKS.exec(text));) {
    const { 0: mark, index } = match;
    if (mark === "@") {
      if (settled && (inPair || !inWord) && judgeHost(text, index + 1) < CERTAIN) continue;
      end = index;
      whole = isWholeAddress(text, end + 1);
      settled = isSettled(text, end + 1);
      inWord = true;
      inPair = false;
    } else if (mark === "://") {
      if (settled || !(inWord || alone)) return [end, index];
    } else if (mark.length > 1) inPair ||= whole && (mark[0] === "?" || end < 0);
    else if (/\s/.test(mark)) {
      // A long base64 password may be wrapped, so a line end stops only a search that has a host.
      if (mark === "\n" && !alone && (settled || end >= 0)) return [end, index];
      inWord = false;
    } else if (mark === before && settled) return [end, index];
  }
  return [end, text.length];
}

/** Where the password ends in `scheme://user:secr`, a string cut short before its `@`; or -1. */
function findCutPasswordEnd(text: string, colon: number): number {
  // A number is a port, and so is a short word in front of a path or of pairs.
  const port =
    /\d+(?:[.,;:)\]>"'`]?(?:[\s"'`]|$)|[/?#;,])|(?:[a-z\d<>_-]{0,10}|[A-Z<>_]{0,10})(?:\/|;[\w ]+=)|\$\{/y;
  if (matchAt(port, text, colon + 1) !== undefined) return -1;
  return colon + 1 + (matchAt(/\S*/y, text, colon + 1)?.length ?? 0);
}

/** The passwords in `scheme://user:password@host`, raw ones included. */
export function findUriPasswords(text: string, found: Position[]): void {
  const first = text.search(/[^\s"'`]/);
  for (let at = 0; (at = text.indexOf("://", at)) >= 0;) {
    let schemeStart = at;
    while (/[\w+.-]/.test(text.charAt(schemeStart - 1))) schemeStart--;
    at += 3;
    const alone = schemeStart === first;
    const user = matchAt(alone ? /[^:]*:/y : /[^:\s]*:/y, text, at);
    if (!user) continue;
    const colon = at + user.length - 1;
    const pastHost = /[\s/]/.test(user);
    // In `user@host:port`, the colon may as well be the host's.
    const start = at + (pastHost ? user.split(/[\s/]/, 1).join() : user).lastIndexOf("@") + 1;
    if (text[start] === "[" && findHostListEnd(text, start) > colon) continue;
    if (pastHost && text.startsWith("://", colon)) continue;
    const [last, stop] = findPasswordEnd(text, {
      start,
      colon,
      before: text[schemeStart - 1],
      alone,
    });
    const end = last >= 0 || pastHost ? last : findCutPasswordEnd(text, colon);
    if (end >= 0) found.push({ start: colon + 1, end });
    at = Math.max(stop, end);
  }
}
