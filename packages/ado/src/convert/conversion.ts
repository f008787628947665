import { nameHosts, toCheckingMode, type Connection, type Context, type Parts } from "@x/engines";
import { chooseMode } from "@x/engines";
import { isPemText, refuse, toPairs } from "@x/uri-core/shared";
import type { Ado, AdoInput } from "../types.ts";

/** Both ways keep the credentials and the protection, or throw; and warn of what they drop. */
export interface Conversion {
  read(value: Ado, context: Context): Connection;
  /** Gives what `formatAdo` takes. */
  write(connection: Connection, context: Context): Omit<AdoInput, "dialect">;
}

export function toParts(value: Ado): Parts {
  const { variant: syntax = "ado", hosts, database, user, password, sslMode, properties } = value;
  const login = { database, user, password };
  return { syntax, dialect: "ado", hosts, ...login, sslMode, pairs: toPairs(properties) };
}

export function toTarget({ hosts, database, user, password }: Connection): Partial<AdoInput> {
  return { hosts: nameHosts(hosts), database, user, password };
}

/** The mode for Npgsql or MySqlConnector, which take certificates only as files. */
export function toProviderMode(connection: Connection, context: Context): Ado["sslMode"] {
  const { rootCert, clientCert, clientKey } = connection.settings;
  if ([rootCert, clientCert, clientKey].some(isPemText)) {
    refuse("A certificate or key given as text", "Put it in a file, and name that");
  }
  return toCheckingMode(chooseMode(connection, context), connection);
}
