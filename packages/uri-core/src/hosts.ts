import { COLON, COMMA, find, isDigit, OPEN_BRACKET } from "./chars.ts";
import { fail } from "./error.ts";
import { rejectUnexpanded } from "./input.ts";
import { decodePart, percentEncode } from "./percent.ts";

/** One entry of a host list: the host up to `hostEnd`, then `:port` if `end` lies beyond. */
export interface HostSpan {
  start: number;
  hostEnd: number;
  end: number;
}

export interface Address {
  /** A name, an IP address without brackets, or a socket path. */
  host: string;
  port?: number;
}

function scanHost(text: string, start: number, limit: number): HostSpan {
  const bracketed = start < limit && text.charCodeAt(start) === OPEN_BRACKET;
  const from = bracketed ? find(text, "]", start, limit) + 1 : start;
  let colon = limit;
  let end = Math.min(from, limit);
  for (let code; end < limit && (code = text.charCodeAt(end)) !== COMMA; end++) {
    if (code === COLON && end < colon) colon = end;
  }
  const hostEnd = Math.min(colon, end);
  if (bracketed && (hostEnd !== from || from === start + 2)) {
    fail("PARSE_ERROR", "Host has malformed brackets", "Write IPv6 as [::1]:5432", { start, end });
  }
  return { start, hostEnd, end };
}

/** Splits `a:1,[::1]:2,c`, which lies from `start` to `limit`. */
export function splitHosts(text: string, start: number, limit: number): HostSpan[] {
  let span = scanHost(text, start, limit);
  const spans = [span];
  while (span.end < limit) spans.push((span = scanHost(text, span.end + 1, limit)));
  return spans;
}

/** The port from `start` to `end`, which must be a number from 1 to 65535. */
export function readPort(text: string, start: number, end: number): number {
  let port = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    port = isDigit(code) ? port * 10 + code - 48 : NaN;
  }
  if (port > 0 && port < 65_536) return port;
  rejectUnexpanded(text, start, end, "Port");
  // A bad port may be the start of a password, cut short at a # or holding a slash.
  const cut = !text.includes("@");
  const shown = cut && end > start && (port >= 0 || text[end] === "/");
  return fail(
    "INVALID_PORT",
    shown ? `Invalid port: ${text.slice(start, end)}` : "Port is not a number from 1 to 65535",
    cut && !shown ? "If this is a password cut short at a #, write the # as %23" : undefined,
    { start, end },
  );
}

const HOST = /^[\w.:~\xa1-\u2017\u2020-\uffff-]*(%[\w.-]+)?$/;

/** The decoded host of a span, without brackets. Refuses what cannot name a host. */
export function readHost(text: string, { start, hostEnd: end }: HostSpan): string {
  let host = text.slice(start, end);
  // A zone's % is often left unencoded, and what follows it may look like an escape.
  if (host[0] === "[") host = host.slice(1, -1).replace("%25", "%");
  else if (host.includes("%")) return decodePart(host, "Host", start);
  if (HOST.test(host)) return host;
  rejectUnexpanded(text, start, end + 1, "Host");
  return fail("PARSE_ERROR", "Host has a character that no host name has", undefined, {
    start,
    end,
  });
}

/** The host and port of a span. A colon with nothing after it is no port. */
export function readAddress(text: string, span: HostSpan): Address {
  const host = readHost(text, span);
  return span.end > span.hostEnd + 1
    ? { host, port: readPort(text, span.hostEnd + 1, span.end) }
    : { host };
}

/** Writes `host:port` so that `readAddress` gives it back. */
export function formatAddress(host: string, port?: number | string): string {
  const isIpv6 = /^[\da-f]*:[\da-f:.]*(%[\w.-]+)?$/i.test(host);
  const name = isIpv6 ? `[${host.replace("%", "%25")}]` : percentEncode(host);
  if (port === undefined) return name;
  if (!/^\d+$/.test(`${port}`) || +port < 1 || +port > 65_535) {
    fail("INVALID_PORT", "Port is not a number from 1 to 65535");
  }
  return `${name}:${port}`;
}
