import type { Format } from "../names.ts";
import type { Explanation } from "../types.ts";
import { dsn } from "./dsn.ts";
import { jdbc, writeJdbc } from "./jdbc.ts";
import { postgresKeywords, postgresUri, writeKeywords } from "./postgres.ts";
import type { Syntax, Writer } from "./syntax.ts";
import { writeExports } from "./variables.ts";

/** A row for each syntax that `explain` reports, and for each format that `convert` offers. */
type Table = Record<Explanation["syntax"], Syntax> & Record<Format, Syntax & { write: Writer }>;

/** Readers are asked from the top down, so a narrow pattern stands above a wide one. */
export const SYNTAXES: Table = {
  jdbc: { title: "JDBC", noun: "JDBC URL", readers: [jdbc], write: writeJdbc },
  uri: {
    title: "URI",
    readers: [postgresUri, dsn],
    write: (reader, input, options) => reader.toUri(input, options),
  },
  keywords: {
    title: "Keywords",
    noun: "keyword/value text",
    readers: [postgresKeywords],
    write: writeKeywords,
  },
  env: { title: "Environment", write: writeExports },
  json: { title: "JSON", write: (reader, input, options) => reader.toJson(input, options) },
};
