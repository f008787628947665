import type { Position } from "@x/uri-core";
import { fail, splitHosts } from "@x/uri-core/internal";
import type { JdbcHost } from "./types.ts";

const HOST = /^(?:[\w.\xa1-\u2017\u2020-\uffff-]+|[\da-f]*:[\da-f]*:[\da-f:.]*(?:%[\w.-]+)?)$/i;

/**
 * Checks a host and its port, wherever the URL gave them. Unlike in a URI, a host is never decoded
 * and an empty port is refused. Neither is echoed, since a wrong delimiter puts a password there.
 */
export function toHost(name = "", port?: string, position?: Position): JdbcHost {
  const host = name.replace(/^\[([^:]*:.*)]$/, "$1") || "localhost";
  if (/^\$\w|\$[{(]/.test(name) || port?.[0] === "$") {
    fail("PARSE_ERROR", "Host or port is an unexpanded variable", "Put its value there", position);
  }
  if (!HOST.test(host)) {
    fail("PARSE_ERROR", "Host is not a name or an IP address", undefined, position);
  }
  if (port === undefined) return { host };
  return /^\d+$/.test(port) && +port > 0 && +port < 65_536
    ? { host, port: +port }
    : fail("INVALID_PORT", "Port is not a number from 1 to 65535", undefined, position);
}

/** Reads `a:1,[::1]:2,c`, which lies from `from` to `limit`. */
export function readHosts(text: string, from: number, limit: number): JdbcHost[] {
  if (/^,|,,|,$/.test(text.slice(from, limit))) fail("PARSE_ERROR", "Host is missing");
  return splitHosts(text, from, limit).map(({ start, middle, end }) =>
    toHost(text.slice(start, middle), end > middle ? text.slice(middle + 1, end) : undefined, {
      start,
      end,
    }),
  );
}

/** The first match of a global `pattern` from `from` on, or the end of the text. */
export function search(text: string, pattern: RegExp, from: number): number {
  pattern.lastIndex = from;
  return pattern.exec(text)?.index ?? text.length;
}

/** For the drivers that have no `user:password@host`. */
export function rejectUserinfo(text: string, start: number, end: number): void {
  if (text.slice(start, end).includes("@")) {
    fail(
      "PARSE_ERROR",
      "This driver takes no user:password@ before the host",
      "Give user= and password= as properties",
    );
  }
}

export function writeHost({ host, port }: JdbcHost): string {
  return (host.includes(":") ? `[${host}]` : host) + (port ? `:${port}` : "");
}
