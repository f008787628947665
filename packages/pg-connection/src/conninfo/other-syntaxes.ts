// Tells what a text is that the forgiving reader has no grammar for, and what to do with it.
import { fail, findAuthorityStart, findSchemeEnd } from "@x/uri-core/internal";
import { readUri } from "./forgiving-uri.ts";
import { refuseUnreadable } from "./forgiving.ts";

interface OtherSyntax {
  pattern: RegExp;
  owner: string;
  hint?: string;
}

const OTHER_SYNTAXES: OtherSyntax[] = [
  { pattern: /^jdbc:/i, owner: "JDBC", hint: "Convert it with @x/jdbc" },
  {
    pattern: /^prisma(\+\w+)?:\/\//,
    owner: "Prisma's HTTP proxy",
    hint: "Use the database's direct connection string",
  },
  { pattern: /^(file|sqlite3?):/, owner: "SQLite" },
  // cache:6380,password=…
  { pattern: /^[\w.:,-]+,\w+=/, owner: "StackExchange.Redis" },
  // app:secret@tcp(db:3306)/shop
  { pattern: /(^|@)(tcp|unix)\(/, owner: "Go's MySQL driver", hint: "Use @x/dsn/go" },
];

/** A try at PostgreSQL's scheme: `postgress://`, `postgres:/`, `r2dbc:postgresql://`. */
const NEAR_SCHEME = /^([\w+:]*[+:])?postg\w*:?\/+/i;

/** Whether the text would be read, and name a host, if it started with the right scheme. */
function lacksOnlyScheme(text: string): boolean {
  const rest = text.replace(NEAR_SCHEME, "");
  try {
    return /^[^?]*[:@/.]/.test(text) && !rest.includes(":/") && !!readUri(rest, 0).host;
  } catch {
    return false;
  }
}

export function refuseAndExplain(text: string): never {
  const syntax = OTHER_SYNTAXES.find(({ pattern }) => pattern.test(text));
  if (syntax) fail("UNSUPPORTED_SCHEME", `The text is a string for ${syntax.owner}`, syntax.hint);
  if (lacksOnlyScheme(text)) return refuseUnreadable(text, "Start it with postgresql://");
  const hasScheme = findAuthorityStart(text, findSchemeEnd(text)) > 0;
  return refuseUnreadable(text, hasScheme ? "For other engines, use @x/dsn" : undefined);
}
