import type { Format } from "../names.ts";
import type { Explanation } from "../types.ts";
import { ado, odbc, writeAdo } from "./ado.ts";
import { dsn } from "./dsn.ts";
import { go, writeGo } from "./go.ts";
import { jdbc, writeJdbc } from "./jdbc.ts";
import { postgresKeywords, postgresUri, writeKeywords } from "./postgres.ts";
import { r2dbc } from "./r2dbc.ts";
import { sqlite } from "./sqlite.ts";
import type { Syntax, Writer } from "./syntax.ts";
import { writeDotenv, writeExports } from "./variables.ts";

/** A row for each syntax that `explain` reports, and for each format that `convert` offers. */
type Table = Record<Explanation["syntax"], Syntax> & Record<Format, Syntax & { write: Writer }>;

/** Readers are asked from the top down, so a narrow pattern stands above a wide one. */
export const SYNTAXES: Table = {
  jdbc: { title: "JDBC", noun: "JDBC URL", readers: [jdbc], write: writeJdbc },
  r2dbc: { title: "R2DBC", noun: "R2DBC URL", readers: [r2dbc] },
  odbc: { title: "ODBC", noun: "ODBC string", readers: [odbc] },
  ado: { title: "ADO.NET", noun: "ADO.NET string", readers: [ado], write: writeAdo },
  go: { title: "Go", noun: "Go DSN", readers: [go], write: writeGo },
  uri: {
    title: "URI",
    readers: [postgresUri, sqlite, dsn],
    write: (reader, input, options) => reader.toUri(input, options),
  },
  keywords: {
    title: "Keywords",
    noun: "keyword/value text",
    readers: [postgresKeywords],
    write: writeKeywords,
  },
  dotenv: { title: ".env file", write: writeDotenv },
  env: { title: "Environment", write: writeExports },
  json: { title: "JSON", write: (reader, input, options) => reader.toJson(input, options) },
};
