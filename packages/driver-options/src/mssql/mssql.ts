import { withoutUndefined } from "@x/uri-core/shared";
import { readArguments, type DriverOptionsInput } from "../options.ts";
import type { Authentication } from "./authentication.ts";
import { readSqlServer, type ConnectionOptions, type SqlServer } from "./read.ts";

interface Login {
  user?: string;
  password?: string;
  /** Only for another kind than a SQL Server login. */
  authentication?: Authentication;
}

export interface MssqlOptions extends Login {
  server: string;
  port?: number;
  database?: string;
  connectionTimeout?: number;
  requestTimeout?: number;
  pool?: { max?: number; min?: number; idleTimeoutMillis?: number };
  options: Omit<ConnectionOptions, "connectTimeout" | "requestTimeout">;
}

function toLogin(authentication: Authentication): Login {
  if (authentication.type !== "default") return { authentication };
  const { userName, ...others } = authentication.options;
  return { ...(userName && { user: userName }), ...others };
}

/** With a larger `min` and no `max`, mssql refuses to start. */
const DEFAULT_POOL_MAX = 10;

function toPool(settings: SqlServer["pool"]): MssqlOptions["pool"] {
  const entries = Object.entries(settings).map(([key, value]) => [key.replace("pool.", ""), value]);
  if (entries.length === 0) return undefined;
  const pool: NonNullable<MssqlOptions["pool"]> = Object.fromEntries(entries);
  const { min = 0 } = pool;
  return min > DEFAULT_POOL_MAX ? { max: min, ...pool } : pool;
}

/**
 * Turns a SQL Server URL, or a Prisma, JDBC or ADO.NET string, into the configuration of mssql.
 *
 * @example
 * await sql.connect(toMssqlOptions(process.env.DATABASE_URL));
 */
export function toMssqlOptions(
  text: string | undefined,
  options?: DriverOptionsInput,
): MssqlOptions {
  return readArguments(text, options, (context) => {
    const read = readSqlServer(context, { hasPool: true });
    const { connectTimeout, requestTimeout, ...others } = read.options;
    return withoutUndefined({
      server: read.server,
      ...read.target,
      ...toLogin(read.authentication),
      connectionTimeout: connectTimeout,
      requestTimeout,
      pool: toPool(read.pool),
      options: others,
    }) as MssqlOptions;
  });
}
