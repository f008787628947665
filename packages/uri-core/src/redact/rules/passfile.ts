import { hide, type Line } from "../line.ts";
import { skip } from "../match.ts";

/** `host:port:database:user:`, with the port of PostgreSQL or PgBouncer, or a wildcard. */
const UP_TO_PASSWORD = /\s*[\w.*/-]+:(?:[56]432|\*):[\w.*-]+:[\w.*@-]+:(?=\S)/y;

export function readPassfileLine(line: Line): void {
  const start = skip(UP_TO_PASSWORD, line.text, 0);
  if (start > 0) hide(line, { start, end: line.text.length });
}
