import type { SslMode } from "@x/sslmode";
import type { WarningOptions } from "@x/uri-core/shared";
import type { Dialect } from "./names.ts";

export type Environment = Readonly<Record<string, string | undefined>>;

export interface ExplainOptions {
  /** Where a PostgreSQL string finds what it leaves out. None by default. */
  env?: Environment;
  libpq?: boolean;
  /** The database, for a string that fits several. */
  dialect?: Dialect;
  showSecrets?: boolean;
}

export interface ConvertOptions extends Omit<ExplainOptions, "showSecrets">, WarningOptions {
  /** The variable that an `.env` file is to set. */
  variable?: string;
  /** Keep the parameters of other tools in a PostgreSQL URI, though psql refuses them. */
  forProgram?: boolean;
}

export interface Field {
  name: string;
  value: string;
  secret: boolean;
  /** For PostgreSQL: `string`, `default`, a variable's name or a file's path. */
  source?: string;
}

export interface Note {
  message: string;
  hint?: string;
}

export interface Protection {
  mode: SslMode;
  /** Whether someone who can read the traffic learns nothing. */
  encrypted: boolean;
  /** Whether someone who can redirect the traffic cannot pass for the server. */
  verified: boolean;
  summary: string;
}

export interface Explanation {
  syntax: "uri" | "keywords" | "jdbc" | "r2dbc" | "ado" | "odbc" | "go";
  dialect: string;
  /** The string itself, redacted unless secrets are shown. */
  text: string;
  fields: Field[];
  /** Absent where only the driver knows. */
  tls?: Protection;
  warnings: Note[];
}

/** What the reader of one syntax finds. Secrets are still in it. */
export type Reading = Omit<Explanation, "syntax" | "text">;
