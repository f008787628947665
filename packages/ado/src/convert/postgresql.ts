import { resolveSslMode } from "@x/sslmode";
import { MODE_KEYS } from "@x/sslmode/shared";
import {
  isPostgresScheme,
  partition,
  readPostgresDsn,
  refuse,
  renameSettings,
  toPairs,
  toServerOption,
  warnOfRepeats,
  type Rename,
} from "@x/uri-core/shared";
import type { Properties } from "../providers/provider.ts";
import { dropUnusedRoot, toProviderMode } from "./certificates.ts";
import type { Conversion } from "./conversion.ts";
import { nameHosts, toParams } from "./settings.ts";

/** Values that the two sides write alike, but for the capital of .NET's enums. */
function alike(...words: string[]): [string, string][] {
  return words.map((word) => [word, word.toLowerCase()]);
}

function flag(on: string, off: string): [string, string][] {
  return Object.entries({ true: on, false: off });
}

const RENAMES: Rename[] = [
  ["Application Name", "application_name"],
  ["Timeout", "connect_timeout"],
  ["Options", "options"],
  ["Client Encoding", "client_encoding"],
  ["Passfile", "passfile"],
  ["Root Certificate", "sslrootcert"],
  ["SSL Certificate", "sslcert"],
  ["SSL Key", "sslkey"],
  ["SSL Password", "sslpassword"],
  ["SSL Negotiation", "sslnegotiation", alike("Postgres", "Direct")],
  ["Channel Binding", "channel_binding", alike("Disable", "Prefer", "Require")],
  ["GSS Encryption Mode", "gssencmode", alike("Disable", "Prefer", "Require")],
  ["Require Auth", "require_auth"],
  ["Kerberos Service Name", "krbsrvname"],
  [
    "Target Session Attributes",
    "target_session_attrs",
    alike("any", "primary", "standby", "prefer-standby", "read-write", "read-only"),
  ],
  ["Load Balance Hosts", "load_balance_hosts", flag("random", "disable")],
  ["TCP Keepalive", "keepalives", flag("1", "0")],
  ["TCP Keepalive Time", "keepalives_idle"],
  ["TCP Keepalive Interval", "keepalives_interval"],
];

/** Settings of the server, which libpq sends in `options`. */
const SERVER_SETTINGS = { "Search Path": "search_path", Timezone: "TimeZone" };

/** What Npgsql does without being told. */
const DEFAULTS = ["sslsni=1", "sslcompression=0", "sslcertmode=allow", "sslrootcert=system"];

function needsNoProperty(key: string, value = ""): boolean {
  return MODE_KEYS.some((name) => name === key) || DEFAULTS.includes(`${key}=${value}`);
}

/** The properties with the server's settings moved into `Options`, where the last one wins. */
function gatherOptions(properties: Properties): Properties {
  const [settings, others] = partition(properties, (name) => name in SERVER_SETTINGS);
  const added = toPairs(SERVER_SETTINGS).map(
    ([keyword, name]) => settings[keyword] && toServerOption(name, settings[keyword]),
  );
  const options = [others.Options, ...added].filter(Boolean).join(" ");
  return options ? { ...others, Options: options } : others;
}

export const postgresql: Conversion = {
  takesScheme: isPostgresScheme,

  toDsn(value, context) {
    // The mode stands for both.
    const { "SSL Mode": word, "Trust Server Certificate": trust, ...others } = value.properties;
    const used = dropUnusedRoot(gatherOptions(others), "Root Certificate", value.sslMode, context);
    const params = toParams(used, RENAMES, context);
    if (params.sslcert && /\.(pfx|p12)$/i.test(params.sslcert)) {
      refuse("A PKCS #12 certificate", "Export the certificate and the key as PEM");
    }
    if (params.require_auth) {
      const methods = params.require_auth.toLowerCase().replaceAll(" ", "");
      params.require_auth = methods.replaceAll("scramsha256", "scram-sha-256");
    }
    return { ...value, scheme: "postgresql", params: { sslmode: value.sslMode, ...params } };
  },

  toAdo(context) {
    const { user, password, database, searchPath, params, ...dsn } = readPostgresDsn(context.text);
    warnOfRepeats(dsn.repeated, context);
    const hosts = nameHosts(dsn.hosts);
    if ("hostaddr" in params) refuse('The setting "hostaddr"', "Give the address as the host");
    const host = hosts.map((entry) => entry.host).join();
    const plan = resolveSslMode({ ...params, host }, { defaultSslMode: context.defaultSslMode });
    const [, settings] = partition(params, (key) => needsNoProperty(key, params[key]));
    const properties = renameSettings(settings, RENAMES, "own", context);
    if (searchPath) properties["Search Path"] = searchPath;
    if (params.require_auth) {
      properties["Require Auth"] = params.require_auth.replaceAll("scram-sha-256", "ScramSHA256");
    }
    const sslMode = toProviderMode(plan);
    return { dialect: "postgresql", hosts, user, password, database, sslMode, properties };
  },
};
