import { fail } from "./error.ts";
import { find } from "./find.ts";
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

/** Splits `a:1,[::1]:2,c`, which lies from `start` to `limit`. */
export function splitHosts(text: string, start: number, limit: number): HostSpan[] {
  const spans: HostSpan[] = [];
  // Remembered, so that many hosts without a port do not each search the rest of the text.
  let colon = -1;
  while (start <= limit) {
    const from = text[start] === "[" ? find(text, "]", start, limit) : start;
    const end = find(text, ",", from, limit);
    if (colon < from) colon = find(text, ":", from, limit);
    spans.push({ start, hostEnd: Math.min(colon, end), end });
    start = end + 1;
  }
  return spans;
}

/** The port from `start` to `end`, which must be a number from 1 to 65535. */
export function readPort(text: string, start: number, end: number): number {
  let port = 0;
  for (let at = start; at < end; at++) {
    const digit = text.charCodeAt(at) - 48;
    port = digit >= 0 && digit < 10 ? port * 10 + digit : NaN;
  }
  if (port > 0 && port < 65_536) return port;
  rejectUnexpanded(text, start, end, "Port");
  // A bad port may be the start of a password, cut short at a # or holding a slash.
  const cut = !text.includes("@");
  const shown = cut && (port >= 0 || (text[end] === "/" && end - start < 11));
  const message = shown
    ? `Invalid port: ${text.slice(start, end)}`
    : "Port is not a number from 1 to 65535";
  const hint = cut && !shown ? "In a password, write # as %23" : undefined;
  return fail("INVALID_PORT", message, hint, { start, end });
}

const HOST = /^(?:\[[\w:.%-]+\]|[\w.~\xa1-\u2017\u2020-\uffff-]*)$/;

/** The decoded host of a span, without brackets. Refuses what cannot name a host. */
export function readHost(text: string, { start, hostEnd: end }: HostSpan): string {
  const host = text.slice(start, end);
  // A zone's % is often left unencoded, and what follows it may look like an escape.
  if (HOST.test(host)) return host[0] === "[" ? host.slice(1, -1).replace("%25", "%") : host;
  if (/^[^[%]*%/.test(host)) return decodePart(host, "Host", start);
  rejectUnexpanded(text, start, end, "Host");
  return fail("PARSE_ERROR", "Host is not a name or an IP address", undefined, { start, end });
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
