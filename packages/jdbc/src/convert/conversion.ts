// A dialect whose database has a table gets a file here that exports a `Conversion`, and a row in
// convert.ts. oracle.ts is a short example.
import { nameHosts, type Connection, type Context, type Parts } from "@x/engines";
import { isSocket } from "@x/sslmode/shared";
import { refuse, toPairs } from "@x/uri-core/shared";
import type { Jdbc, JdbcInput } from "../types.ts";

/** Both ways keep the credentials and the protection, or throw; and warn of what they drop. */
export interface Conversion {
  read(value: Jdbc, context: Context): Connection;
  /** Gives what `formatJdbc` takes. */
  write(connection: Connection, context: Context): JdbcInput;
}

export function toParts({ hosts, database, user, password, sslMode, properties }: Jdbc): Parts {
  const login = { database, user, password };
  return { syntax: "jdbc", dialect: "jdbc", hosts, ...login, sslMode, pairs: toPairs(properties) };
}

/** Where a driver that has only TCP connects, and as whom. */
export function toTarget(connection: Connection): Omit<JdbcInput, "dialect"> {
  const { hosts, database, user, password } = connection;
  if (hosts.some((entry) => entry.isSocket ?? isSocket(entry.host))) {
    refuse("A Unix socket", "The JDBC driver needs a host name or an IP address");
  }
  return { hosts: nameHosts(hosts), database, user, password };
}
