// A DSN's path starts after the third slash, as in SQLAlchemy and Django: sqlite:////absolute.db.
import type { Connection, Context } from "@x/engines";
import {
  decodePart,
  dropSetting,
  findRepeats,
  formatQuery,
  partition,
  readDsnQuery,
  refuse,
  toPairs,
  warnOfRepeats,
  withoutUndefined,
} from "@x/uri-core/shared";
import { encodePath, isPragma } from "../dialects/sqlite.ts";
import { search } from "../syntax/search.ts";
import type { Jdbc, JdbcInput, Properties } from "../types.ts";
import type { Conversion } from "./conversion.ts";

/** The parameters of SQLite's own URIs. */
const URI_KEYS = ["mode", "cache", "vfs", "immutable", "nolock", "psow", "modeof"];

/** `sqlite:` or `sqlite+driver:`, with no, two or three slashes. */
const DSN_START = /^(?!file:)[^:]*:(?:\/\/\/?)?/i;
/** `file:`, `file://` or `file://localhost`, before the path. */
const URI_START = /^file:(?:\/\/(?:localhost)?(?=\/))?/i;
const NESTED_URI = /^sqlite[^:]*:\/\/\/file:/i;
/** `//user:password@` or `+driver://host`, as for SQLCipher and libSQL. */
const SERVER = /^[^:]*:\/\/(?!\/)[^?]*@|^\w+\+[^:]*:\/\/[^/:?]/;

/** A path that reads as relative or absolute whichever tool it is meant for. */
const PLAIN_PATH = /^([/:]|\.\.?\/|[a-z]:|$)/i;

/** The starts after which tools disagree on a relative path, and how. */
const DISAGREEMENTS = [
  { start: /^sqlite3:\/\/\/./i, how: "Rails reads it as absolute" },
  // Nobody means a file in the root folder, so a name alone is let pass.
  { start: /^sqlite:\/\/\/.*\//i, how: "sqlx reads it as absolute" },
  { start: /^sqlite3?:\/\/[^/]+\//i, how: "SQLAlchemy and Rails read its first part as a host" },
];

function warnOfDisagreement(start: string, path: string, { warn }: Context): void {
  const found = DISAGREEMENTS.find((row) => row.start.test(start + path));
  if (!found || PLAIN_PATH.test(path)) return;
  warn?.({
    reason: "DOUBTFUL_VALUE",
    message: `The DSN's path is relative here, but ${found.how}`,
    hint: "Write sqlite:///./path for a relative path, or sqlite:////path for an absolute one",
  });
}

function warnOfBareUri({ warn }: Context): void {
  warn?.({
    reason: "DOUBTFUL_VALUE",
    message: "The DSN's path is a URI here, but SQLAlchemy reads file: as part of a name",
    hint: "Add uri=true",
  });
}

function keepKnown(settings: Properties, context: Context): Properties {
  const [known, others] = partition(settings, (key) => URI_KEYS.includes(key) || isPragma(key));
  for (const key of Object.keys(others)) dropSetting(key, context);
  return known;
}

function toFile(
  syntax: "jdbc" | "uri",
  database: string,
  { password, ...extras }: Properties,
): Connection {
  const file = withoutUndefined({ engine: "sqlite", syntax, hosts: [], database, password });
  return { ...file, settings: {}, extras, warnings: [] };
}

function read({ database = ":memory:", password, properties }: Jdbc): Connection {
  if (database.startsWith(":resource:")) refuse("A file on Java's class path", "Give its path");
  return toFile("jdbc", database, Object.fromEntries(toPairs({ password, ...properties })));
}

export function writeSqliteUrl(connection: Connection, context: Context): string {
  const { syntax, database = ":memory:", password, extras } = connection;
  // A name that starts with file: must not be taken for a URI.
  const path = encodePath(database).replace(/^(file):/i, "$1%3A");
  warnOfDisagreement("sqlite:///", path, context);
  const kept = syntax === "uri" ? extras : keepKnown(extras, context);
  const query = formatQuery(toPairs({ password, ...kept }));
  return `sqlite:///${path}${query}`;
}

/** Where the path starts: after a DSN's start, a URI's, or both, as in `sqlite:///file:a.db`. */
function findPath(text: string): { start: number; isUri: boolean } {
  const [outer = ""] = DSN_START.exec(text) ?? [];
  const [inner = ""] = URI_START.exec(text.slice(outer.length)) ?? [];
  return { start: outer.length + inner.length, isUri: inner !== "" };
}

export function isSqliteScheme(scheme: string): boolean {
  return /^(sqlite3?|file)(\+|$)/.test(scheme);
}

/** Whether a URL names a local file. Turso's and SQLCipher's have a host or a password. */
export function isSqliteFile(text: string): boolean {
  return isSqliteScheme(text.slice(0, text.indexOf(":")).toLowerCase()) && !SERVER.test(text);
}

export function readSqliteUrl(context: Context): Connection {
  if (SERVER.test(context.text)) {
    refuse("A SQLite DSN with a host or credentials", "The JDBC driver opens only a local file");
  }
  const { start, isUri } = findPath(context.text);
  // In a URI, SQLite ignores what follows a #.
  const text = isUri ? context.text.replace(/#.*/s, "") : context.text;
  const query = search(text, /\?/g, start);
  const path = text.slice(start, query);
  if (!isUri) warnOfDisagreement(text.slice(0, start), path, context);

  const pairs = readDsnQuery(text, query + 1);
  warnOfRepeats(findRepeats(pairs), context);
  const { uri, ...settings } = Object.fromEntries(pairs);
  if (NESTED_URI.test(text) && !uri) warnOfBareUri(context);
  return toFile("uri", decodePart(path, "Path", start, true) || ":memory:", settings);
}

function write(
  { database = ":memory:", password, extras }: Connection,
  context: Context,
): JdbcInput {
  return { dialect: "sqlite", database, password, properties: keepKnown(extras, context) };
}

export const sqlite: Conversion = { read, write };
