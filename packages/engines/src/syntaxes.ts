// Which syntax a text is in.
import type { Syntax } from "./connection.ts";
import { isAdo } from "./is-ado.ts";
import { isGo, isPrisma, isStackExchange, ODBC_URL } from "./shapes.ts";

/** Asked from the top down, so a narrow shape stands above a wide one. */
const SYNTAXES: [Syntax, (text: string) => boolean][] = [
  ["json", (text) => /^\{\s*"/.test(text)],
  // Prisma's form is JDBC's without its prefix.
  ["jdbc", (text) => /^jdbc(-\w+)?:/i.test(text) || isPrisma(text)],
  ["r2dbc", (text) => /^r2dbcs?:/i.test(text)],
  ["odbc", (text) => ODBC_URL.test(text) || (isAdo(text) && /(^|;)\s*driver\s*=/i.test(text))],
  ["ado", isAdo],
  ["go", isGo],
  // A socket's URL and SQLite's may leave out the empty authority.
  [
    "uri",
    (text) =>
      /^([a-z][\w+.-]*:\/\/|(\w+[+-])?(unix|socket):\/|file:|sqlite3?(\+\w+)?:)/i.test(text),
  ],
  // So may Symfony's for Redis, with its hosts in the query.
  ["uri", (text) => /^(redis|valkey)s?:[^/]*[?&]host(\[|%5B)/.test(text)],
  ["keywords", (text) => /^(host|hostaddr|dbname|user|service) *=/.test(text)],
  ["stackexchange", isStackExchange],
];

/** The syntax of a text with nothing pasted around it, if its shape tells. It never throws. */
export function findSyntax(text: string): Syntax | undefined {
  return SYNTAXES.find(([, fits]) => fits(text))?.[0];
}
