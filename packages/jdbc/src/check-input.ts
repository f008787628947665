import { SSL_MODES } from "@x/sslmode/shared";
import { assertObject, assertString, fail, toHost } from "@x/uri-core/shared";
import type { Jdbc, JdbcHost, JdbcInput } from "./types.ts";

/** The fields that hold text which must read back equal, in the order in which a loss is named. */
export const TEXT_FIELDS = [
  "password",
  "user",
  "database",
  "instance",
  "sid",
  "alias",
  "variant",
] as const;

/** What ends a key or starts a value in any dialect. */
const DELIMITER = /[=&;?#(){}"\\]/;

function checkProperties(properties: unknown): void {
  assertObject(properties, "properties");
  for (const [key, value] of Object.entries(properties)) {
    assertString(value, "Each property");
    // No driver can escape a key, so a delimiter in one would smuggle in another setting.
    if (!key || DELIMITER.test(key)) {
      fail("INVALID_VALUE", "A property's name is empty or has a delimiter");
    }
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

/** The value with its defaults, once each field is seen to be of its type. */
export function checkInput(input: JdbcInput): Jdbc {
  assertObject(input, "The value");
  const { dialect, hosts = [], wrappers = [], properties = {}, sslMode } = input;
  assertString(dialect, "dialect");
  for (const field of [...TEXT_FIELDS, "descriptor", "separator"] as const) {
    if (input[field] !== undefined) assertString(input[field], field);
  }
  if (!Array.isArray(hosts)) fail("INVALID_ARGUMENT", "hosts must be an array");
  if (!Array.isArray(wrappers)) fail("INVALID_ARGUMENT", "wrappers must be an array");
  for (const wrapper of wrappers) assertString(wrapper, "Each wrapper");
  if (sslMode !== undefined && !SSL_MODES.includes(sslMode)) {
    fail("INVALID_SSLMODE", "sslMode has an unknown value", `Use one of ${SSL_MODES.join(", ")}`);
  }
  checkProperties(properties);
  return { ...input, hosts: hosts.map(checkHost), properties };
}
