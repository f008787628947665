import type { SslMode } from "@x/sslmode";
import { MYSQL_MODE_WORDS } from "@x/sslmode/shared";
import { percentEncode } from "@x/uri-core";
import { chooseValue, fail } from "@x/uri-core/shared";
import { selectModeWord, weakest } from "../modes.ts";
import { writeEntry } from "../syntax/address-list.ts";
import { collect, warnIgnored, type KeyRules } from "../syntax/keys.ts";
import { listSettings, readQuery, writeQuery } from "../syntax/pairs.ts";
import { findParts, search } from "../syntax/search.ts";
import type { Pair, Properties } from "../types.ts";
import { writePrefix, type Reader, type Writer } from "./dialect.ts";
import { decode, readHostList, toOwnHost, type HostSettings } from "./mysql-hosts.ts";
import { checkSrv } from "./mysql-srv.ts";

const FORM = "jdbc:mysql://host:port/database";

const ADDRESS_KEYS = ["user", "password", "host", "port", "dbname"];
const MODE_KEYS = ["sslMode", "useSSL", "requireSSL", "verifyServerCertificate"];

const RULES: KeyRules = {
  keys: [...ADDRESS_KEYS, ...MODE_KEYS, "connectTimeout", "password1", "password2", "password3"],
  anyCase: ADDRESS_KEYS,
  foreign: {
    username: "user",
    database: "dbname",
    ssl: "sslMode",
    socket: "socketFactory",
    unix_socket: "socketFactory",
  },
};

const FLAGS = { true: true, false: false, yes: true, no: false };

/** A host's own settings beat those of the query, and `sslMode` beats the legacy keys. */
function findMode(own: HostSettings, shared: Properties): SslMode {
  const get = (key: string): string | undefined => own[key] ?? shared[key];
  const isOn = (key: string, fallback: string): boolean =>
    chooseValue(key, get(key) ?? fallback, FLAGS);
  const sslMode = get("sslMode");
  if (sslMode !== undefined) return chooseValue("sslMode", sslMode, MYSQL_MODE_WORDS);
  if (!isOn("useSSL", "true")) return "disable";
  if (isOn("verifyServerCertificate", "false")) return "verify-ca";
  return isOn("requireSSL", "false") ? "require" : "prefer";
}

/** The driver has no way to tell where a raw password ends, and would read on regardless. */
function rejectStrayAt(hostList: string, outsideValues: string): void {
  const hasTwoInOneEntry = /@[^,@]*@/.test(hostList);
  const mayEndLater = hostList.includes(":") && outsideValues.includes("@");
  if (hasTwoInOneEntry || mayEndLater) {
    fail(
      "AMBIGUOUS_CREDENTIALS",
      "Cannot tell which @ ends the password",
      "Percent-encode the password, and write any other @ as %40",
    );
  }
}

function rejectOddKeys(keys: string): void {
  if (/[^\w.%\s-]/.test(keys)) {
    fail("PARSE_ERROR", "A property is not key=value", "Write &amp; as &, and a literal & as %26");
  }
}

function readDatabase(text: string, start: number, end: number): string {
  const path = text.slice(start, end);
  if (path.trimStart().startsWith("/")) {
    fail("PARSE_ERROR", "Exactly one / must follow the hosts", `Write ${FORM}`);
  }
  return decode(path, start, "Database");
}

export const mysqlReader: Reader = {
  prefixes: [
    /^jdbc:mysql:(?:(loadbalance|replication):)?\/\//,
    /^jdbc:mysql\+(srv(?::loadbalance|:replication)?):\/\//,
  ],
  form: FORM,
  read(url, start, warn, variant) {
    const text = url.slice(0, search(url, /#/g, start));
    const { slash, query } = findParts(text, start);
    const pairs = readQuery(text, query + 1, decode).map(([key, value]): Pair => [
      key.trim(),
      value,
    ]);
    const keys = pairs.map(([key]) => key).join("");
    const rawPath = query < text.length ? url.slice(slash, query) : url.slice(slash);
    rejectStrayAt(text.slice(start, slash), rawPath + keys);
    rejectOddKeys(keys);
    if (text !== url) {
      warnIgnored(warn, "The driver ignores what follows a #", "Write a literal # as %23");
    }

    const { user, password, host, port, dbname, ...properties } = collect(pairs, RULES, warn);
    const servers = readHostList(text, start, slash).map((own): HostSettings => ({
      ...{ user, password, host, port },
      ...collect(own, RULES, warn),
    }));
    const [first = {}] = servers;
    const hosts = servers.map((server) => toOwnHost(server, first));
    checkSrv({ variant, hosts, properties });
    const database = dbname ?? readDatabase(text, slash + 1, query);
    return {
      hosts,
      database: database || undefined,
      user: first.user,
      password: first.password,
      sslMode: weakest(servers.map((server) => findMode(server, properties))),
      properties,
    };
  },
};

export const mysqlWriter: Writer = {
  name: "MySQL's driver",
  selectMode: (mode) => selectModeWord(MYSQL_MODE_WORDS, mode),
  isModeSetting: (key) => MODE_KEYS.includes(key),
  write(value) {
    const { variant, hosts, database } = value;
    const prefix = variant?.startsWith("srv")
      ? `jdbc:mysql+${variant}:`
      : writePrefix("mysql", variant);
    const list = hosts.map((host) => writeEntry(host, percentEncode)).join() || "localhost";
    const path = database ? `/${percentEncode(database)}` : "";
    // Credentials in the query hold for every host; those before an @ only for one.
    return `${prefix}//${list}${path}${writeQuery(listSettings(value), percentEncode)}`;
  },
};
