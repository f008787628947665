import type { SslMode } from "@x/sslmode";
import type { ConnectionStringWarning } from "@x/uri-core";
import type { Address, ConversionContext } from "@x/uri-core/shared";
import type { MysqlRows } from "./mysql/table.ts";
import type { OracleRows } from "./oracle/table.ts";
import type { PostgresRows } from "./postgresql/table.ts";
import type { RedisRows } from "./redis/table.ts";
import type { SqlServerRows } from "./sqlserver/table.ts";
import type { DialectName, OptionsName, SettingsOf } from "./table.ts";

export type Syntax =
  "uri" | "keywords" | "jdbc" | "r2dbc" | "ado" | "odbc" | "go" | "stackexchange" | "json";

/** Every engine's settings. One that two engines have has one name and one type. */
export type Settings = SettingsOf<PostgresRows> &
  SettingsOf<MysqlRows> &
  SettingsOf<SqlServerRows> &
  SettingsOf<RedisRows> &
  SettingsOf<OracleRows>;

export interface Host extends Address {
  /** Only for a socket whose path does not start with `/`, and so would pass for a name. */
  isSocket?: true;
}

/** What a connection string means, whatever its syntax. No default port or database is filled in. */
export interface Connection {
  /** `postgresql`, `mysql`, `sqlserver`, `redis`, `oracle` or `sqlite`; for any other, its scheme. */
  engine: string;
  /** Set where the string is for MariaDB's drivers. */
  flavor?: "mariadb";
  /** The syntax that it was read from, and that `extras` are spelt in. */
  syntax: Syntax;
  /** A socket's path is a host. */
  hosts: Host[];
  database?: string;
  user?: string;
  password?: string;
  /** Absent if neither the string nor its syntax has one. */
  sslMode?: SslMode;
  /** The known settings, typed, and under one name whichever key gave them. */
  settings: Settings;
  /** The other pairs, as typed. */
  extras: Record<string, string>;
  /** What was doubtful. */
  warnings: ConnectionStringWarning[];
}

export type Pair = [key: string, value: string];

/** What a grammar has split a text into. */
export interface Parts extends Pick<Connection, "syntax" | "flavor" | "hosts"> {
  /** Whose keys the pairs have. */
  dialect: DialectName;
  /** In lower case. */
  scheme?: string;
  /** In a URL, the whole path. */
  database?: string;
  user?: string;
  password?: string;
  /** Only from a syntax whose own driver has a rule for it. */
  sslMode?: SslMode;
  /** What the syntax says outside its pairs. */
  settings?: Settings;
  pairs: Pair[];
}

/** One call that reads or writes. `text` is empty where the caller gave a `Connection`. */
export interface Context extends ConversionContext {
  /** The mode of a string that has none. */
  defaultSslMode?: SslMode | undefined;
  /** What is about to be written. A value that it has no use for need not be a good one. */
  targets?: readonly (DialectName | OptionsName)[];
  /** Whether the caller has a client's key of its own. */
  hasClientKey?: boolean;
}
