import { readArguments, type DriverOptionsInput } from "../options.ts";
import type { Authentication } from "./authentication.ts";
import { readSqlServer, type ConnectionOptions } from "./read.ts";

export interface TediousOptions {
  server: string;
  authentication: Authentication;
  options: ConnectionOptions & { port?: number; database?: string };
}

/**
 * Turns a SQL Server URL, or a Prisma, JDBC or ADO.NET string, into the configuration of tedious.
 *
 * @example
 * new Connection(toTediousOptions(process.env.DATABASE_URL));
 */
export function toTediousOptions(
  text: string | undefined,
  options?: DriverOptionsInput,
): TediousOptions {
  return readArguments(text, options, (context) => {
    const { server, target, authentication, options } = readSqlServer(context, { hasPool: false });
    return { server, authentication, options: { ...target, ...options } };
  });
}
