import {
  isSecurityKey,
  partition,
  refuse,
  renameSettings,
  toPairs,
  warnDropped,
  type Rename,
  simplifyKey,
} from "@x/uri-core/shared";
import type { Properties } from "../providers/provider.ts";
import type { AdoHost } from "../types.ts";
import type { Context } from "./conversion.ts";

/** Keywords that choose the server, the database or the login, though their names do not say so. */
const DECISIVE = [
  "AttachDbFilename",
  "Context Connection",
  "User Instance",
  "Server SPN",
  "Failover Partner SPN",
  "Include Realm",
];

/** Keywords whose names sound of security, and that no connection is less safe without. */
const HARMLESS = ["Persist Security Info", "Skip Certificate Revocation Check"];

const TURNED_OFF = /^(false|no|none|disabled?|)$/i;

/** Unlike a key that someone typed, a keyword's main spelling can always be shown. */
function dropKeyword(name: string, value: string, context: Context): void {
  const isVital = DECISIVE.includes(name) || isSecurityKey(simplifyKey(name));
  const what = `The setting "${name}"`;
  if (isVital && !HARMLESS.includes(name) && !TURNED_OFF.test(value)) refuse(what);
  warnDropped(what, context);
}

/** Renames the properties that the table lists, and drops or refuses the others. */
export function toParams(properties: Properties, table: Rename[], context: Context): Properties {
  const [listed, others] = partition(properties, (name) => table.some(([own]) => own === name));
  for (const [name, value] of toPairs(others)) dropKeyword(name, value, context);
  return renameSettings(listed, table, "dsn", context);
}

/** A DSN with no host means this machine. */
export function nameHosts(hosts: AdoHost[]): AdoHost[] {
  return hosts.map((entry) => ({ ...entry, host: entry.host || "localhost" }));
}
