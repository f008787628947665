import { percentEncode } from "@x/uri-core";
import { decodePart, formatQuery } from "@x/uri-core/internal";
import { PRAGMA } from "../dialects/sqlite.ts";
import { search } from "../hosts.ts";
import { toPairs, type Properties } from "../properties.ts";
import type { Context, Conversion } from "./conversion.ts";
import { readDsnQuery } from "./dsn.ts";
import { drop, partition } from "./settings.ts";

/** The parameters of SQLite's own URIs. */
const URI_KEY = /^(mode|cache|vfs|immutable|nolock|psow|modeof)$/;

function keepKnown(settings: Properties, context: Context): Properties {
  const [known, others] = partition(settings, (key) => URI_KEY.test(key) || PRAGMA.test(key));
  for (const key of Object.keys(others)) drop(key, context);
  return known;
}

// The path starts after the third slash, as in SQLAlchemy and Django: sqlite:////absolute.db.
export const sqlite: Conversion = {
  schemes: /^(sqlite3?(\+|$)|file$)/,

  toDsn({ database = ":memory:", password, properties }, context) {
    const query = formatQuery(toPairs({ password, ...keepKnown(properties, context) }));
    return `sqlite:///${database.replace(/[^/:]+/g, percentEncode)}${query}`;
  },

  toJdbc(context) {
    const { text } = context;
    const start =
      /^(?:file:(?:\/\/(?:localhost)?(?=\/))?|[^:]*:(?:\/\/\/?)?)/i.exec(text)?.[0].length ?? 0;
    const query = search(text, /\?/g, start);
    const settings = Object.fromEntries(readDsnQuery(text, query + 1));
    const { password, ...properties } = keepKnown(settings, context);
    const database = decodePart(text.slice(start, query), "Path", start, true) || ":memory:";
    return { dialect: "sqlite", database, password, properties };
  },
};
