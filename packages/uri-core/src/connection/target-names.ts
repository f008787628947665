// What tools call the parts that say where to connect, and as whom.
import { simplifyKey } from "../simplify-key.ts";

export type TargetPart = "host" | "port" | "database" | "user" | "password";

/** Simplified keys. A reader that does not honour one must not connect as if it were not there. */
const NAMES: Record<TargetPart, string[]> = {
  host: ["hostname", "hosts", "pghost", "server", "servername", "address", "addr", "datasource"],
  port: ["ports", "pgport", "portnumber"],
  database: [
    "database",
    "db",
    "dbname",
    "pgdatabase",
    "pgdbname",
    "databasename",
    "initialcatalog",
  ],
  user: ["username", "pguser", "uid", "userid"],
  password: ["pass", "passwd", "pgpassword", "pwd"],
};

/** Whether a key names a Cloud SQL instance, for a connector that finds its address. */
export function isCloudSqlKey(key: string): boolean {
  return ["cloudsqlinstance", "instanceconnectionname"].includes(simplifyKey(key));
}

/** The part that a key is another tool's name for: `Server` is the host. */
export function findTargetPart(key: string): TargetPart | undefined {
  if (isCloudSqlKey(key)) return "host";
  const name = simplifyKey(key);
  return (Object.keys(NAMES) as TargetPart[]).find((part) => NAMES[part].includes(name));
}
