// The path starts after the third slash, as in SQLAlchemy and Django: sqlite:////absolute.db.
import { decodePart, dropSetting, formatQuery } from "@x/uri-core/internal";
import { partition, readDsnQuery, toPairs } from "@x/uri-core/internal";
import { encodePath, isPragma } from "../dialects/sqlite.ts";
import { search } from "../syntax/search.ts";
import type { Jdbc, JdbcInput, Properties } from "../types.ts";
import type { Context, Conversion } from "./conversion.ts";

/** The parameters of SQLite's own URIs. */
const URI_KEYS = ["mode", "cache", "vfs", "immutable", "nolock", "psow", "modeof"];

/** `file:`, `file://` or `file://localhost`, before the path. */
const URI_START = /^file:(?:\/\/(?:localhost)?(?=\/))?/i;
/** `sqlite:`, with no, two or three slashes. */
const DSN_START = /^[^:]*:(?:\/\/\/?)?/;

function keepKnown(settings: Properties, context: Context): Properties {
  const [known, others] = partition(settings, (key) => URI_KEYS.includes(key) || isPragma(key));
  for (const key of Object.keys(others)) dropSetting(key, context);
  return known;
}

function toDsn({ database = ":memory:", password, properties }: Jdbc, context: Context): string {
  const query = formatQuery(toPairs({ password, ...keepKnown(properties, context) }));
  return `sqlite:///${encodePath(database)}${query}`;
}

function toJdbc(context: Context): JdbcInput {
  const { text } = context;
  const [{ length: start }] = URI_START.exec(text) ?? DSN_START.exec(text) ?? [""];
  const query = search(text, /\?/g, start);
  const settings = Object.fromEntries(readDsnQuery(text, query + 1));
  const { password, ...properties } = keepKnown(settings, context);
  const database = decodePart(text.slice(start, query), "Path", start, true) || ":memory:";
  return { dialect: "sqlite", database, password, properties };
}

export const sqlite: Conversion = {
  takes: (scheme) => ["sqlite", "sqlite3", "file"].includes(scheme),
  toDsn,
  toJdbc,
};
