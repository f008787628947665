import { resolveSslMode } from "@x/sslmode";
import { isSecretKey } from "@x/uri-core/internal";
import type { Field } from "./types.ts";

/** A field for each value that is there. */
export function toFields(values: Iterable<readonly [string, unknown]>, source?: string): Field[] {
  return [...values]
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ({
      name,
      value: `${value}`,
      secret: isSecretKey(name),
      ...(source && { source }),
    }));
}

export function showAddress({ host = "", port }: { host?: string; port?: number }): string {
  const name = /^[^/]*:/.test(host) ? `[${host}]` : host;
  return port === undefined ? name : `${name}:${port}`;
}

/** Whether every host is a socket or on loopback: just where the default mode is lenient. */
export function areLocal(hosts: string[]): boolean {
  return hosts.length === 0 || resolveSslMode({ host: hosts.join() }).mode !== "verify-full";
}
