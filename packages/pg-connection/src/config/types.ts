import type { SslMode, SslPlan } from "@x/sslmode";
import type { ConnectionStringWarning } from "@x/uri-core";
import type { WarningOptions } from "@x/uri-core/shared";
import type { Keyword } from "../keyword-names.ts";
import type { KEYWORDS } from "../keyword-table.ts";

export type Environment = Readonly<Record<string, string | undefined>>;

/** Gives a password for one login, such as a short-lived IAM token. */
export type PasswordProvider = (login: {
  host: string;
  port: number;
  user: string;
  /** Always given by this package. */
  database?: string;
}) => string | Promise<string>;

export interface NetworkEndpoint {
  readonly kind: "network";
  /** Empty if only `hostaddr` was given. */
  readonly host: string;
  /** The IP address to dial, in place of looking up `host`. */
  readonly hostaddr?: string;
  readonly port: number;
  /** Only where the passfile gives the hosts different passwords. */
  readonly password?: string;
}

export interface SocketEndpoint {
  readonly kind: "socket";
  /** The folder that holds `.s.PGSQL.<port>`. */
  readonly directory: string;
  readonly port: number;
  /** Only where the passfile gives the hosts different passwords. */
  readonly password?: string;
}

export type Endpoint = NetworkEndpoint | SocketEndpoint;

/** Where a value came from. `name` is the variable or the file. */
export interface Source {
  readonly kind: "code" | "string" | "service" | "env" | "passfile" | "default";
  readonly name?: string;
}

/** What libpq takes from `PGDATESTYLE`, `PGTZ` and `PGGEQO`, and sends beside `options`. */
export interface ServerSettings {
  readonly datestyle?: string;
  readonly timezone?: string;
  readonly geqo?: string;
}

type Table = typeof KEYWORDS;
type KeysWhere<Row> = { [Key in Keyword]: Table[Key] extends Row ? Key : never }[Keyword];
type ValueOf<Row> = Row extends { type: "integer" }
  ? number
  : Row extends { type: "flag" }
    ? boolean
    : Row extends { type: readonly (infer Value)[] }
      ? Value
      : string;
type Restated = "host" | "hostaddr" | "port" | "dbname" | "user" | "password" | "sslmode";
type Folded = "service" | "fallback_application_name";
type Plain = Exclude<Keyword, Restated | Folded | KeysWhere<{ support: "refused" }>>;

/** The remaining keywords under libpq's names, typed: `connect_timeout` is a number. */
export type Settings = { readonly [Key in KeysWhere<{ default: string }>]: ValueOf<Table[Key]> } & {
  readonly [Key in Plain]?: ValueOf<Table[Key]>;
};

/** A validated, frozen connection. Logging it or writing it as JSON shows no secret. */
export interface ConnectionConfig extends Settings {
  readonly endpoints: readonly Endpoint[];
  readonly user: string;
  readonly database: string;
  readonly password?: string | PasswordProvider;
  readonly sslmode: SslMode;
  readonly serverSettings?: ServerSettings;
  /** Other tools' keys, such as `pgbouncer`. They are never sent to the server. */
  readonly extras: Readonly<Record<string, string>>;
  /** Whether connections behave exactly as libpq's. */
  readonly libpq: boolean;
  /** The TLS settings as a plan. Like the next three, it is not enumerable and not compared. */
  readonly tls: SslPlan;
  /** The variables that tell where the default TLS files are. For this package's own use. */
  readonly homeEnv?: Environment;
  /** By libpq keyword. */
  readonly sources: Readonly<Partial<Record<Keyword, Source>>>;
  readonly warnings: readonly ConnectionStringWarning[];
  /** What a key such as `schema` added to `options`. A connection that does not get it fails. */
  readonly searchPath?: string;
}

/** Reads the passfile again. A config has it, unseen, if no other source gave a password. */
export type AskPassfile = (
  endpointIndex: number,
  login: { user: string; database: string },
  options: WarningOptions,
) => string | undefined;

interface Fields extends Settings {
  endpoints: readonly Endpoint[];
  host: string;
  hostaddr: string;
  port: number | string;
  user: string;
  database: string;
  password: string | PasswordProvider;
  sslmode: SslMode;
  serverSettings: ServerSettings;
  extras: Readonly<Record<string, string>>;
  libpq: boolean;
}

/** A connection in code: `endpoints`, or `host` and `port` as libpq takes them. */
export type ConfigFields = { readonly [Key in keyof Fields]?: Fields[Key] | undefined };
