// The names alone, so that the command can list them without loading any parser.

/** What `convert` writes, in the order that they are offered. */
export const FORMATS = ["uri", "keywords", "jdbc", "ado", "go", "dotenv", "env", "json"] as const;

export type Format = (typeof FORMATS)[number];

/** The databases that one ADO.NET string may fit. */
export const DIALECTS = ["sqlserver", "postgresql", "mysql"] as const;

export type Dialect = (typeof DIALECTS)[number];

export const DEFAULT_VARIABLE = "DATABASE_URL";
