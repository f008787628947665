// How SQL Server's tools write an address in a URL.
import { readAddress, readHost, type Address } from "../connection/hosts.ts";
import type { Span } from "../connection/lists.ts";
import { overrideHosts } from "./dsn.ts";

/** Reads `host[\instance][:port]`, where people leave the backslash unencoded. */
export function readInstanceAddress(text: string, span: Span): Address {
  const offset = text.slice(span.start, span.middle).indexOf("\\");
  if (offset < 0) return readAddress(text, span);
  const backslash = span.start + offset;
  const server = readHost(text, { ...span, middle: backslash });
  const instance = readAddress(text, { ...span, start: backslash + 1 });
  return { ...instance, host: `${server}\\${instance.host}` };
}

/** SQL Server's own tools put a comma before the port, and SQLAlchemy hands that on. */
export function joinCommaPort(hosts: Address[]): Address[] {
  const [server, next, ...more] = hosts;
  if (!server || !next || more.length > 0 || server.port || !/^\d+$/.test(next.host)) return hosts;
  return overrideHosts([server], undefined, next.host);
}
