import type { Connection } from "@x/engines";
import { isLocalHost } from "@x/sslmode/shared";
import { isSecretKey } from "@x/uri-core/shared/redact";
import type { Field } from "./types.ts";

/** Where a string connects, as whom and how. */
export type Target = Partial<Connection> & Pick<Connection, "hosts">;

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

/** The target's fields, and then each setting that does not just repeat one of them. */
export function listFields(
  target: Target,
  settings: Iterable<readonly [string, unknown]>,
): Field[] {
  const { hosts, user, password, database } = target;
  const instance = target.settings?.instanceName;
  const own = toFields([
    ...hosts.map((address) => ["host", showAddress(address) || undefined] as const),
    ...Object.entries({
      instance,
      user: user || undefined,
      password,
      database: database || undefined,
    }),
  ]);
  const shown = new Set(own.map(({ name, value }) => `${name}=${value}`));
  return [
    ...own,
    ...toFields(settings).filter(({ name, value }) => !shown.has(`${name}=${value}`)),
  ];
}

/** Whether the traffic stays on this machine. An empty host is this machine too. */
export function areLocal(hosts: readonly { host: string }[]): boolean {
  return hosts.every(({ host }) => !host || isLocalHost(host));
}
