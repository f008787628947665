import {
  findNearMiss,
  isPostgresScheme,
  partition,
  readPostgresDsn,
  refuse,
  renameSettings,
  toServerOption,
  warnDropped,
  warnOfRepeats,
  writeDsn,
} from "@x/uri-core/shared";
import type { Jdbc, JdbcInput, Properties } from "../types.ts";
import type { Context, Conversion } from "./conversion.ts";
import { isEmpty, planTls, splitModeSettings, toNetworkHosts } from "./network.ts";
import { RENAMES } from "./postgresql-names.ts";
import { toDriverTrust, toLibpqTrust } from "./postgresql-trust.ts";

/** Settings that the driver has had only since some release, and that older ones ignore. */
const RECENT = { channelBinding: "42.7.12", requireAuth: "42.7.11" };

/** libpq's defaults, which are what the driver does without being told. */
const DEFAULTS: Properties = {
  sslsni: "1",
  sslcompression: "0",
  sslcertmode: "allow",
  ssl_min_protocol_version: "TLSv1.2",
};

/** Whether a key is a misspelt try at a login or TLS setting, which the parser has warned of. */
function isMisspelt(key: string): boolean {
  const renamed = RENAMES.map(([name]) => name);
  const known = ["user", "password", "ssl", "sslmode", "sslfactory", ...renamed];
  if (known.includes(key) || !/ssl|user|pass|channel/i.test(key)) return false;
  return findNearMiss(key, known) !== undefined;
}

/** libpq has the search path only as one of the server's `options`. */
function withSearchPath(params: Properties, searchPath: string | undefined): Properties {
  if (!searchPath) return params;
  const option = toServerOption("search_path", searchPath);
  return { ...params, options: params.options ? `${params.options} ${option}` : option };
}

function toDsn(value: Jdbc, context: Context): string {
  const { ssl, sslmode, sslfactory, currentSchema, ...others } = value.properties;
  const [, settings] = partition(others, isMisspelt);
  if (settings.targetServerType?.toLowerCase() === "preferprimary") {
    delete settings.targetServerType;
    warnDropped("targetServerType=preferPrimary", context);
  }
  const renamed = renameSettings(settings, RENAMES, "dsn", context);
  const trusted = toLibpqTrust({ sslmode: `${value.sslMode}`, ...renamed }, value, context);
  const params = withSearchPath(trusted, currentSchema);
  return writeDsn({ ...value, scheme: "postgresql", params });
}

function warnOfRecentSettings(properties: Properties, { warn }: Context): void {
  for (const [key, release] of Object.entries(RECENT)) {
    const value = properties[key] ?? "disable";
    if (value === "disable" || value === "prefer") continue;
    const message = `${key} is enforced only from release ${release} of the driver`;
    warn?.({ reason: "WEAK_PROTECTION", message });
  }
}

function toJdbc(context: Context): JdbcInput {
  const { scheme, params, repeated, searchPath, ...fields } = readPostgresDsn(context.text);
  warnOfRepeats(repeated, context);
  const hosts = toNetworkHosts(fields.hosts);
  if ("hostaddr" in params) refuse('The setting "hostaddr"', "Give the address as the host");

  const plan = planTls(params, hosts, context);
  const [stated, others] = splitModeSettings(params);
  const [, settings] = partition(others, (key) => DEFAULTS[key] === others[key]);
  const renamed = renameSettings(settings, RENAMES, "own", context);
  if (searchPath) renamed.currentSchema = searchPath;
  const properties = toDriverTrust(renamed, plan, !isEmpty(stated));
  warnOfRecentSettings(properties, context);
  return { dialect: "postgresql", ...fields, hosts, properties };
}

export const postgresql: Conversion = {
  takes: isPostgresScheme,
  toDsn,
  toJdbc,
};
