import type { SslMode } from "@x/sslmode";
import { fail } from "@x/uri-core/internal";
import type { Reader, Writer } from "../dialect.ts";
import { readHosts, rejectUserinfo, search, toHost } from "../hosts.ts";
import { choose, collect, readQuery, spellKey, toPairs, writeQuery } from "../properties.ts";
import type { KeyRules, Properties } from "../properties.ts";
import type { JdbcHost } from "../types.ts";
import { mapEntries, readKeyed, writeEntry } from "./address-list.ts";

const RULES: KeyRules = {
  keys: [
    ...["user", "password", "database", "sslMode", "serverSslCert", "connectTimeout"],
    ...["localSocket", "pipe", "useSsl", "useSSL", "trustServerCertificate"],
    "disableSslHostnameVerification",
  ],
  // All but the legacy TLS keys.
  anyCase: /^(?!useSsl|trust|disable)/i,
  foreign: {
    username: "user",
    ssl: "sslMode",
    requiressl: "sslMode",
    verifyservercertificate: "sslMode",
  },
};

const MODES: Record<string, SslMode> = {
  disable: "disable",
  trust: "require",
  "verify-ca": "verify-ca",
  "verify-full": "verify-full",
  disabled: "disable",
  required: "require",
  verify_ca: "verify-ca",
  verify_full: "verify-full",
  verify_identity: "verify-full",
  true: "verify-full",
  false: "disable",
  1: "verify-full",
  0: "disable",
};

function findMode(properties: Properties): SslMode {
  const isOn = (key: string): boolean => /^(true|1|)$/.test(properties[key] ?? "false");
  const mode = choose("sslMode", properties.sslMode || "disable", MODES);
  // The legacy keys beat sslMode.
  if (!isOn("useSsl") && !isOn("useSSL")) return mode;
  if (isOn("trustServerCertificate")) return "require";
  return isOn("disableSslHostnameVerification") ? "verify-ca" : "verify-full";
}

function readEntry(text: string, entry: string, start: number): JdbcHost[] {
  if (!entry) fail("PARSE_ERROR", "Host is missing");
  const keyed = entry.startsWith("address=") && readKeyed(entry.toLowerCase());
  if (!keyed) return readHosts(text, start, start + entry.length);
  const { host, port, ...properties } = Object.fromEntries(keyed);
  const address = toHost(host, port);
  return [Object.keys(properties)[0] ? { ...address, properties } : address];
}

export const mariadbReader: Reader = {
  prefix:
    /^jdbc:(?:mariadb|mysql(?=.*[?&]permitMysqlScheme)):(?:(sequential|replication|load-?balance|failover):)?\/\//,
  form: "jdbc:mariadb://host:port/database",
  read(text, start, warn) {
    const slash = search(text, /[/?]/g, start);
    const query = search(text, /\?/g, slash);
    rejectUserinfo(text, start, Math.max(slash, text.lastIndexOf("/", query)));
    const pairs = readQuery(text, query + 1);
    const all = collect(pairs, RULES, warn);
    // Of two spellings of a key, the driver takes whichever its hash table gives first.
    for (const [key, value] of toPairs(Object.fromEntries(pairs))) {
      const name = spellKey(key, RULES);
      if (all[name] !== value) fail("CONFLICTING_PARAMETERS", `${name} has two values`);
    }
    const { user, password, database, ...properties } = all;
    const list = text.slice(start, slash);
    const isLocal = !list && (all.localSocket ?? all.pipe);
    return {
      hosts: isLocal ? [] : mapEntries(list, start, (entry, from) => readEntry(text, entry, from)),
      database: database || text.slice(slash + 1, query) || undefined,
      user: user || undefined,
      password: password || undefined,
      sslMode: findMode(properties),
      properties,
    };
  },
};

function assertWritable(value: string, key: string): string {
  if (!value.includes("&")) return value;
  return fail(
    "INVALID_VALUE",
    `MariaDB's driver has no way to write the & in ${RULES.keys.includes(key) ? key : "a property"}`,
    "Leave it out of the URL, and give it to the driver as a property",
  );
}

export const mariadbWriter: Writer = {
  name: "MariaDB's driver",
  modes: {
    disable: { sslMode: "disable" },
    require: { sslMode: "trust" },
    "verify-ca": { sslMode: "verify-ca" },
    "verify-full": { sslMode: "verify-full" },
  },
  modeSettings: /^(sslMode|useSsl|trustServerCertificate|disableSslHostnameVerification)=/i,
  write({ variant, hosts, database = "", user, password, properties }) {
    const inPath = /^[^?@]*[^?@\s]$/.test(database);
    const pairs = toPairs({ user, password, database: (!inPath && database) || undefined });
    const query = writeQuery([...pairs, ...toPairs(properties)], assertWritable);
    const list = hosts.map((host) => writeEntry(host, String)).join();
    const url = `jdbc:mariadb:${variant ? `${variant}:` : ""}//${list}/${inPath ? database : ""}`;
    // White space at the very end would be lost to whatever trims the URL.
    return url + query + (/\s$/.test(query) ? "&" : "");
  },
};
