// `user:password@tcp(host:port)/database?settings`, as Go's MySQL driver takes it.
import { convertDsnToGo, convertGoToDsn } from "@x/dsn/go";
import { readTls } from "@x/sslmode/shared";
import type { ConnectionStringWarning } from "@x/uri-core";
import { readMysqlDsn } from "@x/uri-core/internal";
import { listFields, warnOfStandIns } from "../fields.ts";
import { judge, type Verdict } from "../protection.ts";
import type { ConvertOptions, Note, Reading } from "../types.ts";
import { dsn } from "./dsn.ts";
import { judgeOrWarn } from "./engines.ts";
import { isGo } from "./go-shape.ts";
import { unwrap, type Reader, type Writer } from "./syntax.ts";

/** The text before the query, and the query, which starts after the last slash. */
function splitQuery(text: string): [string, string] {
  const start = text.indexOf("?", text.lastIndexOf("/"));
  return start < 0 ? [text, ""] : [text.slice(0, start), text.slice(start)];
}

function judgeGo(input: string): Verdict {
  const notes: Note[] = [];
  // Nothing is dropped by explaining.
  const onWarning = (warning: ConnectionStringWarning): void => {
    if (warning.reason !== "DROPPED_PARAMETER") notes.push(warning);
  };
  const { hosts, params } = readMysqlDsn(convertGoToDsn(input, { onWarning }));
  const { tls, warnings } = judge(readTls("mysql", params).mode, hosts, "Use tls=true");
  return { tls, warnings: [...warnings, ...notes] };
}

function explain(input: string): Reading {
  // The query is shown as typed, since a DSN has no place for most of it.
  const [head, query] = splitQuery(unwrap(input));
  const target = readMysqlDsn(convertGoToDsn(input.replace(head + query, () => head)));
  const { tls, warnings } = judgeOrWarn(() => judgeGo(input));
  const fields = listFields(target, new URLSearchParams(query));
  return { dialect: "mysql", fields, tls, warnings: [...warnOfStandIns(target), ...warnings] };
}

function rewrite(input: string, options: ConvertOptions): string {
  const text = unwrap(input);
  // The driver would take golang-migrate's scheme for the user.
  if (text.startsWith("mysql://")) return convertDsnToGo(convertGoToDsn(input, options), options);
  // This throws on a bad string. A good one has nothing to mend, since Go decodes no password.
  explain(input);
  return text;
}

export const go: Reader = {
  matches: isGo,
  explain,
  toUri: convertGoToDsn,
  toJson: (input, options) => dsn.toJson(convertGoToDsn(input, options), options),
  rewrite,
};

export const writeGo: Writer = (reader, input, options) =>
  convertDsnToGo(reader.toUri(input, options), options);
