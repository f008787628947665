// PostgreSQL's URIs and keyword/value text.
import { formatConninfo, parseConninfo, toEnv } from "@x/pg-connection";
import type { ConnectionConfig, ConnectionStringWarning } from "@x/pg-connection";
import { resolve, toRecord } from "../explain/postgres.ts";
import type { ConvertOptions } from "./convert.ts";

type Values = Record<string, string>;

/** What this machine filled in would be wrong on another, so it is left for that one to fill. */
const MACHINE_DEFAULTS = [
  ["user", "PGUSER"],
  ["dbname", "PGDATABASE"],
  ["host", "PGHOST"],
] as const;

/** A passfile that was passed over leaves the output without its password; a placeholder stays in it. */
const BEARS_ON_OUTPUT: ConnectionStringWarning["reason"][] = ["IGNORED_FILE", "DOUBTFUL_VALUE"];

/** The setting at the end of `options` that Prisma's `schema` became. */
const LAST_SEARCH_PATH = /(^| )-c search_path=(\\.|\S)+$/s;

const SYSTEM_ROOTS: ConnectionStringWarning = {
  reason: "DOUBTFUL_VALUE",
  message: "psql needs sslrootcert=system, but plain pg takes it for the name of a file",
  hint: "Remove it if the program hands the string straight to pg",
};

function withoutMachineDefaults(values: Values, { sources }: ConnectionConfig): Values {
  const names = MACHINE_DEFAULTS.filter(([key]) => sources[key]?.kind === "default").flat();
  return Object.fromEntries(
    Object.entries(values).filter(([key]) => !names.some((name) => name === key)),
  );
}

export function toConfig(input: string, options: ConvertOptions): ConnectionConfig {
  const config = resolve(input, options);
  for (const warning of config.warnings) {
    if (BEARS_ON_OUTPUT.includes(warning.reason)) options.onWarning?.(warning);
  }
  return config;
}

/** With the parameters of other tools, which a program needs and psql refuses. */
function toProgramRecord(input: string, config: ConnectionConfig, options: ConvertOptions): Values {
  if (config.sslrootcert === "system") options.onWarning?.(SYSTEM_ROOTS);
  const record = { ...toRecord(config), ...config.extras };
  const { schema } = config.libpq ? {} : parseConninfo(input);
  if (!schema) return record;
  const { options: serverOptions = "", ...rest } = record;
  const others = serverOptions.replace(LAST_SEARCH_PATH, "");
  return { ...rest, ...(others && { options: others }), schema };
}

export function toPgUri(input: string, options: ConvertOptions): string {
  const config = toConfig(input, options);
  const record = options.forProgram
    ? toProgramRecord(input, config, options)
    : toRecord(config, options);
  return formatConninfo(withoutMachineDefaults(record, config));
}

export function toPgKeywords(config: ConnectionConfig, options: ConvertOptions): string {
  const record = withoutMachineDefaults(toRecord(config, options), config);
  return formatConninfo(record, { syntax: "keywords" });
}

export function toPgVariables(config: ConnectionConfig, options: ConvertOptions): Values {
  return withoutMachineDefaults(toEnv(config, options), config);
}
