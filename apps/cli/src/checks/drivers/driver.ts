import type { Connection } from "@x/connstr";
import type { DriverOptionsInput } from "@x/driver-options/mysql";

/** What a driver's options make sure of. They never fall back on plain text. */
export type Protection = "none" | "unverified" | "verified";

/** One server, as a driver's options name it. */
export interface Visit {
  /** A name, an address or a socket's path. */
  host: string;
  isSocket?: boolean;
  /** None for a socket, or for an instance of SQL Server whose port the driver looks up. */
  port: number | undefined;
  user: string | undefined;
  password: string | undefined;
  database: string | number | undefined;
  protection: Protection;
  timeoutMillis: number | undefined;
  /** Logs in once and out again, and gives the server's role if it tells. */
  logIn(): Promise<string | undefined>;
}

export interface Driver {
  /** Of its package. */
  name: string;
  /** `module` is what that package exports, and each driver knows its type. */
  plan(module: never, target: Connection, options: DriverOptionsInput): Visit;
}

export interface Engine {
  title: string;
  /** The first that the project has is used. */
  drivers: Driver[];
}

export function toProtection(tls: { rejectUnauthorized: boolean } | undefined): Protection {
  if (!tls) return "none";
  return tls.rejectUnauthorized ? "verified" : "unverified";
}
