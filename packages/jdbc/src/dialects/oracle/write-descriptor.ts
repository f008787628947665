import { isVerifying } from "@x/sslmode/shared";
import { fail, toPairs } from "@x/uri-core/shared";
import type { Jdbc, JdbcHost, Pair } from "../../types.ts";
import { DEFAULT_PORT } from "./target.ts";

/** The list that each keyword belongs in. */
const SECTIONS = {
  DESCRIPTION: [
    "CONNECT_TIMEOUT",
    "ENABLE",
    "EXPIRE_TIME",
    "FAILOVER",
    "LOAD_BALANCE",
    "RECV_BUF_SIZE",
    "RETRY_COUNT",
    "RETRY_DELAY",
    "SDU",
    "SEND_BUF_SIZE",
    "SOURCE_ROUTE",
    "TRANSPORT_CONNECT_TIMEOUT",
  ],
  ADDRESS: ["HTTPS_PROXY", "HTTPS_PROXY_PORT"],
  CONNECT_DATA: ["SERVER", "POOL_CONNECTION_CLASS", "POOL_PURITY"],
  FAILOVER_MODE: ["TYPE", "METHOD", "RETRIES", "DELAY", "BACKUP"],
  SECURITY: ["SSL_SERVER_DN_MATCH", "SSL_SERVER_CERT_DN", "MY_WALLET_DIRECTORY"],
};

/** Whether a key is spelt as only a descriptor spells it. */
export function isKeyword(key: string): boolean {
  return Object.values(SECTIONS).some((section) => section.includes(key));
}

/** The keyword of an Easy Connect property. */
function toKeyword(key: string): string {
  const upper = key.toUpperCase();
  return upper === "WALLET_LOCATION" ? "MY_WALLET_DIRECTORY" : upper;
}

export function fitsDescriptor(key: string): boolean {
  return isKeyword(toKeyword(key));
}

function writeLeaf([keyword, value]: Pair): string {
  if (/["\\()?#]/.test(value)) {
    fail("INVALID_VALUE", `A descriptor cannot hold " \\ ( ) ? or # in ${keyword}`);
  }
  const needsQuotes = /[^\w.:/$%+-]/.test(value);
  return needsQuotes ? `(${keyword}="${value}")` : `(${keyword}=${value})`;
}

function writeLeaves(leaves: Record<string, string | undefined>): string {
  return toPairs(leaves).map(writeLeaf).join("");
}

/** Writes `(KEYWORD=…)`, or nothing for an empty list. */
function writeList(keyword: string, ...items: string[]): string {
  const inside = items.join("");
  return inside && `(${keyword}=${inside})`;
}

/** The properties under their keywords. A descriptor checks the server's name only if told to. */
function listKeywords({ sslMode, properties }: Jdbc): Pair[] {
  const keywords = toPairs(properties).map(([key, value]): Pair => [toKeyword(key), value]);
  const isStated = keywords.some(([keyword]) => keyword === "SSL_SERVER_DN_MATCH");
  if (sslMode === "verify-full" && !isStated) keywords.push(["SSL_SERVER_DN_MATCH", "TRUE"]);
  return keywords;
}

/** Builds a descriptor from the fields, and from the properties that have a place in one. */
export function writeDescriptor(value: Jdbc): string {
  const { hosts, database, sid, instance, sslMode } = value;
  const keywords = listKeywords(value);
  const section = (name: keyof typeof SECTIONS): string =>
    keywords
      .filter(([keyword]) => SECTIONS[name].includes(keyword))
      .map(writeLeaf)
      .join("");

  const PROTOCOL = isVerifying(sslMode) ? "TCPS" : "TCP";
  const proxy = section("ADDRESS");
  const writeAddress = ({ host, port = DEFAULT_PORT }: JdbcHost): string =>
    writeList("ADDRESS", writeLeaves({ PROTOCOL, HOST: host, PORT: `${port}` }), proxy);
  const connectData = writeList(
    "CONNECT_DATA",
    writeLeaves({ SERVICE_NAME: database, SID: sid, INSTANCE_NAME: instance }),
    section("CONNECT_DATA"),
    writeList("FAILOVER_MODE", section("FAILOVER_MODE")),
  );
  const parts = [
    section("DESCRIPTION"),
    ...hosts.map(writeAddress),
    connectData,
    writeList("SECURITY", section("SECURITY")),
  ];
  return `(DESCRIPTION=${parts.join("")})`;
}
