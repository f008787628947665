import { fail, isPemText, type WarningOptions } from "@x/uri-core/shared";
import { formatConninfo } from "../conninfo/format.ts";
import type { Keyword } from "../keyword-names.ts";
import { keywordRows, KEYWORDS, type KeywordRow } from "../keyword-table.ts";
import { asConfig } from "./create.ts";
import { toLists } from "./endpoints.ts";
import { isToolKey } from "./other-keys.ts";
import { foldSettings, isServerSetting, SETTING_VARIABLES } from "./server-options.ts";
import type { ConnectionConfig, Environment } from "./types.ts";

type Values = Partial<Record<Keyword, string>>;

const FILE_KEYWORDS = ["sslrootcert", "sslcert", "sslkey", "sslcrl"] as const;

function rejectProvider({ password }: ConnectionConfig): void {
  if (typeof password === "function") {
    fail("UNSUPPORTED_PARAMETER", "A password that is a function cannot be written out");
  }
}

/** The config as libpq's keywords, less those that are at their default. */
function toValues(config: ConnectionConfig): Values {
  const fields: Record<string, unknown> = {
    ...config,
    ...toLists(config.endpoints),
    dbname: config.database,
  };
  const values: Values = {};
  for (const [key, row] of keywordRows()) {
    const field = fields[key] ?? "";
    const text = typeof field === "boolean" ? `${+field}` : `${field}`;
    if (text && text !== row.default) values[key] = text;
  }
  return values;
}

/** psql would take the text for a file name, and print it in its error. */
function rejectPemText(values: Values): void {
  const key = FILE_KEYWORDS.find((name) => isPemText(values[name]));
  if (!key) return;
  const hint = `Save it to a file, and name that as ${key}`;
  fail("UNSUPPORTED_PARAMETER", `${key} holds PEM text, which psql cannot take`, hint);
}

/** The string still serves this package, which reads it back equal. */
function warnOfArchive({ sslcert = "" }: Values, options: WarningOptions | undefined): void {
  if (!/\.(p12|pfx)$/i.test(sslcert)) return;
  const hint = "Export the certificate and the key as PEM, and name them as sslcert and sslkey";
  const message = "psql cannot read a PKCS #12 archive";
  options?.onWarning?.({ reason: "DOUBTFUL_VALUE", message, hint });
}

function toWritable(config: ConnectionConfig, options: WarningOptions | undefined): Values {
  rejectProvider(config);
  if (!config.passfile && config.endpoints.some(({ password }) => password)) {
    fail("UNSUPPORTED_PARAMETER", "Only a passfile or toJson can hold a password for each host");
  }
  for (const key of Object.keys(config.extras)) {
    const name = isToolKey(key) ? key : "A parameter";
    const message = `${name} is not libpq's, and is left out`;
    options?.onWarning?.({ reason: "DROPPED_PARAMETER", message });
  }
  const values = toValues(config);
  rejectPemText(values);
  warnOfArchive(values, options);
  return values;
}

/** A string has no place for the server settings but `options`. */
function toConninfo(config: ConnectionConfig, options: WarningOptions | undefined): Values {
  config = asConfig(config);
  const values = toWritable(config, options);
  return config.serverSettings ? { ...values, options: foldSettings(config) } : values;
}

/** The config as a URI for `psql`, with its password. */
export function toUri(config: ConnectionConfig, options?: WarningOptions): string {
  return formatConninfo(toConninfo(config, options));
}

/** The config as keyword/value text for `psql`, with its password. */
export function toKeywords(config: ConnectionConfig, options?: WarningOptions): string {
  return formatConninfo(toConninfo(config, options), { syntax: "keywords" });
}

/** The config as `PG*` variables for a child process, with its password. */
export function toEnv(config: ConnectionConfig, options?: WarningOptions): Record<string, string> {
  config = asConfig(config);
  const env: Record<string, string> = {};
  for (const [key, value] of Object.entries(toWritable(config, options))) {
    const row: KeywordRow = KEYWORDS[key as Keyword];
    const message = `libpq has no variable for ${key}`;
    if (row.env) env[row.env] = value;
    else if (key === "sslpassword") fail("UNSUPPORTED_PARAMETER", message, "Use a URI instead");
    else options?.onWarning?.({ reason: "DROPPED_PARAMETER", message });
  }
  for (const [name, value] of Object.entries(config.serverSettings ?? {})) {
    if (isServerSetting(name)) env[SETTING_VARIABLES[name]] = value;
  }
  return env;
}

/** The config as JSON text for `createConfig`. Unlike `JSON.stringify`, it keeps the secrets. */
export function toJson(config: ConnectionConfig): string {
  config = asConfig(config);
  rejectProvider(config);
  const endpoints = config.endpoints.map((endpoint) => ({ ...endpoint }));
  return JSON.stringify({ ...config, endpoints, extras: { ...config.extras } }, null, 2);
}

/**
 * The `PG*` variables in `env` for which the config has no value, and that a driver or `psql` would
 * therefore slip in.
 */
export function findEnvConflicts(
  config: ConnectionConfig,
  env: Environment = globalThis.process?.env ?? {},
): string[] {
  const { password, sources } = asConfig(config);
  const values = toValues(asConfig(config));
  return keywordRows().flatMap(([key, { env: name, default: implied }]) => {
    if (!name || !env[name] || values[key] !== undefined || env[name] === implied) return [];
    // These two only point to files: no conflict once read, or where no password is needed.
    if (key === "passfile" && (password || sources.passfile?.name === name)) return [];
    return key === "service" && sources.service?.name === name ? [] : [name];
  });
}
