// The syntaxes in which SQL Server's strings come.
import type { Ado } from "@x/ado";
import { readForMssql, unwrapOdbcUrl } from "@x/ado/shared";
import { findSyntax, sqlserver, toConnection, type Connection, type Syntax } from "@x/engines";
import { parseJdbc, type Jdbc } from "@x/jdbc";
import { isJtds, readJtds } from "@x/jdbc/shared";
import { refuse, toPairs } from "@x/uri-core/shared";
import type { Context } from "../options.ts";
import { readOwnUrl } from "../target.ts";

/**
 * People hand such a string to mssql itself, so it may have any tool's keys, as Prisma's form may.
 * Where it says nothing of TLS, this package's default holds, and not its own driver's.
 */
function readPairs(syntax: Syntax, value: Ado | Jdbc, context: Context): Connection {
  const { hosts, instance: instanceName, database, user, password, properties } = value;
  const parts = { hosts, database, user, password, settings: { instanceName } };
  const pairs = toPairs(properties);
  return toConnection(sqlserver, { ...parts, syntax, dialect: "prisma", pairs }, context);
}

export function readText(context: Context): Connection {
  const { text, warn: onWarning } = context;
  const syntax = findSyntax(text);
  if (syntax === "ado" || syntax === "odbc") {
    const ado = unwrapOdbcUrl(text, (pairs) => readForMssql(pairs, onWarning));
    if (ado.protocol) refuse("A named pipe, shared memory or LocalDB", "The driver has only TCP");
    return readPairs(syntax, ado, context);
  }
  if (syntax === "jdbc" && /^(jdbc:(jtds:)?)?sqlserver:/.test(text)) {
    const jdbc = parseJdbc(text, { onWarning });
    return isJtds(jdbc) ? readJtds(jdbc, context) : readPairs(syntax, jdbc, context);
  }
  const hint = "Pass an mssql:// or sqlserver:// URL, or a JDBC or ADO.NET string";
  return readOwnUrl(sqlserver, hint, context);
}
