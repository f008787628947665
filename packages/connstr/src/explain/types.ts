import type { Syntax } from "@x/engines";
import type { SslMode } from "@x/sslmode";
import type { Dialect } from "../names.ts";

export type Environment = Readonly<Record<string, string | undefined>>;

export interface ExplainOptions {
  /** Where a PostgreSQL string finds what it leaves out. None by default. */
  env?: Environment | undefined;
  /** Read a PostgreSQL string exactly as libpq does. */
  libpq?: boolean | undefined;
  /** The database, for an ADO.NET string that fits several or a secret that does not name it. */
  dialect?: Dialect | undefined;
  showSecrets?: boolean | undefined;
}

export interface Field {
  name: string;
  /** `***` for a secret, unless secrets are shown. */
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
  syntax: Syntax;
  /** The database, as the string names it: `mariadb`, `mssql+pyodbc`. */
  dialect: string;
  /** The string itself, redacted unless secrets are shown. */
  text: string;
  /** Where it connects and as whom, and then its settings. */
  fields: Field[];
  /** Absent where only the driver knows. */
  tls?: Protection;
  warnings: Note[];
}

/** What a string says. Secrets are still in it. */
export type Reading = Omit<Explanation, "syntax" | "text">;
