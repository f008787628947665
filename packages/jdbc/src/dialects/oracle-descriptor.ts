import { fail } from "@x/uri-core/internal";
import type { Pair } from "../dialect.ts";
import { toHost } from "../hosts.ts";
import { choose, toPairs, type Properties } from "../properties.ts";
import type { Jdbc, JdbcHost } from "../types.ts";

const MAX_DEPTH = 64;

const IS_SECURE = { tcp: false, tcps: true, wss: true, sdp: false, ipc: false };

/** `(KEY=` with a list to follow, `(KEY=value)`, or the `)` that ends a list. */
const TOKEN = /\s*(?:\(\s*([\w.]+)\s*=(?:(?=\s*\()|(?![=,])((?:"[^"]*"|\\.|[^()"\\#])*)\))|\))/y;

export interface Target {
  hosts: JdbcHost[];
  /** Whether every address is reached over TLS. */
  secure: boolean;
  /** The other leaves, under their keywords in upper case. */
  leaves: Properties;
  end: number;
}

/** Reads the `(DESCRIPTION=…)` that starts at `at`. */
export function readDescriptor(text: string, at: number): Target {
  const open: string[] = [];
  const addresses: Properties[] = [];
  const leaves: Properties = {};
  do {
    TOKEN.lastIndex = at;
    const [token, name, value] =
      TOKEN.exec(text) ??
      fail("PARSE_ERROR", "The descriptor is not (KEY=value) in balanced parentheses", undefined, {
        start: at,
        end: text.length,
      });
    const key = name?.toUpperCase();
    at += token.length;
    if (!key) open.pop();
    else if (value !== undefined) {
      const inAddress = open.at(-1) === "ADDRESS" && /^(HOST|PORT|PROTOCOL)$/.test(key);
      const owner = (inAddress && addresses.at(-1)) || leaves;
      owner[key] = value.trim().replace(/^"([^"]*)"$/, "$1");
    } else {
      if (open.push(key) > MAX_DEPTH) {
        fail("PARSE_ERROR", `The descriptor is nested over ${MAX_DEPTH} deep`);
      }
      if (key === "ADDRESS") addresses.push({});
    }
  } while (open[0]);
  if (!addresses[0]) fail("PARSE_ERROR", "The descriptor has no ADDRESS");
  return {
    hosts: addresses.map(({ HOST, PORT }) => toHost(HOST, PORT)),
    secure: !addresses
      .map(({ PROTOCOL = "tcp" }) => choose("PROTOCOL", PROTOCOL, IS_SECURE, "INVALID_VALUE"))
      .includes(false),
    leaves,
    end: at,
  };
}

/** The list that each keyword belongs in. */
const SECTIONS = {
  DESCRIPTION:
    /^(ENABLE|FAILOVER|LOAD_BALANCE|SOURCE_ROUTE|SDU|(RECV|SEND)_BUF_SIZE|RETRY_(COUNT|DELAY)|(TRANSPORT_)?CONNECT_TIMEOUT|EXPIRE_TIME)$/,
  ADDRESS: /^HTTPS_PROXY(_PORT)?$/,
  CONNECT_DATA: /^(SERVER|POOL_CONNECTION_CLASS|POOL_PURITY)$/,
  FAILOVER_MODE: /^(TYPE|METHOD|RETRIES|DELAY|BACKUP)$/,
  SECURITY: /^(SSL_SERVER_DN_MATCH|SSL_SERVER_CERT_DN|MY_WALLET_DIRECTORY)$/,
};

export function isKeyword(key: string): boolean {
  return Object.values(SECTIONS).some((section) => section.test(key));
}

/** The keyword of an Easy Connect property. */
export function toKeyword(key: string): string {
  return key.toUpperCase().replace(/^WALLET_LOCATION$/, "MY_WALLET_DIRECTORY");
}

function writeLeaves(pairs: Pair[]): string {
  const [key] = pairs.find(([, value]) => /["\\()?#]/.test(value)) ?? [];
  if (key) fail("INVALID_VALUE", `A descriptor cannot hold " \\ ( ) ? or # in ${key}`);
  return pairs
    .map(([key, value]) => `(${key}=${/^[\w.:/$%+-]*$/.test(value) ? value : `"${value}"`})`)
    .join("");
}

function writeList(name: string, inside: string): string {
  return inside && `(${name}=${inside})`;
}

/** Builds a descriptor from the fields, and from the properties that have a place in one. */
export function writeDescriptor(value: Jdbc, secure: boolean): string {
  const { hosts, database, sid, instance, sslMode, properties } = value;
  const keywords = toPairs(properties).map(([key, text]): Pair => [toKeyword(key), text]);
  if (sslMode === "verify-full" && !keywords.some(([key]) => key === "SSL_SERVER_DN_MATCH")) {
    keywords.push(["SSL_SERVER_DN_MATCH", "TRUE"]);
  }
  const section = (name: keyof typeof SECTIONS): string =>
    writeLeaves(keywords.filter(([key]) => SECTIONS[name].test(key)));
  const proxy = section("ADDRESS");
  const addresses = hosts.map(({ host, port = 1521 }) => {
    const pairs = toPairs({ PROTOCOL: secure ? "TCPS" : "TCP", HOST: host, PORT: `${port}` });
    return writeList("ADDRESS", writeLeaves(pairs) + proxy);
  });
  const data = [
    writeLeaves(toPairs({ SERVICE_NAME: database, SID: sid, INSTANCE_NAME: instance })),
    section("CONNECT_DATA"),
    writeList("FAILOVER_MODE", section("FAILOVER_MODE")),
  ];
  const parts = [
    section("DESCRIPTION"),
    ...addresses,
    writeList("CONNECT_DATA", data.join("")),
    writeList("SECURITY", section("SECURITY")),
  ];
  return `(DESCRIPTION=${parts.join("")})`;
}
