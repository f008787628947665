// `jdbc:jtds:sqlserver://host:port/database;key=value`, of the open-source driver before Microsoft's.
import { findSpellings, sqlserver, toConnection, type Connection, type Context } from "@x/engines";
import type { SslMode } from "@x/sslmode";
import { chooseValue, refuse, toPairs } from "@x/uri-core/shared";
import type { Jdbc } from "../types.ts";
import { toParts } from "./conversion.ts";

/** `authenticate` checks no name, which no other client of SQL Server can leave out. */
const MODES: Record<string, SslMode> = {
  off: "allow",
  request: "prefer",
  require: "require",
  authenticate: "verify-full",
};

/** Switches for what only jTDS can do. */
const JAVA_ONLY = /^(namedPipe|useKerberos)$/i;

/** Other clients have no NTLM but version 2. */
const NEEDLESS = /^useNTLMv2$/i;

export function isJtds({ dialect, variant }: Jdbc): boolean {
  return dialect === "jtds" && variant === "sqlserver";
}

/** `byDefault` is the mode of a URL that has no `ssl`. */
export function readJtds(value: Jdbc, context: Context, byDefault?: SslMode): Connection {
  const all = toPairs(value.properties);
  for (const [key, text] of all) {
    if (JAVA_ONLY.test(key) && !/^false$/i.test(text)) refuse(`The setting "${key}"`);
  }
  const [, ssl] = all.findLast(([key]) => key.toLowerCase() === "ssl") ?? [];
  const sslMode = ssl ? chooseValue("ssl", ssl, MODES, "INVALID_SSLMODE") : byDefault;
  const pairs = all.filter(([key]) => !JAVA_ONLY.test(key) && !NEEDLESS.test(key));
  // Beside a key for the database, the engine would take the path for an instance.
  const hasDatabaseKey = pairs.some(
    ([key, text]) => text && findSpellings(sqlserver, "jtds", key)[0]?.name === "database",
  );
  const database = hasDatabaseKey ? undefined : value.database;
  const parts = { ...toParts(value), dialect: "jtds", database, sslMode, pairs } as const;
  const connection = toConnection(sqlserver, parts, context);
  // Unlike in Microsoft's clients, the instance wins over the port.
  if (connection.settings.instanceName) {
    connection.hosts = connection.hosts.map(({ host }) => ({ host }));
  }
  // Here a domain alone asks for NTLM. Microsoft's clients would try a SQL login by that name.
  if (connection.settings.domain) {
    Object.assign(connection.settings, { integratedSecurity: true, authenticationScheme: "NTLM" });
  }
  return connection;
}
