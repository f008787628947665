import { writeDsn } from "@x/uri-core/shared";
import type { Engine } from "../engine.ts";
import { readLibpqTls } from "../protection.ts";
import { nameHosts } from "../url.ts";
import { writeSettings } from "../write.ts";
import { ORACLE } from "./table.ts";

const MODE_KEY = /^(ssl|ssl[_-]?mode|requiressl|sslaccept)$/i;

export const oracle: Engine = {
  ...ORACLE,
  name: "oracle",
  takesScheme: (scheme) => /^oracle(db)?(\+|$)/.test(scheme),

  // Oracle's URLs have no spelling of their own for TLS.
  readTls: (pairs) => ({
    ...readLibpqTls(pairs.filter(([key]) => MODE_KEY.test(key))),
    rest: pairs.filter(([key]) => !MODE_KEY.test(key)),
  }),

  settle(connection, { scheme = "", database: path }, { database }) {
    connection.hosts = nameHosts(connection.hosts);
    // In SQLAlchemy's oracle+driver form, the path is a SID.
    if (!scheme.includes("+") || database || !path) return;
    connection.settings.sid ??= path;
    delete connection.database;
  },

  writeUrl(connection, context) {
    const params = {
      ...(connection.sslMode && { sslmode: connection.sslMode }),
      ...writeSettings(oracle, "uri", connection, context),
    };
    return writeDsn({ ...connection, scheme: "oracle", params });
  },
};
