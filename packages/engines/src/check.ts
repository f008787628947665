// Checks of a connection as a whole.
import { parseSslMode } from "@x/sslmode";
import {
  assertObject,
  assertString,
  fail,
  isPlaceholder,
  isUnexpandedVariable,
  lookUp,
  overrideHosts,
} from "@x/uri-core/shared";
import type { Connection, Context, Host } from "./connection.ts";
import type { Table } from "./table.ts";

function checkHost(entry: Host): void {
  assertObject(entry, "Each host");
  assertString(entry.host, "host");
  overrideHosts([entry]);
}

/** Whether a value is one that its row could have read. */
function checkSetting({ rows }: Table, name: string, value: unknown): void {
  const kind = lookUp(rows, name)?.kind;
  if (!kind || value === undefined) return;
  const read = kind.read(kind.write(value, name, {}), name);
  if (typeof read !== typeof value) fail("INVALID_VALUE", `The setting ${name} has the wrong type`);
}

/** A connection from a caller, who may have changed it or put it together, with its defaults. */
export function checkConnection(value: Connection, table?: Table): Connection {
  const { syntax = "uri", hosts = [], settings = {}, extras = {}, sslMode } = value;
  for (const field of ["database", "user", "password"] as const) {
    if (value[field] !== undefined) assertString(value[field], field);
  }
  if (!Array.isArray(hosts)) fail("INVALID_ARGUMENT", "hosts must be an array");
  hosts.forEach(checkHost);
  assertObject(settings, "settings");
  assertObject(extras, "extras");
  for (const extra of Object.values(extras)) assertString(extra, "Each extra");
  if (table) for (const [name, one] of Object.entries(settings)) checkSetting(table, name, one);
  if (sslMode !== undefined) parseSslMode(sslMode, { libpq: true });
  return { ...value, syntax, hosts, settings, extras };
}

/** Warns of a part that still holds what a provider's page or a template had in its place. */
export function warnOfStandIns(
  { syntax, user, password, database }: Partial<Connection>,
  { warn }: Pick<Context, "warn">,
): void {
  // Their grammar has done so.
  if (syntax === "ado" || syntax === "odbc") return;
  for (const [part, value = ""] of Object.entries({ "user name": user, password, database })) {
    const isVariable = isUnexpandedVariable(value);
    if (!isVariable && !isPlaceholder(value)) continue;
    const message = `The ${part} is ${isVariable ? "an unexpanded variable" : "a placeholder"}`;
    warn?.({ reason: "DOUBTFUL_VALUE", message, hint: "Put its value there" });
  }
}
