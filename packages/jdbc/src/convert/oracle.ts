import type { Properties } from "../properties.ts";
import type { Conversion, Rename } from "./conversion.ts";
import { readDsn, writeDsn } from "./dsn.ts";
import { MODE_KEY, partition, planTls, refuse, rename, toNetworkHosts } from "./settings.ts";

const RENAMES: Rename[] = [
  ["connect_timeout", "connect_timeout"],
  ["load_balance", "load_balance"],
  ["retry_count", "retry_count"],
  ["retry_delay", "retry_delay"],
];

export const oracle: Conversion = {
  schemes: /^oracle(db)?(\+|$)/,

  toDsn(value, context) {
    const { alias, descriptor = "", sid, instance, sslMode } = value;
    if (alias) refuse("An alias", "Its hosts and protocol are not in the URL; write them out");
    if (sslMode === "disable" && /PROTOCOL\s*=\s*TCPS/i.test(descriptor)) {
      refuse("A mix of TCP and TCPS addresses", "Use one protocol for all");
    }
    const services = descriptor
      .toUpperCase()
      .replace(/\s/g, "")
      .match(/\((SERVICE_NAME|SID)=[^()]*/g);
    if (new Set(services).size > 1)
      refuse("A descriptor with several services", "Convert each by itself");
    const settings = Object.entries(value.properties)
      .filter(([key]) => !/ssl_server_dn_match$/i.test(key))
      .map(([key, text]) => [key === key.toUpperCase() ? key.toLowerCase() : key, text]);
    const params = {
      sslmode: sslMode,
      sid,
      instance_name: instance,
      ...rename(Object.fromEntries(settings) as Properties, RENAMES, "dsn", context),
    };
    return writeDsn({ ...value, scheme: "oracle", params: params as Properties });
  },

  toJdbc(context) {
    const { scheme, user, password, database: path, ...dsn } = readDsn(context.text);
    const { sid, SID, service_name: service, instance_name: instance, ...params } = dsn.params;
    const hosts = toNetworkHosts(dsn.hosts);
    const [stated, settings] = partition(params, (key) => MODE_KEY.test(key));
    let { mode } = planTls(stated, hosts, context);
    // Oracle has TLS on a port of its own, so the port of a DSN that asks for none cannot serve it.
    if (Object.keys(stated).length === 0 && !context.defaultSslMode) {
      if (mode === "verify-full") {
        context.warn?.({
          reason: "WEAK_PROTECTION",
          message: "The DSN has no TLS setting, so the URL uses plain TCP",
          hint: "Add sslmode=verify-full, and give the server's TLS port",
        });
      }
      mode = "disable";
    }
    // In SQLAlchemy's oracle+driver form, the path is a SID.
    const pathIsSid = scheme.includes("+") && !service;
    return {
      dialect: "oracle",
      hosts,
      user,
      password,
      database: service ?? (pathIsSid ? undefined : path),
      sid: sid ?? SID ?? (pathIsSid ? path : undefined),
      instance,
      sslMode: mode,
      properties: rename(settings, RENAMES, "jdbc", context),
    };
  },
};
