import type { SslMode } from "@x/sslmode";
import { MARIADB_MODE_WORDS } from "@x/sslmode/shared";
import { chooseValue, fail, toHost, toPairs } from "@x/uri-core/shared";
import { selectModeWord } from "../modes.ts";
import { readKeyed, splitEntries, withOwnSettings, writeEntry } from "../syntax/address-list.ts";
import type { Entry } from "../syntax/address-list.ts";
import { readHosts, rejectUserinfo } from "../syntax/hosts.ts";
import { collect, spellKey, warnIgnored, type KeyRules } from "../syntax/keys.ts";
import { guardEnd, readQuery, writeQuery } from "../syntax/pairs.ts";
import { findParts } from "../syntax/search.ts";
import type { JdbcHost, Pair, Properties, Warn } from "../types.ts";
import { writePrefix, type Reader, type Writer } from "./dialect.ts";

const AFTER_NAME = ":(?:(sequential|replication|load-?balance|failover|aurora):)?//";

const KEYS = [
  ...["user", "password", "database", "sslMode", "serverSslCert", "connectTimeout"],
  ...["localSocket", "pipe"],
];

/** What release 2 had in place of `sslMode`. Only these keys are read in their exact case. */
const LEGACY_KEYS = [
  "useSsl",
  "useSSL",
  "trustServerCertificate",
  "disableSslHostnameVerification",
];

const RULES: KeyRules = {
  keys: [...KEYS, ...LEGACY_KEYS],
  anyCase: KEYS,
  foreign: {
    username: "user",
    socket: "localSocket",
    unix_socket: "localSocket",
    ssl: "sslMode",
    requiressl: "sslMode",
    verifyservercertificate: "sslMode",
  },
};

function findMode(properties: Properties): SslMode {
  const isOn = (key: string): boolean => ["true", "1", ""].includes(properties[key] ?? "false");
  const mode = chooseValue("sslMode", properties.sslMode || "disable", MARIADB_MODE_WORDS);
  // The legacy keys beat sslMode.
  if (!isOn("useSsl") && !isOn("useSSL")) return mode;
  if (isOn("trustServerCertificate")) return "require";
  return isOn("disableSslHostnameVerification") ? "verify-ca" : "verify-full";
}

/** The properties that count in the last release that has Amazon's `aurora` mode. */
function asRelease2({ sslMode, ...others }: Properties, warn: Warn): Properties {
  const message = "Only release 2 of MariaDB's driver has aurora:, and it ignores sslMode";
  if (sslMode) warnIgnored(warn, message, "Write useSsl=true");
  return others;
}

/** Of two spellings of a key, the driver takes whichever its hash table gives first. */
function rejectTwoSpellings(pairs: Pair[], settings: Properties): void {
  for (const [key, value] of toPairs(Object.fromEntries(pairs))) {
    const name = spellKey(key, RULES);
    if (settings[name] !== value) fail("CONFLICTING_PARAMETERS", `${name} has two values`);
  }
}

function readEntry(text: string, { entry, start }: Entry): JdbcHost[] {
  if (!entry) fail("PARSE_ERROR", "Host is missing");
  const keyed = entry.startsWith("address=") && readKeyed(entry.toLowerCase());
  if (!keyed) return readHosts(text, start, start + entry.length);
  const { host, port, ...own } = Object.fromEntries(keyed);
  const named = toPairs(own).filter(([key]) => key);
  return [withOwnSettings(toHost(host, port), named)];
}

export const mariadbReader: Reader = {
  prefixes: [
    new RegExp(`^jdbc:mariadb${AFTER_NAME}`),
    new RegExp(`^jdbc:mysql(?=.*[?&]permitMysqlScheme)${AFTER_NAME}`),
    // MySQL's own driver has no such mode.
    /^jdbc:mysql:(aurora):\/\//,
  ],
  form: "jdbc:mariadb://host:port/database",
  read(text, start, warn, variant) {
    const { slash, query } = findParts(text, start);
    rejectUserinfo(text, start, Math.max(slash, text.lastIndexOf("/", query)));
    const pairs = readQuery(text, query + 1);
    const settings = collect(pairs, RULES, warn);
    rejectTwoSpellings(pairs, settings);

    const { user, password, database, ...properties } = settings;
    const list = text.slice(start, slash);
    const needsNoHost =
      !list && (properties.localSocket ?? properties.pipe ?? properties.socketFactory);
    const entries = needsNoHost ? [] : splitEntries(list, start);
    return {
      hosts: entries.flatMap((entry) => readEntry(text, entry)),
      database: database || text.slice(slash + 1, query) || undefined,
      user: user || undefined,
      password: password || undefined,
      sslMode: findMode(variant === "aurora" ? asRelease2(properties, warn) : properties),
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
  selectMode: (mode) => selectModeWord(MARIADB_MODE_WORDS, mode),
  isModeSetting: (key) =>
    ["sslMode", ...LEGACY_KEYS].some((name) => name.toLowerCase() === key.toLowerCase()),
  write({ variant, hosts, database = "", user, password, properties }) {
    // A name that the path cannot hold goes in the query.
    const path = /[?@]|\s$/.test(database) ? "" : database;
    const named = toPairs({ user, password, database: path === database ? undefined : database });
    const query = writeQuery([...named, ...toPairs(properties)], assertWritable);
    const list = hosts.map((host) => writeEntry(host, String)).join();
    return `${writePrefix("mariadb", variant)}//${list}/${path}${guardEnd(query, "&")}`;
  },
};
