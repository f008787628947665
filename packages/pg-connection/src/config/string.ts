// Lays a connection string into a draft.
import { resolveSslMode } from "@x/sslmode";
import { fail, findPostgresAlias, splitSocketPath } from "@x/uri-core/internal";
import { parseConninfo, parseOrExplain } from "../conninfo/parse.ts";
import type { Conninfo } from "../conninfo/record.ts";
import { isKeyword } from "../keyword-names.ts";
import { offer, warn, type Draft } from "./draft.ts";
import { findKeywordMeant, findSafeKeys, keepExtra, rejectNearMiss } from "./other-keys.ts";
import { chooseSearchPath, quoteSchema } from "./server-options.ts";
import type { Source } from "./types.ts";

const STRING: Source = { kind: "string" };

/** A host, perhaps a port, and a pair, all before the `@`: `postgres://db:5432?user=me@corp`. */
const PAIR_BEFORE_AT = /^\W*[\w+-]+:\/\/[^/@:?;]*(:\d+)?[?;]([^/@:=]*)=[^/@]*@/;

/** libpq takes all before that `@` for credentials, and the rest of the value for the host. */
function rejectQueryAsCredentials(text: string): void {
  const [, port, key] = PAIR_BEFORE_AT.exec(text) ?? [];
  // With a port and no known key, as in `app:12?a=b@db`, it is more likely a password.
  if (key === undefined || (port && !findKeywordMeant(key))) return;
  const message = "An @ in the query is taken for the end of a user name";
  fail("AMBIGUOUS_CREDENTIALS", message, "Write it as %40, or put a / before the ?");
}

/** Where sockets are kept: `cloudsql/project:region:instance/shop`, `var/run/postgresql`. */
const SOCKET_FOLDER = /^\/?(cloudsql|alloydb|var|run|tmp|private)\//;

function rejectSocketAsDatabase({ host = "localhost", dbname = "" }: Conninfo, text: string): void {
  // A real name with a slash has it encoded, or stands after dbname=.
  const isRawPath = text.includes(`/${dbname}`);
  if (host !== "localhost" || !isRawPath || !SOCKET_FOLDER.test(dbname)) return;
  const hint = "Write the folder as a parameter: postgresql://user@/database?host=/folder";
  fail("PARSE_ERROR", "A socket's folder stands where the database is due", hint);
}

/** `db.example.com` or `localhost` alone, which psql takes for a database on the default host. */
const LONE_HOST = /^["'\s]*(localhost|[\w-]+(\.[\w-]+)+)["'\s]*$/;

function warnOfLoneHost(draft: Draft, text: string): void {
  if (!LONE_HOST.test(text)) return;
  const hint = "If it is a host, start it with postgresql://";
  warn(draft, "DOUBTFUL_VALUE", "The text is taken for a database on the default host", hint);
}

const ONE_PATH = /^\/[^,]*$/;

/** Other tools name a socket by its file, which gives libpq's `host` and `port`. */
function setSocket(keywords: Conninfo, path: string): void {
  if (!/^[/@]/.test(path)) fail("INVALID_VALUE", "A socket's path must start with /");
  Object.assign(keywords, splitSocketPath(path));
}

/** Honours another tool's key for the socket, search path or service file, if it is one. */
function applyAlias(draft: Draft, keywords: Conninfo, [key, value]: [string, string]): boolean {
  const alias = findPostgresAlias(key);
  if (key === "servicefile") draft.serviceFile = value;
  else if (key === "schema") chooseSearchPath(draft, value && quoteSchema(value));
  else if (alias === "search_path") chooseSearchPath(draft, value);
  else if (alias !== "socket") return false;
  else if (value) setSocket(keywords, value);
  return true;
}

/** `ssl=true` and its kin become an sslmode here, so that they too win over `PGSSLMODE`. */
function applyTlsSpellings(keywords: Conninfo, spellings: [string, string][]): void {
  if (spellings.length === 0) return;
  const { sslmode } = keywords;
  keywords.sslmode = resolveSslMode({ ...Object.fromEntries(spellings), sslmode }).mode;
}

/** libpq's keywords, with those that other tools' keys stand for. The rest become extras. */
function toKeywordsOnly(draft: Draft, record: Conninfo, text: string): Conninfo {
  const pairs = Object.entries(record);
  const keywords = Object.fromEntries(pairs.filter(([key]) => isKeyword(key)));
  if (keywords.host?.match(ONE_PATH)) setSocket(keywords, keywords.host);
  const spellings: [string, string][] = [];
  const safeKeys = findSafeKeys(text);
  for (const pair of pairs) {
    const [key, value] = pair;
    if (isKeyword(key) || applyAlias(draft, keywords, pair)) continue;
    if (key !== "ssl-mode") rejectNearMiss(key);
    if (/^(ssl|tls)/i.test(key)) spellings.push(pair);
    else keepExtra(draft, key, value, safeKeys);
  }
  applyTlsSpellings(keywords, spellings);
  return keywords;
}

function readForgivingly(draft: Draft, text: string): Conninfo {
  const record = parseOrExplain(text);
  rejectQueryAsCredentials(text);
  warnOfLoneHost(draft, text);
  const keywords = toKeywordsOnly(draft, record, text);
  rejectSocketAsDatabase(keywords, text);
  return keywords;
}

/** psql takes a bare word as the database, though libpq's parser by itself does not. */
function readAsPsql(text: string): Conninfo {
  const isBareWord = typeof text === "string" && /^[^=:@]+$/.test(text);
  return isBareWord ? { dbname: text } : parseConninfo(text, { libpq: true });
}

export function offerString(draft: Draft, text: string): void {
  const keywords = draft.libpq ? readAsPsql(text) : readForgivingly(draft, text);
  for (const [key, value] of Object.entries(keywords)) {
    if (isKeyword(key)) offer(draft, key, value, STRING);
  }
}
