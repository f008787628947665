import { dropIdleRoot, findSocket, mysql as engine, toConnection } from "@x/engines";
import { toSocket, writeSettings } from "@x/engines";
import { isSocket } from "@x/sslmode/shared";
import { refuse } from "@x/uri-core/shared";
import { toParts, toProviderMode, toTarget, type Conversion } from "./conversion.ts";

/** The values of `Connection Protocol` that another client can follow. */
const TCP = /^(tcp|sockets?)$/i;
const UNIX = /^unix(socket)?$/i;

export const mysql: Conversion = {
  read(value, context) {
    const { "Connection Protocol": protocol = "tcp", ...properties } = value.properties;
    if (!TCP.test(protocol) && !UNIX.test(protocol)) {
      refuse("A named pipe or shared memory", "Use TCP");
    }
    const hosts = value.hosts.map((entry) =>
      UNIX.test(protocol) || isSocket(entry.host) ? toSocket(entry.host) : entry,
    );
    // The ODBC drivers obey it, and MySqlConnector does not.
    const charset = value.variant && properties["Character Set"];
    if (charset) delete properties["Character Set"];
    const parts = { ...toParts({ ...value, properties }), hosts, settings: { charset } };
    const connection = toConnection(engine, parts, context);
    dropIdleRoot(connection, "SSL CA", context);
    return connection;
  },

  write(connection, context) {
    const { clientCert, clientKey } = connection.settings;
    const socket = findSocket(connection);
    if (socket && !isSocket(socket)) refuse("A socket's relative path", "Give the whole path");
    if (clientCert && !clientKey) refuse("A certificate without a key", "For a CA, write ssl-ca");
    const sslMode = toProviderMode(connection, context);
    const properties = {
      ...(socket && { "Connection Protocol": "Unix" }),
      ...writeSettings(engine, "ado", connection, context),
    };
    return { ...toTarget(connection), sslMode, properties };
  },
};
