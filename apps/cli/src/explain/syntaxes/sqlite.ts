// `file:./dev.db`, `sqlite:///app.db` and `sqlite::memory:`.
import { convertDsnToJdbc, parseJdbc } from "@x/jdbc";
import { readDsnQuery, type WarningOptions } from "@x/uri-core/shared";
import { listFields, type Pair } from "../fields.ts";
import { gatherNotes } from "../notes.ts";
import type { Reading } from "../types.ts";
import { dsn } from "./dsn.ts";
import { formatJson, unwrap, type Reader } from "./syntax.ts";

const SCHEME = /^(file|sqlite3?(\+\w+)?):/i;

/** Turso's and SQLCipher's forms, which have a host or a password, are ordinary DSNs. */
const AUTHORITY = /^sqlite\+libsql:\/\/[^/]|^[^/]*\/\/[^/]*:.*@/i;

interface SqliteFile {
  scheme: string;
  path: string;
  pairs: Pair[];
}

function read(input: string, { onWarning }: WarningOptions): SqliteFile {
  const text = unwrap(input);
  const [head = ""] = text.split("?", 1);
  const pairs = readDsnQuery(text, head.length + 1);
  // Where the path starts is the conversion's rule. Of the settings, only `uri` bears on it.
  const asUri = pairs.some(([key]) => key === "uri") ? "?uri=true" : "";
  const { database = ":memory:" } = parseJdbc(convertDsnToJdbc(head + asUri, { onWarning }));
  return { scheme: text.slice(0, text.indexOf(":")), path: database, pairs };
}

function explain(input: string): Reading {
  const { notes, onWarning } = gatherNotes();
  const { scheme, path, pairs } = read(input, { onWarning });
  const fields = listFields({ hosts: [], database: path }, pairs);
  return { dialect: /^file$/i.test(scheme) ? "sqlite" : scheme, fields, warnings: notes };
}

export const sqlite: Reader = {
  matches: (text) => SCHEME.test(text) && !AUTHORITY.test(text),
  explain,
  // Tools count its slashes differently, so any other spelling would be another file to some.
  toUri(input, options) {
    read(input, options);
    return unwrap(input);
  },
  toJson(input, options) {
    const { scheme, path, pairs } = read(input, options);
    if (input.includes(`${scheme}:///`)) return dsn.toJson(input, options);
    const params = pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
    return formatJson({ protocol: scheme, segments: path.split("/"), params });
  },
};
