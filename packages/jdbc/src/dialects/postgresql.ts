import type { SslMode } from "@x/sslmode";
import { isVerifying, SSL_MODES } from "@x/sslmode/shared";
import { percentEncode } from "@x/uri-core";
import { chooseValue, fail, toHost, writeHost } from "@x/uri-core/shared";
import { readHosts, rejectUserinfo } from "../syntax/hosts.ts";
import { collect, type KeyRules } from "../syntax/keys.ts";
import { decodeForm, listSettings, readQuery, writeQuery } from "../syntax/pairs.ts";
import { findParts, search } from "../syntax/search.ts";
import type { JdbcHost, Properties } from "../types.ts";
import type { Reader, Writer } from "./dialect.ts";

const FORM = "jdbc:postgresql://host:port/database";

const RULES: KeyRules = {
  keys: [
    ...["user", "password", "host", "port", "dbname", "ssl", "sslmode", "sslfactory"],
    ...["sslrootcert", "sslcert", "sslkey", "channelBinding", "connectTimeout"],
    ...["currentSchema", "ApplicationName"],
  ],
  anyCase: ["host", "port", "dbname"],
  synonyms: { pghost: "host", pgport: "port", pgdbname: "dbname" },
  foreign: {
    username: "user",
    database: "dbname",
    schema: "currentSchema",
    search_path: "currentSchema",
    searchpath: "currentSchema",
    socket: "socketFactory",
    unix_sock: "socketFactory",
    unix_socket: "socketFactory",
  },
};

function trustsAnyone(sslfactory = ""): boolean {
  return sslfactory.endsWith(".NonValidatingFactory");
}

function findMode({ ssl, sslmode, sslfactory }: Properties): SslMode {
  // ssl=false does not turn TLS off, and ssl=1 does not turn it on.
  const fallback = ssl === "" || ssl?.toLowerCase() === "true" ? "verify-full" : "prefer";
  const modes = Object.fromEntries(SSL_MODES.map((mode) => [mode, mode]));
  const mode = chooseValue("sslmode", sslmode ?? fallback, modes);
  return isVerifying(mode) && trustsAnyone(sslfactory) ? "require" : mode;
}

/** Reads `//hosts/`, which `jdbc:postgresql:database` leaves out. */
function readAuthority(text: string, from: number): { hosts: JdbcHost[]; end: number } {
  if (!text.startsWith("//", from)) return { hosts: [toHost()], end: from };
  const start = from + 2;
  const { slash, query } = findParts(text, start);
  rejectUserinfo(text, start, text.lastIndexOf("/", query));
  const hosts = readHosts(text, start, slash);
  const hasOneSlash = slash < query && search(text, /\//g, slash + 1) >= query;
  if (query > start && !hasOneSlash) {
    fail("PARSE_ERROR", "Exactly one / must follow the hosts", `Write ${FORM}`);
  }
  return { hosts, end: slash + 1 };
}

/** `host=` and `port=` each replace their half of the authority. Each host needs its own port. */
function override(hosts: JdbcHost[], host?: string, port?: string): JdbcHost[] {
  const names = host ? host.split(",") : hosts.map((entry) => entry.host);
  const ports = port?.split(",") ?? hosts.map((entry) => entry.port?.toString());
  if (names.length !== ports.length) fail("INVALID_PORT", "Hosts and ports differ in number");
  return names.map((name, index) => toHost(name, ports[index]));
}

export const postgresqlReader: Reader = {
  // The driver would take `name://host/shop` for a database on localhost.
  prefixes: [/^jdbc:postgresql:(?=\/\/)/, /^jdbc:postgresql:(?!\/|[\w:-]+:\/\/)/],
  form: FORM,
  read(text, start, warn) {
    const authority = readAuthority(text, start);
    const query = search(text, /\?/g, start);
    const pairs = readQuery(text, query + 1, decodeForm);
    const { user, password, host, port, dbname, ...properties } = collect(pairs, RULES, warn);
    const path = text.slice(authority.end, query);
    return {
      hosts: override(authority.hosts, host, port),
      database: (dbname ?? decodeForm(path, authority.end, "Database")) || undefined,
      user,
      password,
      sslMode: findMode(properties),
      properties,
    };
  },
};

export const postgresqlWriter: Writer = {
  name: "PostgreSQL's driver",
  selectMode: (sslmode) => ({ sslmode }),
  isModeSetting: (key, value) =>
    key === "sslfactory" ? trustsAnyone(value) : key === "ssl" || key === "sslmode",
  write(value) {
    const authority = value.hosts.map(writeHost).join() || "localhost";
    const query = writeQuery(listSettings(value), percentEncode);
    return `jdbc:postgresql://${authority}/${percentEncode(value.database ?? "")}${query}`;
  },
};
