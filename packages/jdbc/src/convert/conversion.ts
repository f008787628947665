import type { SslMode } from "@x/sslmode";
import type { Pair, Warn } from "../dialect.ts";
import type { Properties } from "../properties.ts";
import type { Jdbc, JdbcHost, JdbcInput } from "../types.ts";

/** The decoded parts of a DSN. */
export interface Dsn {
  scheme: string;
  /** A host may be the path of a socket, or empty. */
  hosts: JdbcHost[];
  user?: string | undefined;
  password?: string | undefined;
  database?: string | undefined;
  params: Properties;
}

export interface Context {
  /** The string being converted. */
  text: string;
  warn: Warn;
  defaultSslMode?: SslMode | undefined;
}

export interface Conversion {
  /** Matches the DSN schemes of this dialect. */
  schemes: RegExp;
  toDsn(value: Jdbc, context: Context): string;
  toJdbc(context: Context): JdbcInput;
}

/** A setting that both sides have: its JDBC key, its DSN key, and its values where those differ. */
export type Rename = [jdbc: string, dsn: string, values?: Pair[] | "milliseconds"];
