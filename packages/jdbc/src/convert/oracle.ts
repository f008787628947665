import type { SslMode } from "@x/sslmode";
import {
  readDsn,
  refuse,
  renameSettings,
  toPairs,
  warnOfRepeats,
  writeDsn,
} from "@x/uri-core/shared";
import type { Rename } from "@x/uri-core/shared";
import type { Jdbc, JdbcHost, JdbcInput, Pair, Properties } from "../types.ts";
import type { Context, Conversion } from "./conversion.ts";
import { isEmpty, planTls, splitModeSettings, toNetworkHosts } from "./network.ts";

const RENAMES: Rename[] = [
  ["connect_timeout", "connect_timeout"],
  ["load_balance", "load_balance"],
  ["retry_count", "retry_count"],
  ["retry_delay", "retry_delay"],
];

const TLS_ADDRESS = /PROTOCOL\s*=\s*TCPS/i;
/** `(SERVICE_NAME=…` or `(SID=…`, in a descriptor in upper case and without white space. */
const SERVICE = /\((SERVICE_NAME|SID)=[^()]*/g;

/** A DSN has one protocol and one service, and spells out its hosts. */
function rejectRichTarget({ alias, descriptor = "", sslMode }: Jdbc): void {
  if (alias) refuse("An alias", "Its hosts and protocol are not in the URL; write them out");
  if (sslMode === "disable" && TLS_ADDRESS.test(descriptor)) {
    refuse("A mix of TCP and TCPS addresses", "Use one protocol for all");
  }
  const services = new Set(descriptor.toUpperCase().replace(/\s/g, "").match(SERVICE));
  if (services.size > 1) refuse("A descriptor with several services", "Convert each by itself");
}

/** A descriptor's keyword is in lower case as an Easy Connect property. */
function toProperty([key, value]: Pair): Pair {
  return [key === key.toUpperCase() ? key.toLowerCase() : key, value];
}

function toDsn(value: Jdbc, context: Context): string {
  rejectRichTarget(value);
  const settings = toPairs(value.properties)
    .filter(([key]) => !/ssl_server_dn_match$/i.test(key))
    .map(toProperty);
  const named = toPairs({ sslmode: value.sslMode, sid: value.sid, instance_name: value.instance });
  const params = {
    ...Object.fromEntries(named),
    ...renameSettings(Object.fromEntries(settings), RENAMES, "dsn", context),
  };
  return writeDsn({ ...value, scheme: "oracle", params });
}

/** Oracle has TLS on a port of its own, so the port of a DSN that asks for none cannot serve it. */
function chooseMode(stated: Properties, hosts: JdbcHost[], context: Context): SslMode {
  const { mode } = planTls(stated, hosts, context);
  if (!isEmpty(stated) || context.defaultSslMode) return mode;
  if (mode === "verify-full") {
    context.warn?.({
      reason: "WEAK_PROTECTION",
      message: "The DSN has no TLS setting, so the URL uses plain TCP",
      hint: "Add sslmode=verify-full, and give the server's TLS port",
    });
  }
  return "disable";
}

function toJdbc(context: Context): JdbcInput {
  const { scheme, user, password, database: path, ...dsn } = readDsn(context.text);
  const { sid, SID, service_name: service, instance_name: instance, ...params } = dsn.params;
  warnOfRepeats(dsn.repeated, context);
  const hosts = toNetworkHosts(dsn.hosts);
  const [stated, settings] = splitModeSettings(params);
  // In SQLAlchemy's oracle+driver form, the path is a SID.
  const fromPath = scheme.includes("+") && !service ? { sid: path } : { service: path };
  return {
    dialect: "oracle",
    hosts,
    user,
    password,
    database: service ?? fromPath.service,
    sid: sid ?? SID ?? fromPath.sid,
    instance,
    sslMode: chooseMode(stated, hosts, context),
    properties: renameSettings(settings, RENAMES, "own", context),
  };
}

export const oracle: Conversion = {
  takes: (scheme) => ["oracle", "oracledb"].includes(scheme),
  toDsn,
  toJdbc,
};
