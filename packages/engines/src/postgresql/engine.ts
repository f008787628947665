import {
  isPostgresScheme,
  overrideHosts,
  splitDsn,
  splitSocketPath,
  toPairs,
  toServerOption,
  writeDsn,
} from "@x/uri-core/shared";
import type { Connection, Context } from "../connection.ts";
import type { Engine } from "../engine.ts";
import { readLibpqTls } from "../protection.ts";
import { writeSettings } from "../write.ts";
import { POSTGRESQL } from "./table.ts";

/** The keywords but for the address and the login. Settings of the server go into `options`. */
export function writeLibpqSettings(
  dialect: "uri" | "keywords",
  connection: Connection,
  context: Context,
): Record<string, string> {
  const { searchPath, timezone, ...settings } = connection.settings;
  const added = toPairs({ search_path: searchPath, TimeZone: timezone });
  const options = [settings.options, ...added.map((pair) => toServerOption(...pair))];
  settings.options = options.filter(Boolean).join(" ") || undefined;
  return {
    ...(connection.sslMode && { sslmode: connection.sslMode }),
    ...writeSettings(postgresql, dialect, { ...connection, settings }, context),
  };
}

export const postgresql: Engine = {
  ...POSTGRESQL,
  name: "postgresql",
  takesScheme: isPostgresScheme,
  splitUrl: (text) => splitDsn(text, true),
  readTls: readLibpqTls,

  settle(connection, _, { socket }) {
    // It is written last, where it also ends up in `options`.
    const { searchPath, ...others } = connection.settings;
    if (searchPath) connection.settings = { ...others, searchPath };

    const [first, second] = connection.hosts;
    // Other tools name a socket by its file, and libpq by its folder and a port.
    const path = socket || (!second && first?.host.startsWith("/") && first.host);
    if (path) {
      const { host, port } = splitSocketPath(path);
      connection.hosts = overrideHosts(connection.hosts, host, port);
    } else if (!second && !first?.host && !first?.port) connection.hosts = [];
  },

  writeUrl(connection, context) {
    const params = writeLibpqSettings("uri", connection, context);
    return writeDsn({ ...connection, scheme: "postgresql", params });
  },
};
