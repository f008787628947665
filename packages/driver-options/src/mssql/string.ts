// The syntaxes in which SQL Server's strings come.
import { isAdo, parseAdo } from "@x/ado";
import { parseJdbc } from "@x/jdbc";
import { findEngine } from "@x/sslmode/shared";
import { isPrismaForm, readSqlServerDsn, refuse, type Address } from "@x/uri-core/shared";
import type { Context } from "../options.ts";
import { checkRepeats, readScheme, rejectLongPath, warnOfPlaceholders } from "../target.ts";

export interface SqlServerString {
  isUrl: boolean;
  hosts: Address[];
  instance?: string | undefined;
  database?: string | undefined;
  user?: string | undefined;
  password?: string | undefined;
  properties: Record<string, string>;
}

const SCHEME_HINT = "Pass an mssql:// or sqlserver:// URL, or a JDBC or ADO.NET string";

function readAdo({ text, warn }: Context): SqlServerString {
  const ado = parseAdo(text, { dialect: "sqlserver", onWarning: warn });
  if (ado.protocol) refuse("A named pipe, shared memory or LocalDB", "The driver has only TCP");
  return { ...ado, isUrl: false };
}

function readUrl(context: Context): SqlServerString {
  readScheme(context.text, (name) => findEngine(name) === "sqlserver", SCHEME_HINT);
  const dsn = readSqlServerDsn(context.text);
  checkRepeats(dsn, context);
  rejectLongPath(dsn, context, "For an instance, write mssql://host/shop?instanceName=SQLEXPRESS");
  return { ...dsn, properties: dsn.params, isUrl: true };
}

/** SQLAlchemy's URL around an ODBC string, which is encoded as a form's value is. */
const ODBC_URL = /^mssql\+\w+:\/\/\/?\?odbc_connect=([^&]+)$/;

function readOdbcUrl(encoded: string, context: Context): SqlServerString {
  const text = new URLSearchParams(`text=${encoded}`).get("text") ?? "";
  try {
    return readAdo({ ...context, text });
  } catch (error) {
    // It counts from the start of the decoded text, which the caller has never seen.
    delete (error as { position?: unknown }).position;
    throw error;
  }
}

export function readSqlServerString(context: Context): SqlServerString {
  const { text, warn } = context;
  const [, odbc] = ODBC_URL.exec(text) ?? [];
  if (odbc) return readOdbcUrl(odbc, context);
  if (isAdo(text)) return readAdo(context);
  const isJdbc = text.startsWith("jdbc:sqlserver:") || isPrismaForm(text);
  const parts = isJdbc
    ? { ...parseJdbc(text, { onWarning: warn }), isUrl: false }
    : readUrl(context);
  // parseAdo does this by itself.
  warnOfPlaceholders(parts, context);
  return parts;
}
