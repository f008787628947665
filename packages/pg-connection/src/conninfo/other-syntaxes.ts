// Text that is not for this reader is told what it is. Much of it would pass for keywords that name
// no host, and so connect to this machine.
import { fail, findAuthorityStart, findSchemeEnd } from "@x/uri-core/internal";
import { isKeyword } from "../keyword-names.ts";
import { readUri } from "./forgiving-uri.ts";

const QUOTED = /'(\\.|[^'\\])*'/g;

/** A second keyword or a URI within what would be one value: ` user=`, `://`. */
const MORE_THAN_A_VALUE = /\s\w+ *=|:\/\//;

/** A `;` and a key that says where or who: `;Port=`, `; User ID=`. */
const NEXT_ADO_PAIR = /; *(host|server|port|data|db|user|uid|pwd|password|ssl)[\w ]{0,9}=/i;

/** Whether the first pair ends at a `;`. After a libpq keyword, a `;` is more often just data. */
function hasSemicolonPairs(text: string): boolean {
  const unquoted = text.replace(QUOTED, "");
  const [, key, value = ""] = /^([\w :]+)=([^;]*);/.exec(unquoted) ?? [];
  if (!key || MORE_THAN_A_VALUE.test(value)) return false;
  return !isKeyword(key.trim()) || NEXT_ADO_PAIR.test(unquoted);
}

interface OtherSyntax {
  pattern: Pick<RegExp, "test">;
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
  { pattern: /^(?!\w+ *=)(.*@)?(tcp|unix)\(/, owner: "Go's MySQL driver", hint: "Use @x/dsn/go" },
  {
    pattern: { test: hasSemicolonPairs },
    owner: "ADO.NET, ODBC or PDO",
    hint: "Convert it with @x/ado, or write libpq's keywords with spaces between them",
  },
];

export function rejectOtherSyntax(text: string): void {
  const syntax = OTHER_SYNTAXES.find(({ pattern }) => pattern.test(text));
  if (syntax) fail("UNSUPPORTED_SCHEME", `The text is a string for ${syntax.owner}`, syntax.hint);
}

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

/** Refuses text that has the marks of a URI, but no scheme of PostgreSQL's. */
export function refuseUnreadable(text: string): never {
  const schemeEnd = findSchemeEnd(text);
  const hint = lacksOnlyScheme(text) ? "Start it with postgresql://" : undefined;
  const position = { start: 0, end: Math.max(schemeEnd, 1) };
  if (findAuthorityStart(text, schemeEnd) > 0) {
    const message = "The scheme is not PostgreSQL's";
    fail("UNSUPPORTED_SCHEME", message, hint ?? "For other engines, use @x/dsn", position);
  }
  return fail("PARSE_ERROR", "The text is neither a URI nor keyword=value pairs", hint, position);
}
