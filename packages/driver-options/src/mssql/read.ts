import { readTls } from "@x/sslmode/shared";
import { fail, simplifyKey } from "@x/uri-core/shared";
import type { Context } from "../options.ts";
import { splitSettings, type Settings } from "../settings.ts";
import { takeOneHost } from "../target.ts";
import { LOGIN, toAuthentication, type Authentication } from "./authentication.ts";
import { toEncryption, type Encryption } from "./encryption.ts";
import { POOL, readSqlServerSettings, type TEDIOUS } from "./settings.ts";
import { readSqlServerString } from "./string.ts";

/** What both drivers take as `options`. */
export interface ConnectionOptions extends Encryption, Settings<typeof TEDIOUS> {
  instanceName?: string;
}

export interface SqlServer {
  server: string;
  /** An instance's port is asked of the server's browser service. */
  target: { port?: number; database?: string };
  authentication: Authentication;
  options: ConnectionOptions;
  pool: Settings<typeof POOL>;
}

function asksForTds8(properties: Record<string, string>): boolean {
  return Object.entries(properties).some(
    (pair) => simplifyKey(pair.join("=")) === "encrypt=strict",
  );
}

export function readSqlServer(context: Context, { hasPool }: { hasPool: boolean }): SqlServer {
  const parts = readSqlServerString(context);
  const { isUrl, instance, database, properties } = parts;
  const { host, port } = takeOneHost(parts.hosts, "In a URL, a port follows a colon: host:1433");
  if (host.startsWith("/")) fail("UNSUPPORTED_PARAMETER", "SQL Server has no Unix socket");

  const stated = readTls("sqlserver", properties);
  const settings = readSqlServerSettings(stated.rest, { isUrl, hasPool }, context);
  const [login, others] = splitSettings(settings, LOGIN);
  const [pool, own] = splitSettings(others, POOL);
  // tedious refuses a port beside an instance. In Microsoft's clients the port wins.
  const instanceName = port ? undefined : instance;
  return {
    server: host,
    target: { ...(!instanceName && { port: port ?? 1433 }), ...(database && { database }) },
    authentication: toAuthentication(parts, login),
    options: {
      ...(instanceName && { instanceName }),
      ...own,
      ...toEncryption(stated, asksForTds8(properties), host, context),
    },
    pool,
  };
}
