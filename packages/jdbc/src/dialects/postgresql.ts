import type { SslMode } from "@x/sslmode";
import { percentEncode } from "@x/uri-core";
import { fail } from "@x/uri-core/internal";
import type { Reader, Writer } from "../dialect.ts";
import { readHosts, rejectUserinfo, search, toHost, writeHost } from "../hosts.ts";
import { MODES } from "../modes.ts";
import { choose, collect, decodeForm, readQuery, toPairs, writeQuery } from "../properties.ts";
import type { KeyRules, Properties } from "../properties.ts";
import type { JdbcHost } from "../types.ts";

const FORM = "jdbc:postgresql://host:port/database";

const RULES: KeyRules = {
  keys: [
    ...["user", "password", "host", "port", "dbname", "ssl", "sslmode", "sslfactory"],
    ...["sslrootcert", "sslcert", "sslkey", "channelBinding", "connectTimeout"],
    ...["currentSchema", "ApplicationName"],
  ],
  anyCase: /^(host|port|dbname|PG(HOST|PORT|DBNAME))$/i,
  synonyms: { pghost: "host", pgport: "port", pgdbname: "dbname" },
  foreign: { username: "user", schema: "currentSchema" },
};

function findMode({ ssl, sslmode, sslfactory }: Properties): SslMode {
  // ssl=false does not turn TLS off, and ssl=1 does not turn it on.
  const fallback = ssl === "" || ssl?.toLowerCase() === "true" ? "verify-full" : "prefer";
  const modes = Object.fromEntries(MODES.map((mode) => [mode, mode]));
  const mode = choose("sslmode", sslmode ?? fallback, modes);
  return mode.startsWith("verify") && sslfactory?.endsWith(".NonValidatingFactory")
    ? "require"
    : mode;
}

/** `host=` and `port=` each replace their half of the authority. */
function override(hosts: JdbcHost[], host?: string, port?: string): JdbcHost[] {
  const names = host?.split(",") ?? hosts.map((entry) => entry.host);
  const ports = port?.split(",") ?? hosts.map((entry) => entry.port?.toString());
  if (names.length !== ports.length) fail("INVALID_PORT", "Hosts and ports differ in number");
  return names.map((name, index) => toHost(name, ports[index]));
}

export const postgresqlReader: Reader = {
  prefix: /^jdbc:postgresql:(?!\/(?!\/))/,
  form: FORM,
  read(text, start, warn) {
    const query = search(text, /\?/g, start);
    let hosts = [toHost()];
    if (text[start] === "/") {
      rejectUserinfo(text, start, text.lastIndexOf("/", query));
      const slash = search(text, /[/?]/g, start + 2);
      hosts = readHosts(text, start + 2, slash);
      if (query > start + 2 && (slash === query || search(text, /\//g, slash + 1) < query)) {
        fail("PARSE_ERROR", "Exactly one / must follow the hosts", `Write ${FORM}`);
      }
      start = slash + 1;
    }
    const pairs = readQuery(text, query + 1, decodeForm);
    const { user, password, host, port, dbname, ...properties } = collect(pairs, RULES, warn);
    return {
      hosts: override(hosts, host || undefined, port),
      database: (dbname ?? decodeForm(text.slice(start, query), start, "Database")) || undefined,
      user,
      password,
      sslMode: findMode(properties),
      properties,
    };
  },
};

export const postgresqlWriter: Writer = {
  name: "PostgreSQL's driver",
  modes: {
    disable: { sslmode: "disable" },
    allow: { sslmode: "allow" },
    prefer: { sslmode: "prefer" },
    require: { sslmode: "require" },
    "verify-ca": { sslmode: "verify-ca" },
    "verify-full": { sslmode: "verify-full" },
  },
  modeSettings: /^ssl(mode)?=|^sslfactory=.*\.NonValidatingFactory$/,
  write({ hosts, database = "", user, password, properties }) {
    const pairs = [...toPairs({ user, password }), ...toPairs(properties)];
    const authority = hosts.map(writeHost).join() || "localhost";
    const query = writeQuery(pairs, percentEncode);
    return `jdbc:postgresql://${authority}/${percentEncode(database)}${query}`;
  },
};
