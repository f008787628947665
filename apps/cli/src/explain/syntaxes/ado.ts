// .NET's `Key=Value;` strings, and ODBC's.
import {
  convertAdoToDsn,
  convertDsnToAdo,
  formatAdo,
  isAdo,
  parseAdo,
  parseAdoPairs,
} from "@x/ado";
import { checkNodeDriver } from "@x/sslmode/shared";
import { listFields } from "../fields.ts";
import type { Dialect } from "../names.ts";
import { gatherNotes } from "../notes.ts";
import { judge } from "../protection.ts";
import type { ExplainOptions, Note, Reading } from "../types.ts";
import { formatJson, type Reader, type Writer } from "./syntax.ts";

/** How each provider spells verify-full. */
const FIXES: Record<Dialect, string> = {
  sqlserver: "Use Encrypt=True, without TrustServerCertificate",
  postgresql: "Use SSL Mode=VerifyFull",
  mysql: "Use SSL Mode=VerifyFull",
};

const ODBC_FIXES: Record<Dialect, string> = {
  sqlserver: "Use Encrypt=yes, without TrustServerCertificate",
  postgresql: "Use sslmode=verify-full",
  mysql: "Use SSLMODE=VERIFY_IDENTITY",
};

const MSSQL_TLS_KEY = /^(encrypt|trust ?server ?certificate|host ?name ?in ?certificate)$/;

/** The keys count as they were typed, since mssql drops the spaced forms that .NET writes. */
function checkMssql(input: string): Note[] {
  const pairs = Object.entries(parseAdoPairs(input)).filter(([key]) => MSSQL_TLS_KEY.test(key));
  const warning = checkNodeDriver("sqlserver", pairs);
  return warning ? [warning] : [];
}

function explain(input: string, options: ExplainOptions): Reading {
  const { notes, onWarning } = gatherNotes();
  const parsed = parseAdo(input, { dialect: options.dialect, onWarning });
  const { dialect, variant, driver, protocol, pipe, hosts, sslMode, properties } = parsed;
  const fields = listFields(parsed, Object.entries({ driver, protocol, pipe, ...properties }));
  const { tls, warnings } = judge(sslMode, hosts, (variant ? ODBC_FIXES : FIXES)[dialect]);
  const ignored = dialect === "sqlserver" && !variant ? checkMssql(input) : [];
  return { dialect, fields, tls, warnings: [...warnings, ...notes, ...ignored] };
}

export const ado: Reader = {
  matches: isAdo,
  explain,
  toUri: convertAdoToDsn,
  toJson: (input, options) => formatJson(parseAdo(input, options)),
  rewrite: (input, options) => formatAdo(parseAdo(input, options)),
};

export const odbc: Reader = {
  ...ado,
  matches: (text) => isAdo(text) && /(^|;)\s*driver\s*=/i.test(text),
};

export const writeAdo: Writer = (reader, input, options) =>
  convertDsnToAdo(reader.toUri(input, options), options);
