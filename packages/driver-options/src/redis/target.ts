import { findSocket, readStackExchange, readUrl, redis, type Connection } from "@x/engines";
import { isStackExchange } from "@x/engines/shapes";
import { fail } from "@x/uri-core/shared";
import type { Context } from "../options.ts";
import { readOwnUrl, takeOneHost } from "../target.ts";
import { loadTls, toClientTls, type ClientTls } from "../tls.ts";

export interface RedisServer {
  address: { host: string; port: number } | { path: string };
  login: { username?: string; password?: string };
  db: number | undefined;
  tls: ClientTls | undefined;
}

export function readText(context: Context): Connection {
  if (isStackExchange(context.text)) return readStackExchange(context);
  // ioredis takes a URL without its scheme.
  if (context.text.startsWith("//")) return readUrl(redis, context);
  return readOwnUrl(redis, "Pass a redis://, rediss:// or unix:// URL of one server", context);
}

function toLogin({ user: username, password }: Connection): RedisServer["login"] {
  if (username) return { username, password: password ?? "" };
  return password ? { password } : {};
}

function toNumber({ database }: Connection): number | undefined {
  if (!database) return undefined;
  return /^\d+$/.test(database) ? +database : fail("INVALID_VALUE", "The database is not a number");
}

export function toServer(connection: Connection, context: Context): RedisServer {
  const { sslMode = "disable", settings } = connection;
  const { host, port = 6379 } = takeOneHost(
    connection,
    "Use the driver's Cluster or Sentinel class",
  );
  const path = findSocket(connection);
  if (path && sslMode !== "disable") fail("CONFLICTING_PARAMETERS", "Redis has no TLS on a socket");
  if (sslMode === "disable" && (context.defaultSslMode ?? "disable") !== "disable") {
    const message = "The URL has no TLS, so defaultSslMode has no effect";
    context.warn?.({ reason: "IGNORED_PARAMETER", message, hint: "For TLS, write rediss://" });
  }
  const tls = loadTls(sslMode, settings, host, context);
  return {
    address: path ? { path } : { host, port },
    login: toLogin(connection),
    db: toNumber(connection),
    tls: tls && toClientTls(tls),
  };
}
