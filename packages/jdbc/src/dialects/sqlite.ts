import { percentEncode } from "@x/uri-core";
import { decodePart, splitPairs } from "@x/uri-core/internal";
import type { Pair, Reader, Writer } from "../dialect.ts";
import { search } from "../hosts.ts";
import { toPairs, writeQuery } from "../properties.ts";

/** The keys that the driver takes out of the query. */
export const PRAGMA =
  /^(password|encoding|synchronous|fullsync|(open|journal|locking|transaction|hexkey)_mode|((default_)?cache|mmap|page)_size|(defer_)?foreign_keys|(full|short)_column_names|temp_store(_directory)?|(limit|date|legacy)_\w+|busy_timeout|shared_cache|enable_load_extension|case_sensitive_like|count_changes|empty_result_callback|incremental_vacuum|journal_size_limit|max_page_count|read_uncommitted|recursive_triggers|reverse_unordered_selects|secure_delete|user_version|application_id|jdbc\.explicit_readonly)$/i;

export const sqliteReader: Reader = {
  prefix: /^jdbc:sqlite:(?:(file):(?:\/\/(?:localhost)?(?=\/))?)?/i,
  form: "jdbc:sqlite:path",
  read(text, start, warn, isUri) {
    const query = search(text, /\?/g, start);
    // In a URI, SQLite ignores what follows a #.
    const decode = (part: string, offset: number): string =>
      isUri ? decodePart(part.replace(/#.*/s, ""), "The file URI", offset, true) : part;
    const settings: Pair[] = [];
    const strays: string[] = [];
    for (const { start, middle, end } of splitPairs(text, query + 1, text.length)) {
      const key = text.slice(start, middle);
      const value = text.slice(middle + 1, end);
      if (PRAGMA.test(key)) settings.push([key.toLowerCase(), value.trim()]);
      else if (key && isUri) settings.push([key, decode(value, middle + 1)]);
      else if (key) strays.push(text.slice(start, end));
    }
    let path = decode(text.slice(start, query), start);
    if (strays[0]) {
      // The driver puts them back in reverse.
      path += `?${strays.reverse().join("&")}`;
      warn?.({
        reason: "IGNORED_PARAMETER",
        message: "A property that is no pragma becomes part of the file name",
        hint: "Write jdbc:sqlite:file:path",
      });
    }
    const { password, ...properties } = Object.fromEntries(settings);
    return { hosts: [], database: path || undefined, password, sslMode: "disable", properties };
  },
};

export const sqliteWriter: Writer = {
  name: "SQLite's driver",
  modes: { disable: {} },
  // Only a file URI can hold SQLite's own parameters, or a path that the driver would cut.
  normalize: (value) =>
    Object.keys(value.properties).some((key) => !PRAGMA.test(key)) ||
    /^file:|\?|\s$/i.test(value.database ?? "")
      ? { ...value, variant: "file" }
      : value,
  write({ variant, database = "", password, properties }) {
    const isUri = variant === "file";
    // The driver hands pragmas on as they are; SQLite itself decodes the rest of a URI.
    const query = writeQuery([...toPairs({ password }), ...toPairs(properties)], (value, key) =>
      isUri && !PRAGMA.test(key) ? percentEncode(value) : value,
    );
    if (!isUri) return `jdbc:sqlite:${database}${query}`;
    const path = database.replace(/[^/:]+/g, percentEncode).replace(/^\/\//, "/%2F");
    return `jdbc:sqlite:file:${path}${query}`;
  },
};
