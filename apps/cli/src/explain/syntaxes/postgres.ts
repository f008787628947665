// PostgreSQL's URIs and keyword/value text.
import { formatConninfo, toEnv, toJson, type ConnectionConfig } from "@x/pg-connection";
import { fail } from "@x/uri-core/internal";
import type { ConvertOptions } from "../types.ts";
import { explainConfig, resolve, toRecord } from "./postgres-config.ts";
import type { Reader, Writer } from "./syntax.ts";

/** What this machine filled in would be wrong on another, so it is left for that one to fill. */
const MACHINE_DEFAULTS = [
  ["user", "PGUSER"],
  ["dbname", "PGDATABASE"],
  ["host", "PGHOST"],
] as const;

function withoutMachineDefaults(
  values: Record<string, string>,
  { sources }: ConnectionConfig,
): Record<string, string> {
  const names = MACHINE_DEFAULTS.filter(([key]) => sources[key]?.kind === "default").flat();
  return Object.fromEntries(
    Object.entries(values).filter(([key]) => !names.some((name) => name === key)),
  );
}

function resolveToWrite(input: string, options: ConvertOptions): ConnectionConfig {
  const config = resolve(input, options);
  // A passfile that was passed over leaves the output without its password.
  for (const warning of config.warnings) {
    if (warning.reason === "IGNORED_FILE") options.onWarning?.(warning);
  }
  return config;
}

/** A URI from the hub is complete, so no variable may slip in. */
function resolveAlone(uri: string, { libpq }: ConvertOptions): ConnectionConfig {
  return resolve(uri, { libpq });
}

export function isPostgresUri(text: string): boolean {
  return /^(postgres(ql)?|pg|socket)[:+]/i.test(text);
}

export const postgresUri: Reader = {
  matches: isPostgresUri,
  explain: (input, options) => explainConfig(resolve(input, options)),
  toUri(input, options) {
    const config = resolveToWrite(input, options);
    return formatConninfo(withoutMachineDefaults(toRecord(config, options), config));
  },
  toJson: (input, options) => toJson(resolveToWrite(input, options)),
};

/** As for psql, what is nothing else is keywords, or the name of a database. */
export const postgresKeywords: Reader = { ...postgresUri, matches: () => true };

export const writeKeywords: Writer = (reader, input, options) => {
  const uri = reader.toUri(input, options);
  if (!isPostgresUri(uri)) {
    fail(
      "UNSUPPORTED_SCHEME",
      "Only PostgreSQL has a keyword/value form",
      "Convert to uri or json",
    );
  }
  const config = resolveAlone(uri, options);
  const record = withoutMachineDefaults(toRecord(config, options), config);
  return formatConninfo(record, { syntax: "keywords" });
};

export function toPgVariables(uri: string, options: ConvertOptions): Record<string, string> {
  const config = resolveAlone(uri, options);
  return withoutMachineDefaults(toEnv(config, options), config);
}
