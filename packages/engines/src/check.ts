// Checks of a connection as a whole.
import { parseSslMode } from "@x/sslmode";
import { MODE_KEYS } from "@x/sslmode/shared";
import {
  assertObject,
  assertString,
  fail,
  findTargetPart,
  isPlaceholder,
  isUnexpandedVariable,
  lookUp,
  overrideHosts,
  simplifyKey,
} from "@x/uri-core/shared";
import type { Connection, Context, Host } from "./connection.ts";
import { isRole } from "./spellings.ts";
import type { Table } from "./table.ts";

function checkHost(entry: Host): void {
  assertObject(entry, "Each host");
  assertString(entry.host, "host");
  overrideHosts([entry]);
}

const FIELDS = ["hosts", "database", "user", "password", "sslMode"];

/** Whether a key says what one of the fields does, as `host`, `dbname` and `sslmode` do. */
function rivalsField(key: string): boolean {
  const isMode = MODE_KEYS.some((name) => simplifyKey(name) === simplifyKey(key));
  return isMode || isRole(key) || findTargetPart(key) !== undefined;
}

/** Beside the fields such a key would be ignored, and below them it would overrule one. */
function rejectRivals(connection: Connection): void {
  const { syntax, settings, extras } = connection;
  const beside = Object.keys(connection).filter((key) => !FIELDS.includes(key));
  // Only a URL's extras pass unseen into a text whose driver obeys them.
  const isUrl = syntax === "uri" || syntax === "keywords";
  const below = Object.keys({ ...settings, ...(isUrl && extras) });
  const key = beside.find(rivalsField) ?? below.find((one) => isRole(one) || one === "sslmode");
  if (!key) return;
  const hint = `Set one of its fields: ${FIELDS.join(", ")}`;
  fail("INVALID_ARGUMENT", `A connection has no place for "${key}" there`, hint);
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
  const { syntax = "uri", hosts = [], settings = {}, extras = {}, warnings = [], sslMode } = value;
  for (const field of ["database", "user", "password"] as const) {
    if (value[field] !== undefined) assertString(value[field], field);
  }
  for (const [field, list] of Object.entries({ hosts, warnings })) {
    if (!Array.isArray(list)) fail("INVALID_ARGUMENT", `${field} must be an array`);
  }
  hosts.forEach(checkHost);
  assertObject(settings, "settings");
  assertObject(extras, "extras");
  for (const extra of Object.values(extras)) assertString(extra, "Each extra");
  if (table) for (const [name, one] of Object.entries(settings)) checkSetting(table, name, one);
  if (sslMode !== undefined) parseSslMode(sslMode, { libpq: true });
  const connection = { ...value, syntax, hosts, settings, extras, warnings };
  if (table) rejectRivals(connection);
  return connection;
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
