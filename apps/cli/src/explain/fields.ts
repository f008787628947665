import { isLocalHost } from "@x/sslmode/shared";
import { isPlaceholder, isUnexpandedVariable, type Address } from "@x/uri-core/shared";
import { isSecretKey } from "@x/uri-core/shared/redact";
import type { Field, Note } from "./types.ts";

export type Pair = readonly [key: string, value: string];

/** Where a string connects, and as whom. */
export interface Target {
  hosts: readonly Address[];
  instance?: string;
  user?: string;
  password?: string;
  database?: string;
}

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
  const { hosts, instance, user, password, database } = target;
  const own = toFields([
    ...hosts.map((address) => ["host", showAddress(address) || undefined] as const),
    ...Object.entries({ instance, user, password, database }),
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

/** A warning for each part that still has to be filled in. */
export function warnOfStandIns({ user, password, database }: Omit<Target, "hosts">): Note[] {
  const parts = { "user name": user, password, database };
  return Object.entries(parts).flatMap(([name, value = ""]) => {
    const hint = "Put its value there";
    if (isUnexpandedVariable(value))
      return { message: `The ${name} is an unexpanded variable`, hint };
    return isPlaceholder(value) ? { message: `The ${name} is a placeholder`, hint } : [];
  });
}
