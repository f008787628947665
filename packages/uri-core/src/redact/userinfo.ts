import { findHostListEnd } from "../credentials.ts";
import type { Position } from "../error.ts";

/** How sure it is that the text at some offset is a host, and not more of a password. */
const UNSURE = 0;
const LIKELY = 1;
const CERTAIN = 2;

const PAIR_AFTER_SEMICOLON = /;[\w ]{1,40}=/y;
const AFTER_ADDRESS = /[.,;:)\]>]?(?:[\s"'`?]|$)|[;|]\w+:\/\//y;

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

function judgeHost(text: string, start: number): number {
  const end = findHostListEnd(text, start);
  if (end < 0) return text[start] === "[" || text[start] === "/" ? CERTAIN : UNSURE;
  const host = text.slice(start, end);
  if (text[end] === "/" || text[end] === ":" || /:\d/.test(host)) return CERTAIN;
  return /\w\.\w|^localhost$/.test(host) ? LIKELY : UNSURE;
}

/** Whether a well-formed host list starts here and has a path or `;key=` after it. */
function isWholeAddress(text: string, start: number): boolean {
  const end = text[start] === "/" ? start : findHostListEnd(text, start);
  return end >= 0 && (text[end] === "/" || !!matchAt(PAIR_AFTER_SEMICOLON, text, end));
}

/** Whether a host list starts here that ends the way an address in a sentence does. */
function endsCleanly(text: string, start: number): boolean {
  const end = findHostListEnd(text, start);
  return end >= 0 && matchAt(AFTER_ADDRESS, text, end) !== undefined;
}

const MARKS = /[@\s"'`]|:\/\/|[?&;][\w.-]+=/g;

/**
 * Follows a URI from the colon that may start its password. Returns the last `@` that may end the
 * password (or -1), and where the search stopped. Nothing that was passed over is read again.
 */
function findPasswordEnd(text: string, start: number, colon: number, quote?: string): number[] {
  let end = -1;
  let whole = isWholeAddress(text, start);
  let settled = whole || (judgeHost(text, start) > UNSURE && endsCleanly(text, start));
  let inWord = true;
  // A colon in the path starts a password only if a certain host follows, as in a pair's value.
  let inPair = whole && text.slice(start, colon).includes("/");
  MARKS.lastIndex = colon + 1;
  for (let match; (match = MARKS.exec(text));) {
    const [mark] = match;
    if (mark === "@") {
      const host = judgeHost(text, match.index + 1);
      if (settled && host < CERTAIN && (inPair || !inWord)) continue;
      end = match.index;
      whole = isWholeAddress(text, end + 1);
      settled = whole || (host > UNSURE && endsCleanly(text, end + 1));
      inWord = true;
      inPair = false;
    } else if (mark === "\n" || (mark === quote && mark !== " " && settled))
      return [end, match.index];
    else if (mark === "://") {
      if (settled || !inWord) return [end, match.index];
    } else if (mark.length > 1) inPair = whole;
    else if (/\s/.test(mark)) inWord = false;
  }
  return [end, text.length];
}

/** What follows the colon of `scheme://user:secr`, a string cut short before its `@`. */
function findCutPassword(text: string, colon: number): Position | undefined {
  const rest = matchAt(/[^\s/]*\/?/y, text, colon + 1) ?? "";
  const port = rest.split(/;[\w ]+=/)[0] ?? "";
  if (/^(?:\d+(?:$|[^\w])|$)/.test(port) || port.endsWith("/")) return undefined;
  return { start: colon + 1, end: colon + 1 + port.length };
}

/** The passwords in `scheme://user:password@host`, raw ones included. */
export function findUriPasswords(text: string, found: Position[]): void {
  for (let at = 0; (at = text.indexOf("://", at)) >= 0;) {
    let schemeStart = at;
    while (/[\w+.-]/.test(text.charAt(schemeStart - 1))) schemeStart--;
    const start = (at += 3);
    // A user name may hold a space where the URI is the whole text, as the parsers allow.
    const user = matchAt(schemeStart > 1 ? /[^:\s]*:/y : /[^:\n]*:/y, text, start);
    if (!user || (user[0] === "[" && findHostListEnd(text, start) > 0)) continue;
    const colon = start + user.length - 1;
    const pastHost = /[\s/]/.test(user);
    if (pastHost && text.startsWith("://", colon)) continue;
    const [end = -1, stop = 0] = findPasswordEnd(text, start, colon, text[schemeStart - 1]);
    const cut = end < 0 && !pastHost && findCutPassword(text, colon);
    if (end >= 0) found.push({ start: colon + 1, end });
    else if (cut) found.push(cut);
    at = stop;
  }
}

/** The passwords in `user:password@host` without a scheme, and in Oracle's `user/password@`. */
export function findBarePasswords(text: string, found: Position[]): void {
  const oracle = /jdbc:oracle:\w+:(?:"[^"\n]*"|[^/@\s:"]*)\/(?!\/[^@\s]*(?:\s|$))/gi;
  while (oracle.test(text)) {
    const start = oracle.lastIndex;
    const quoted = matchAt(/"[^\n]*?"(?=@)|"[^\n]*/y, text, start) ?? "";
    const word = matchAt(/[^@\n]*(?:@\S*)?/y, text, start + quoted.length) ?? "";
    const at = word.lastIndexOf("@");
    found.push({ start, end: start + quoted.length + (at < 0 ? word.length : at) });
    oracle.lastIndex = start + quoted.length + word.length;
  }
  // In JSON the quotes bound each string; elsewhere a quote may be part of a password.
  for (const { 0: word, index } of text.matchAll(/^\s*[[{]/.test(text) ? /[^\s"]+/g : /\S+/g)) {
    const end = word.lastIndexOf("@");
    const colon = word.indexOf(":");
    if (colon < 0 || colon > end || word.startsWith("://", colon)) continue;
    if (
      /(?:jdbc|mailto)$/i.test(word.slice(0, colon)) ||
      /^\W*[\w+]+:\/\//.test(word.slice(colon))
    ) {
      continue;
    }
    found.push({ start: index + colon + 1, end: index + end });
  }
}
