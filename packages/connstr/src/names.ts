import type { Syntax } from "@x/engines";

/** What `convert` writes, in the order that they are offered. */
export const FORMATS = ["uri", "keywords", "jdbc", "ado", "go", "dotenv", "env", "json"] as const;

export type Format = (typeof FORMATS)[number];

/** The databases that one ADO.NET string may fit. */
export const DIALECTS = ["sqlserver", "postgresql", "mysql"] as const;

export type Dialect = (typeof DIALECTS)[number];

export const DEFAULT_VARIABLE = "DATABASE_URL";

/** As a heading. */
export const TITLES: Record<Format | Syntax, string> = {
  uri: "URI",
  keywords: "Keywords",
  jdbc: "JDBC",
  r2dbc: "R2DBC",
  ado: "ADO.NET",
  odbc: "ODBC",
  go: "Go",
  stackexchange: "StackExchange",
  json: "JSON",
  dotenv: ".env file",
  env: "Environment",
};

/** As it follows the name of a database. */
export const NOUNS: Record<Syntax, string> = {
  uri: "URI",
  keywords: "keyword/value text",
  jdbc: "JDBC URL",
  r2dbc: "R2DBC URL",
  ado: "ADO.NET string",
  odbc: "ODBC string",
  go: "Go DSN",
  stackexchange: "StackExchange.Redis string",
  json: "secret in JSON",
};
