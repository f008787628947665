import { resolveSslMode, type SslMode } from "@x/sslmode";
import { findEngine, isSocket, readTls, writeTls, type EngineTls } from "@x/sslmode/shared";
import {
  readMysqlDsn,
  refuse,
  renameSettings,
  toPairs,
  warnOfRepeats,
  type DsnParts,
  type Rename,
} from "@x/uri-core/shared";
import type { Properties } from "../providers/provider.ts";
import type { Ado, AdoHost } from "../types.ts";
import { dropUnusedRoot, toProviderMode } from "./certificates.ts";
import type { Context, Conversion } from "./conversion.ts";
import { nameHosts, toParams } from "./settings.ts";

const RENAMES: Rename[] = [
  ["Connection Timeout", "connect_timeout"],
  ["Character Set", "charset"],
  ["SSL CA", "ssl-ca"],
  ["SSL Cert", "ssl-cert"],
  ["SSL Key", "ssl-key"],
];

/** Node's drivers count `connectTimeout` in milliseconds. */
const NODE_TIMEOUT: Rename = ["connectTimeout", "connect_timeout", "milliseconds"];

/** The values of `Connection Protocol` that a DSN can follow. */
const TCP = /^(tcp|sockets?)$/i;
const UNIX = /^unix(socket)?$/i;

/** Clients take a socket from the query, not from the host. */
function toDsnAddress({ hosts, properties }: Ado): Pick<DsnParts, "hosts" | "params"> {
  const { "Connection Protocol": protocol = "tcp" } = properties;
  if (!TCP.test(protocol) && !UNIX.test(protocol)) {
    refuse("A named pipe or shared memory", "Use TCP");
  }
  const socket = hosts.find(({ host }) => isSocket(host) || UNIX.test(protocol))?.host;
  if (socket && hosts.length > 1) refuse("A socket among several hosts", "Keep one of them");
  return socket ? { hosts: [{ host: "localhost" }], params: { socket } } : { hosts, params: {} };
}

function toProperties({ connectTimeout, ...params }: Properties, context: Context): Properties {
  const timeout =
    connectTimeout && renameSettings({ connectTimeout }, [NODE_TIMEOUT], "dsn", context);
  return renameSettings({ ...timeout, ...params }, RENAMES, "own", context);
}

function toFileProperties({ rootCert, clientCert, clientKey, ...tls }: EngineTls): Properties {
  if (tls.crl) refuse("A revocation list");
  if (tls.clientKeyPassword) refuse("The password of a key");
  if (tls.serverName) refuse("Another name for the certificate");
  // To Prisma, sslcert names the CA.
  if (clientCert && !clientKey) refuse("A certificate without a key", "For a CA, write ssl-ca");
  const ownRoot = rootCert === "system" ? undefined : rootCert;
  return Object.fromEntries(
    toPairs({ "SSL CA": ownRoot, "SSL Cert": clientCert, "SSL Key": clientKey }),
  );
}

function findDefaultMode(hosts: AdoHost[], { defaultSslMode }: Context): SslMode {
  return resolveSslMode({ host: hosts.map(({ host }) => host).join() }, { defaultSslMode }).mode;
}

export const mysql: Conversion = {
  takesScheme: (scheme) => findEngine(scheme) === "mysql",

  toDsn(value, context) {
    const { "SSL Mode": word, "Connection Protocol": protocol, ...others } = value.properties;
    const address = toDsnAddress(value);
    const params = {
      ...writeTls("mysql", value.sslMode)?.params,
      ...address.params,
      ...toParams(dropUnusedRoot(others, "SSL CA", value.sslMode, context), RENAMES, context),
    };
    return { ...value, scheme: "mysql", hosts: address.hosts, params };
  },

  toAdo(context) {
    const { scheme, user, password, database, socket, ...dsn } = readMysqlDsn(context.text);
    if (scheme.endsWith("+srv")) refuse("An SRV name", "Give the hosts that it stands for");
    if (socket && !isSocket(socket)) refuse("A socket's relative path", "Give the whole path");
    warnOfRepeats(dsn.repeated, context);
    const hosts = nameHosts(dsn.hosts);
    const tls = readTls("mysql", dsn.params);
    const sslMode = toProviderMode({ ...tls, mode: tls.mode ?? findDefaultMode(hosts, context) });
    const properties = {
      ...toFileProperties(tls),
      ...(socket && { "Connection Protocol": "Unix" }),
      ...toProperties(Object.fromEntries(tls.rest), context),
    };
    return { dialect: "mysql", hosts, user, password, database, sslMode, properties };
  },
};
