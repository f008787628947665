import { formatConnectionString, parseConnectionString, parseDsn } from "@x/dsn";
import { convertDsnToJdbc, convertJdbcToDsn, formatJdbc, parseJdbc } from "@x/jdbc";
import { formatConninfo, toEnv, toJson } from "@x/pg-connection";
import { fail, scanConnectionUri, type WarningOptions } from "@x/uri-core/internal";
import { detect } from "./detect.ts";
import type { Format } from "./names.ts";
import { resolve, toRecord } from "./postgres.ts";
import type { ExplainOptions } from "./types.ts";

type ConvertOptions = Omit<ExplainOptions, "showSecrets"> & WarningOptions;

/** What this machine filled in would be wrong on another, so it is left for that one to fill. */
const MACHINE_DEFAULTS = [
  ["user", "PGUSER"],
  ["dbname", "PGDATABASE"],
  ["host", "PGHOST"],
] as const;

/** Within single quotes, a POSIX shell expands nothing. */
function toExports(variables: Record<string, string>): string {
  return Object.entries(variables)
    .map(([name, value]) => `export ${name}='${value.replaceAll("'", "'\\''")}'`)
    .join("\n");
}

function convertPostgres(input: string, format: Format, options: ConvertOptions): string {
  const config = resolve(input, options);
  // A passfile that was passed over leaves the output without its password.
  for (const warning of config.warnings)
    if (warning.reason === "IGNORED_FILE") options.onWarning?.(warning);
  if (format === "json") return toJson(config);
  const defaults = MACHINE_DEFAULTS.filter(([key]) => config.sources[key]?.kind === "default");
  const without = (values: Record<string, string>): Record<string, string> =>
    Object.fromEntries(
      Object.entries(values).filter(([key]) => !defaults.flat().some((name) => name === key)),
    );
  if (format === "env") return toExports(without(toEnv(config, options)));
  const record = without(toRecord(config, options));
  if (format === "jdbc") return convertDsnToJdbc(formatConninfo(record), options);
  return formatConninfo(record, { syntax: format });
}

function convertDsn(input: string, format: Format, options: ConvertOptions): string {
  const parts = parseConnectionString(input);
  if (format === "keywords") {
    fail(
      "UNSUPPORTED_SCHEME",
      "Only PostgreSQL has a keyword/value form",
      "Convert to uri or json",
    );
  }
  if (format === "jdbc") return convertDsnToJdbc(input, options);
  const result = parseDsn(input, { onWarning: options.onWarning, castParams: false });
  if (format === "json") return JSON.stringify(result.success ? result.value : parts, null, 2);
  // The query stays as typed, since repeated and bare keys mean something to some drivers.
  const { params, ...rest } = parts;
  const { text } = detect(input);
  const uri = formatConnectionString(rest) + (params ? text.slice(findQueryStart(text)) : "");
  return format === "env" ? toExports({ DATABASE_URL: uri }) : uri;
}

function findQueryStart(text: string): number {
  return scanConnectionUri(text, text.indexOf("://") + 3).pathEnd;
}

/** The same connection in another format, secrets included. */
export function convert(input: string, format: Format, options: ConvertOptions = {}): string {
  const { family } = detect(input);
  if (family === "postgres") return convertPostgres(input, format, options);
  if (family === "dsn") return convertDsn(input, format, options);
  if (format === "jdbc") return formatJdbc(parseJdbc(input, options));
  if (format === "json") return JSON.stringify(parseJdbc(input, options), null, 2);
  const dsn = convertJdbcToDsn(input, options);
  if (format === "uri") return dsn;
  if (format === "env" && detect(dsn).family !== "postgres")
    return toExports({ DATABASE_URL: dsn });
  // A JDBC driver reads no PG* variable, so none may slip in.
  return convert(dsn, format, { onWarning: options.onWarning });
}
