import { flag, flagOr, milliseconds, seconds, text, whole } from "../casts.ts";
import type { Aliases } from "../settings.ts";

/** A `+` that went through a form encoder has become a space, and mysql2 knows UTC only as Z. */
export function timezone(value: string): string {
  return value.replace(/^ /, "+").replace(/^UTC$/i, "Z");
}

/** The options that mysql2 and mariadb both have. */
export const SHARED = {
  allowPublicKeyRetrieval: flag,
  bigNumberStrings: flag,
  charset: text,
  collation: text,
  compress: flag,
  connectionLimit: whole,
  connectTimeout: milliseconds,
  dateStrings: flag,
  /** Milliseconds to mysql2, and seconds to mariadb. */
  idleTimeout: whole,
  jsonStrings: flag,
  maxAllowedPacket: whole,
  multipleStatements: flag,
  namedPlaceholders: flag,
  nestTables: /* @__PURE__ */ flagOr(text),
  rowsAsArray: flag,
  supportBigNumbers: flag,
  timezone,
  trace: flag,
};

export const ALIASES: Aliases<typeof SHARED> = {
  // Prisma and Python
  connect_timeout: ["connectTimeout", seconds],
  connection_limit: ["connectionLimit"],
  // JDBC and Go
  allowMultiQueries: ["multipleStatements"],
  multiStatements: ["multipleStatements"],
  // Rails
  encoding: ["charset"],
  pool: ["connectionLimit"],
};

export const NEEDLESS = [
  // Both drivers follow the server to either plugin.
  /^allownativepasswords=(true|1)$/,
  /^authplugin=(mysqlnative|cachingsha2)password$/,
  // It stays behind from Prisma's template, and Prisma ignores it for MySQL.
  /^schema=public$/,
];
