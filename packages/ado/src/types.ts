import type { SslMode } from "@x/sslmode";

/** The providers are SqlClient, Npgsql and MySqlConnector. */
export type AdoDialect = "sqlserver" | "postgresql" | "mysql";

export interface AdoHost {
  /** A name, an IP address without brackets, or the path of a Unix socket. */
  host: string;
  port?: number;
}

/** A connection string as its provider reads it. Default ports and databases are not filled in. */
export interface Ado {
  dialect: AdoDialect;
  /** Set for a string with `Driver=`. */
  variant?: "odbc";
  /** The name of the ODBC driver. */
  driver?: string;
  hosts: AdoHost[];
  /** SQL Server. */
  instance?: string;
  /** SQL Server, unless it is TCP: a named pipe, shared memory, the admin connection or LocalDB. */
  protocol?: "np" | "lpc" | "admin" | "localdb";
  /** SQL Server: what follows `\\host\pipe\`. */
  pipe?: string;
  database?: string;
  user?: string;
  password?: string;
  /** The protection in force, the provider's default included. */
  sslMode: SslMode;
  /** Every other setting, under one spelling of its keyword. An unknown key is in lower case. */
  properties: Record<string, string>;
}

/** What `formatAdo` takes: an `Ado` of which only the dialect is required. */
export type AdoInput = { [Field in keyof Ado]?: Ado[Field] | undefined } & { dialect: AdoDialect };
