// Which of a driver's functions a connection is for.
import { findTopology, hasTopology, type Connection } from "@x/engines";
import { fail } from "@x/uri-core/shared";
import type { Context } from "../options.ts";

type Topology = "server" | "sentinel" | "cluster";

const NOUNS: Record<Topology, string> = {
  server: "no sentinels",
  sentinel: "sentinels",
  cluster: "a cluster, or a list of hosts",
};

export const IOREDIS_FUNCTIONS: Record<Topology, string> = {
  server: "toIoredisOptions",
  sentinel: "toIoredisOptions",
  cluster: "toIoredisClusterArguments",
};

export const NODE_REDIS_FUNCTIONS: Record<Topology, string> = {
  server: "toRedisOptions",
  sentinel: "toRedisSentinelOptions",
  cluster: "toRedisClusterOptions",
};

function classify(connection: Connection): Topology {
  const { sentinelUser, sentinelPassword } = connection.settings;
  const stated = findTopology(connection);
  if (sentinelUser || sentinelPassword) return "sentinel";
  return stated ?? (connection.hosts.length > 1 ? "cluster" : "server");
}

/** The connection's topology, if it is one of `taken`. Else the error names the right function. */
export function expectTopology(
  connection: Connection,
  taken: Topology[],
  functions: Record<Topology, string>,
  { text }: Context,
): Topology {
  const topology = classify(connection);
  if (taken.includes(topology)) return topology;
  const [scheme = ""] = text.toLowerCase().split(":");
  const reason = hasTopology(scheme) ? "UNSUPPORTED_SCHEME" : "UNSUPPORTED_PARAMETER";
  const forSentinels = "; or if these are sentinels, write redis+sentinel://HOSTS/MASTER";
  const hint = `Use ${functions[topology]}${connection.settings.topology ? "" : forSentinels}`;
  return fail(reason, `The string names ${NOUNS[topology]}`, hint);
}
