import { fail } from "../error.ts";
import { rejectUnexpanded } from "./placeholders.ts";
import type { Span } from "./lists.ts";
import { decodePart, percentEncode } from "../uri/percent.ts";

export interface Address {
  /** A name, an IP address without brackets, or a socket path. */
  host: string;
  port?: number;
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
  const shown = cut && (port >= 0 || /^[\da-z-]{0,10}\//.test(text.slice(start)));
  const message = shown
    ? `Invalid port: ${text.slice(start, end)}`
    : "Port is not a number from 1 to 65535";
  const hint = cut && !shown ? "Write a password's # as %23" : undefined;
  return fail("INVALID_PORT", message, hint, { start, end });
}

const HOST = /^(?:\[[\w:.%-]+\]|[\w.~\xa1-\uffff-]*)$/;

/** The decoded host of a span, without brackets. Refuses what cannot name a host. */
export function readHost(text: string, { start, middle: end }: Span): string {
  const host = text.slice(start, end);
  // A zone's % is often left unencoded, and what follows it may look like an escape.
  if (HOST.test(host)) return host[0] === "[" ? host.slice(1, -1).replace("%25", "%") : host;
  if (/^[^[%]*%/.test(host)) return decodePart(host, "Host", start);
  rejectUnexpanded(text, start, end, "Host");
  return fail("PARSE_ERROR", "Host is not a name or IP address", undefined, { start, end });
}

/** The host and port of a span. A colon with nothing after it is no port. */
export function readAddress(text: string, span: Span): Address {
  const host = readHost(text, span);
  return span.end > span.middle + 1
    ? { host, port: readPort(text, span.middle + 1, span.end) }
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
