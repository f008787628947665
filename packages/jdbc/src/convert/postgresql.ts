import { fail, findNearMiss } from "@x/uri-core/internal";
import { toHost } from "../hosts.ts";
import type { Properties } from "../properties.ts";
import type { Jdbc, JdbcHost } from "../types.ts";
import type { Context, Conversion, Rename } from "./conversion.ts";
import { readDsn, writeDsn } from "./dsn.ts";
import {
  MODE_KEY,
  partition,
  planTls,
  refuse,
  rename,
  toNetworkHosts,
  warnDropped,
} from "./settings.ts";

const SYSTEM_ROOTS = "org.postgresql.ssl.DefaultJavaSSLFactory";
const KNOWN_FACTORY = /^org\.postgresql\.ssl\.(LibPQ|NonValidating|DefaultJavaSSL)Factory$/;

const RENAMES: Rename[] = [
  ["ApplicationName", "application_name"],
  ["connectTimeout", "connect_timeout"],
  ["options", "options"],
  ["replication", "replication"],
  ["sslrootcert", "sslrootcert"],
  ["sslcert", "sslcert"],
  ["sslkey", "sslkey"],
  ["sslpassword", "sslpassword"],
  ["sslNegotiation", "sslnegotiation"],
  ["channelBinding", "channel_binding"],
  ["requireAuth", "require_auth"],
  ["kerberosServerName", "krbsrvname"],
  // With allow, the driver never starts GSS encryption itself.
  [
    "gssEncMode",
    "gssencmode",
    [
      ["disable", "disable"],
      ["allow", "disable"],
      ["prefer", "prefer"],
      ["require", "require"],
    ],
  ],
  [
    "tcpKeepAlive",
    "keepalives",
    [
      ["true", "1"],
      ["false", "0"],
    ],
  ],
  [
    "loadBalanceHosts",
    "load_balance_hosts",
    [
      ["true", "random"],
      ["false", "disable"],
    ],
  ],
  [
    "targetServerType",
    "target_session_attrs",
    [
      ["any", "any"],
      ["primary", "read-write"],
      ["primary", "primary"],
      ["master", "read-write"],
      ["secondary", "read-only"],
      ["secondary", "standby"],
      ["slave", "read-only"],
      ["preferSecondary", "prefer-standby"],
      ["preferSlave", "prefer-standby"],
    ],
  ],
];

/** Settings that the driver has had only since some release, and that older ones ignore. */
const RECENT = { channelBinding: "42.7.12", requireAuth: "42.7.11" };

/** libpq's defaults, which are what the driver does without being told. */
const DEFAULTS: Properties = {
  sslsni: "1",
  sslcompression: "0",
  sslcertmode: "allow",
  ssl_min_protocol_version: "TLSv1.2",
};

/** Whether the driver passes over a key that was surely meant to do something. */
function isIgnored(key: string): boolean {
  const known = [
    "user",
    "password",
    "ssl",
    "sslmode",
    "sslfactory",
    ...RENAMES.map(([name]) => name),
  ];
  return !known.includes(key) && findNearMiss(key, known) !== undefined;
}

/** Gives the file settings the meaning for libpq that they have under the driver's `sslfactory`. */
function mendTrust(params: Properties, { sslMode, properties }: Jdbc, context: Context): void {
  const { sslfactory = "org.postgresql.ssl.LibPQFactory" } = properties;
  if (!KNOWN_FACTORY.test(sslfactory)) refuse("A custom sslfactory");
  const readsFiles = sslfactory.endsWith("LibPQFactory");
  // libpq checks the chain whenever it has a root certificate; the driver only in a verify mode.
  const unused = readsFiles
    ? sslMode?.startsWith("verify")
      ? []
      : ["sslrootcert"]
    : ["sslrootcert", "sslcert", "sslkey", "sslpassword"];
  for (const key of unused.filter((name) => name in params)) {
    Reflect.deleteProperty(params, key);
    const message = `The driver makes no use of "${key}" here, so it is dropped`;
    context.warn?.({ reason: "IGNORED_PARAMETER", message });
  }
  if (/\.(p12|pfx)$/i.test(params.sslkey ?? "")) {
    refuse("A PKCS #12 sslkey", "Export the certificate and the key as PEM");
  }
  if (sslfactory !== SYSTEM_ROOTS || sslMode === "disable") return;
  if (sslMode !== "verify-full") {
    refuse("DefaultJavaSSLFactory without verify-full", "Write sslmode=verify-full");
  }
  params.sslrootcert = "system";
}

/** `host=` and `port=` replace the authority, and one port holds for all hosts. */
function overrideHosts(hosts: JdbcHost[], host?: string, port?: string): JdbcHost[] {
  const names = host?.split(",") ?? hosts.map((entry) => entry.host);
  const ports = port?.split(",") ?? hosts.map((entry) => entry.port?.toString());
  if (ports.length > 1 && ports.length !== names.length) {
    fail("INVALID_PORT", "Hosts and ports differ in number");
  }
  return toNetworkHosts(names.map((name) => ({ host: name }))).map((entry, index) =>
    toHost(entry.host, ports[ports.length > 1 ? index : 0] || undefined),
  );
}

export const postgresql: Conversion = {
  schemes: /^(postgres(ql)?|pg)(\+|$)/,

  toDsn(value, context) {
    const { ssl, sslmode, sslfactory, currentSchema, ...others } = value.properties;
    // The parser has warned of these already.
    const [, settings] = partition(
      others,
      (key) => isIgnored(key) && /ssl|user|pass|channel/i.test(key),
    );
    if (settings.targetServerType?.toLowerCase() === "preferprimary") {
      delete settings.targetServerType;
      warnDropped("targetServerType=preferPrimary", context);
    }
    const params = {
      sslmode: `${value.sslMode}`,
      ...rename(settings, RENAMES, "dsn", context),
    } as Properties;
    mendTrust(params, value, context);
    if (currentSchema) {
      const option = `-c search_path=${currentSchema.replace(/[\s\\]/g, "\\$&")}`;
      params.options = params.options ? `${params.options} ${option}` : option;
    }
    return writeDsn({ ...value, scheme: "postgresql", params });
  },

  toJdbc(context) {
    const dsn = readDsn(context.text, true);
    const { host, port, dbname, schema, ...params } = dsn.params;
    const hosts = overrideHosts(dsn.hosts, host, port);
    if ("hostaddr" in params) refuse('The setting "hostaddr"', "Give the address as the host");
    const plan = planTls(params, hosts, context);
    const [stated, others] = partition(params, (key) => MODE_KEY.test(key));
    const [, settings] = partition(others, (key) => DEFAULTS[key] === others[key]);
    const properties: Properties = {
      sslmode: plan.mode,
      ...rename(settings, RENAMES, "jdbc", context),
    };
    if (schema) properties.currentSchema = schema;

    if (plan.verifyChain && !plan.mode.startsWith("verify")) {
      if (plan.mode !== "require") {
        refuse(
          `sslrootcert with sslmode=${plan.mode}`,
          "The driver would not check it; write sslmode=verify-full",
        );
      }
      properties.sslmode = "verify-ca";
    }
    const ownFiles = plan.rootCert ?? plan.clientCert ?? plan.clientKey;
    const isDefault = Object.keys(stated).length === 0 && plan.mode === "verify-full";
    if (plan.rootCert === "system" || (isDefault && !ownFiles)) {
      if (plan.clientCert ?? plan.clientKey) {
        refuse("sslrootcert=system with a client certificate", "Name a file as sslrootcert");
      }
      delete properties.sslrootcert;
      properties.sslfactory = SYSTEM_ROOTS;
    }
    for (const [key, release] of Object.entries(RECENT)) {
      if (/^(disable|prefer)$/.test(properties[key] ?? "disable")) continue;
      const message = `${key} is enforced only from release ${release} of the driver`;
      context.warn?.({ reason: "WEAK_PROTECTION", message });
    }
    const { user, password, database } = dsn;
    return {
      dialect: "postgresql",
      hosts,
      user,
      password,
      database: dbname ?? database,
      properties,
    };
  },
};
