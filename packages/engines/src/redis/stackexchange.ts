// `host:6380,password=…,ssl=True`, as Azure gives it and .NET's StackExchange.Redis reads it.
import { fail, mayBeSecretKey, toHost } from "@x/uri-core/shared";
import type { Connection, Context, Host, Pair } from "../connection.ts";
import { words } from "../kinds.ts";
import { toConnection } from "../read.ts";
import { WITH_PORT } from "../url.ts";
import { redis } from "./engine.ts";

const AZURE_HOST = /\.(redis(enterprise)?\.cache\.[\w.]+|redis\.azure\.net)$/i;
const TLS_PORT = 6380;
const AZURE_TLS_PORTS = [TLS_PORT, 10_000];

function readEndpoint(entry: string, followsSecret: boolean): Host {
  const [, name = entry, port] = WITH_PORT.exec(entry) ?? [];
  // Nothing quotes a comma, so the client would dial the rest of the password.
  if (followsSecret && port === undefined) {
    const hint = "This form cannot hold a comma in a password; write it as a rediss:// URL";
    fail("AMBIGUOUS_CREDENTIALS", "Cannot tell which comma ends the password", hint);
  }
  return toHost(name, port);
}

function split(text: string): { hosts: Host[]; pairs: Pair[] } {
  const hosts: Host[] = [];
  const pairs: Pair[] = [];
  let followsSecret = false;
  for (const entry of text.split(",").map((typed) => typed.trim())) {
    const equals = entry.indexOf("=");
    const key = entry.slice(0, Math.max(equals, 0)).trim();
    if (key)
      pairs.push([key.toLowerCase() === "ssl" ? "ssl" : key, entry.slice(equals + 1).trim()]);
    else if (entry) hosts.push(readEndpoint(entry, followsSecret));
    if (entry) followsSecret = mayBeSecretKey(key);
  }
  if (hosts.length === 0) fail("PARSE_ERROR", "Host is missing", "Write HOST:PORT,password=…");
  return { hosts, pairs };
}

function usesTls(hosts: Host[], pairs: Pair[]): boolean {
  const { ssl } = Object.fromEntries(pairs);
  if (ssl !== undefined)
    return !!words({ true: true, false: false }, "INVALID_SSLMODE").read(ssl, "ssl");
  // The client turns TLS on by itself for Azure's TLS ports.
  return hosts.every(
    ({ host, port = 0 }) => AZURE_HOST.test(host) && AZURE_TLS_PORTS.includes(port),
  );
}

/** The client logs in to the sentinels as it does to the nodes, unless they have their own login. */
function shareLogin({ user, password, settings }: Connection): void {
  if (user) settings.sentinelUser ??= user;
  if (password) settings.sentinelPassword ??= password;
}

export function readStackExchange(context: Context): Connection {
  const { hosts, pairs } = split(context.text);
  const isTls = usesTls(hosts, pairs);
  const sslMode = isTls ? "verify-full" : "disable";
  const syntax = "stackexchange";
  const connection = toConnection(
    redis,
    { syntax, dialect: syntax, hosts, sslMode, pairs },
    context,
  );
  if (connection.settings.masterName) shareLogin(connection);
  else if (isTls) connection.hosts = connection.hosts.map((one) => ({ port: TLS_PORT, ...one }));
  return connection;
}
