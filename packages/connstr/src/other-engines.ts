// A URL of an engine with no table. Its pairs stay as they are typed, TLS settings too.
import { formatConnectionString, parseConnectionString } from "@x/dsn";
import { readUrl, type Connection, type Context, type Engine, type Pair } from "@x/engines";
import { textKind as kind } from "@x/engines";
import { parseSslMode, type SslMode } from "@x/sslmode";
import { findEngine, readTls } from "@x/sslmode/shared";
import { refuse } from "@x/uri-core/shared";

/** Of an unknown scheme, only a mode that is spelt out means the same in every driver. */
export function findMode(scheme: string, pairs: Pair[]): SslMode | undefined {
  const known = findEngine(scheme);
  if (known) return readTls(known, pairs, scheme).mode;
  const [, word] = pairs.findLast(([key]) => key === "sslmode" || key === "ssl-mode") ?? [];
  return word === undefined ? undefined : parseSslMode(word);
}

export function writeOtherUrl(connection: Connection): string {
  const { engine: protocol, hosts, database, user, password, sslMode, extras } = connection;
  if (Object.keys(connection.settings).length > 0) refuse("A setting of another engine");
  if (sslMode !== findMode(protocol, Object.entries(extras))) {
    refuse("A change of this engine's sslMode", "Change its scheme or its extras too");
  }
  // A slash parts a path, but is data in an AMQP virtual host.
  const segments = protocol.startsWith("amqp") && database ? [database] : database?.split("/");
  return formatConnectionString({
    protocol,
    user,
    password,
    hosts: hosts.map(({ host: hostname, port }) => ({ hostname, port })),
    segments,
    params: extras,
  });
}

export function readOtherUrl(scheme: string, context: Context): Connection {
  // This names the texts that only look like a URL.
  parseConnectionString(context.text);
  const engine: Engine = {
    name: scheme,
    rows: { user: { kind, uri: "user" }, password: { kind, uri: "password" } },
    dialects: {},
    takesScheme: () => true,
    readTls: (pairs) => ({ mode: findMode(scheme, pairs), rest: pairs }),
    settle(connection) {
      connection.hosts = connection.hosts.filter(({ host, port }) => host || port);
    },
    writeUrl: writeOtherUrl,
  };
  return readUrl(engine, context);
}
