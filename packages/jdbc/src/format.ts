import { ConnectionStringError } from "@x/uri-core";
import { assertObject, assertString, fail } from "@x/uri-core/internal";
import type { Writer } from "./dialect.ts";
import { genericWriter } from "./dialects/generic.ts";
import { WRITERS } from "./dialects/table.ts";
import { toHost } from "./hosts.ts";
import { MODES } from "./modes.ts";
import { parseJdbc } from "./parse.ts";
import { lookUp, type Properties } from "./properties.ts";
import type { Jdbc, JdbcHost, JdbcInput } from "./types.ts";

const FIELDS = ["password", "user", "database", "instance", "sid", "alias", "variant"] as const;

function checkProperties(properties: unknown): void {
  assertObject(properties, "properties");
  for (const [key, value] of Object.entries(properties)) {
    assertString(value, "Each property");
    // No driver can escape a key, so a delimiter in one would smuggle in another setting.
    if (/^$|[=&;?#(){}"\\]/.test(key))
      fail("INVALID_VALUE", "A property's name is empty or has a delimiter");
  }
}

function checkHost(entry: JdbcHost): JdbcHost {
  assertObject(entry, "Each host");
  const { host, port, properties } = entry;
  assertString(host, "host");
  if (!host) fail("INVALID_VALUE", "A host is empty");
  if (properties) checkProperties(properties);
  return { ...toHost(host, port?.toString()), properties };
}

function check(input: JdbcInput): Jdbc {
  assertObject(input, "The value");
  const { dialect, hosts = [], properties = {}, sslMode } = input;
  assertString(dialect, "dialect");
  for (const field of [...FIELDS, "descriptor", "separator"] as const) {
    if (input[field] !== undefined) assertString(input[field], field);
  }
  if (!Array.isArray(hosts)) fail("INVALID_ARGUMENT", "hosts must be an array");
  if (sslMode !== undefined && !MODES.includes(sslMode)) {
    fail("INVALID_SSLMODE", "sslMode has an unknown value", `Use one of ${MODES.join(", ")}`);
  }
  checkProperties(properties);
  return { ...input, hosts: hosts.map(checkHost), properties };
}

function readBack(url: string): Jdbc {
  try {
    return parseJdbc(url);
  } catch (error) {
    if (!(error instanceof ConnectionStringError)) throw error;
    // Its position lies in a text that the caller has never seen.
    return fail(error.reason, error.message, error.hint);
  }
}

/** The value with properties that select its `sslMode`, in place of those that select another. */
function selectMode(value: Jdbc, writer: Writer, current: Jdbc["sslMode"]): Jdbc {
  const { name, modes, modeSettings } = writer;
  const wanted = value.sslMode ?? "disable";
  const settings =
    modes[wanted] ??
    fail(
      "UNSUPPORTED_PARAMETER",
      `${name} has no setting that means ${wanted}`,
      Object.keys(modes).length > 0 ? `Use one of ${Object.keys(modes).join(", ")}` : undefined,
    );
  const pairs = Object.entries(value.properties);
  const kept = pairs.filter((pair) => !modeSettings?.test(pair.join("=")));
  if (kept.length < pairs.length && current && MODES.indexOf(current) > MODES.indexOf(wanted)) {
    fail(
      "CONFLICTING_PARAMETERS",
      `sslMode is ${wanted}, but the properties ask for ${current}`,
      "Remove one of the two",
    );
  }
  return { ...value, properties: { ...Object.fromEntries(kept), ...settings } };
}

/** Values are compared, since a driver may file one under another spelling of its key. */
function holdsAll(found: Properties = {}, wanted: Properties = {}): boolean {
  const values = new Set(Object.values(found));
  return Object.values(wanted).every((value) => values.has(value));
}

/** The first part of `value` that the driver would read otherwise. */
function findLoss(value: Jdbc, back: Jdbc, { defaultPort }: Writer): string | undefined {
  const sameHost = ({ host, port, properties }: JdbcHost, index: number): boolean => {
    const other = back.hosts[index];
    return (
      other?.host.toLowerCase() === host.toLowerCase() &&
      (other.port ?? defaultPort) === (port ?? defaultPort) &&
      holdsAll(other.properties, properties)
    );
  };
  const moved = value.hosts.length > 0 && back.hosts.length !== value.hosts.length;
  if (back.dialect !== value.dialect) return "dialect";
  if (moved || !value.hosts.every(sameHost)) return "hosts";
  if (value.sslMode && back.sslMode !== value.sslMode) return "sslMode";
  return (
    FIELDS.find((field) => (back[field] ?? "") !== (value[field] ?? "")) ??
    (holdsAll(back.properties, value.properties) ? undefined : "properties")
  );
}

/**
 * Writes a JDBC URL that its driver reads back as `value`, or throws. `sslMode` becomes the
 * driver's own setting, unless that is what the properties or the default already give.
 *
 * @example
 * formatJdbc({ dialect: "sqlserver", hosts: [{ host: "db.example.com" }], password: "a;b}" });
 * // "jdbc:sqlserver://db.example.com;password={a;b}}}"
 */
export function formatJdbc(input: JdbcInput): string {
  let value = check(input);
  const writer = lookUp(WRITERS, value.dialect) ?? genericWriter;
  value = writer.normalize?.(value) ?? value;
  let url = writer.write(value);
  let back = readBack(url);
  if (value.sslMode && back.sslMode !== value.sslMode) {
    value = selectMode(value, writer, back.sslMode);
    back = readBack((url = writer.write(value)));
  }
  const lost = findLoss(value, back, writer);
  if (!lost) return url;
  return fail(
    "INVALID_VALUE",
    `${writer.name} would read the ${lost} differently from what was given`,
    value.descriptor && "Remove descriptor to have one built from the other fields",
  );
}
