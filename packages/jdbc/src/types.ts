import type { SslMode } from "@x/sslmode";
import type { WarningOptions } from "@x/uri-core/shared";

export type Warn = WarningOptions["onWarning"];
export type Pair = [key: string, value: string];
export type Properties = Record<string, string>;

export interface JdbcHost {
  /** A name, or an IP address without brackets. */
  host: string;
  port?: number;
  /** MySQL and MariaDB: settings of this host alone, such as `type`. */
  properties?: Record<string, string>;
}

/** A JDBC URL as its driver reads it. Default ports and databases are not filled in. */
export interface Jdbc {
  /** `postgresql`, `mysql`, `mariadb`, `sqlserver`, `oracle`, `sqlite`, `h2`, `tc`, or another name. */
  dialect: string;
  /** The form within the dialect, such as MySQL's `loadbalance`, H2's `mem`, or `prisma`. */
  variant?: string;
  /** The drivers that hand the URL on to the dialect's, outermost first, such as `p6spy`. */
  wrappers?: string[];
  hosts: JdbcHost[];
  /** The database, Oracle's service name, or the path of a file. */
  database?: string;
  user?: string;
  password?: string;
  /** SQL Server and Oracle. */
  instance?: string;
  /** Oracle. */
  sid?: string;
  /** Oracle: a name to look up in `tnsnames.ora` or LDAP, in place of hosts. */
  alias?: string;
  /** Oracle: the `(DESCRIPTION=…)` that the other fields were read from. */
  descriptor?: string;
  /** A driver without a dialect of its own: what stands before the properties. */
  separator?: "?" | ";" | ":";
  /**
   * The protection in force, the driver's default included. Absent where the URL does not tell: for
   * an Oracle alias, and for a driver without a dialect of its own.
   */
  sslMode?: SslMode;
  /** Every other setting, decoded. */
  properties: Record<string, string>;
}

/** What `formatJdbc` takes: a `Jdbc` of which only the dialect is required. */
export type JdbcInput = { [Field in keyof Jdbc]?: Jdbc[Field] | undefined } & { dialect: string };
