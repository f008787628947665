// Text that looks like a string of one of our providers, and is none.
import { fail, rejectStrayStart } from "@x/uri-core/internal";
import type { Pair } from "../grammar/scan.ts";
import { isKeyword } from "./dialect.ts";

/** `NAME=Server=…`, `export NAME="Server=…` or `NAME=postgres://…`. The group is the name. */
const ASSIGNMENT = /^(?:export |set |\$env:)?([\w.:-]+) *= *(?=["']?(?:\w[\w ]*=|[\w+]+:\/\/))/i;
/** `"Default": "…` from appsettings.json, perhaps without its first quote, `{` or `<add …`. */
const SETTINGS_FILE = /^(?:"?[\w.:-]+"\s*:\s*["{]|[{<])/;

/** Names what was pasted along with the string, or in its place. */
export function rejectOtherSyntax(text: string): void {
  if (/^jdbc:/i.test(text)) fail("UNSUPPORTED_SCHEME", "The text is a JDBC URL", "Use @x/jdbc");
  if (/^[\w+.:-]+:\/\//.test(text)) {
    fail("UNSUPPORTED_SCHEME", "The text is a URL", "For a DSN, use convertDsnToAdo");
  }
  const [assignment, name = ""] = ASSIGNMENT.exec(text) ?? [];
  if (assignment && !isKeyword(name) && !findOtherKind(name.toLowerCase())) {
    const position = { start: 0, end: assignment.length };
    const message = "The text starts with a variable name and =";
    fail("PARSE_ERROR", message, "Pass the string alone", position);
  }
  if (SETTINGS_FILE.test(text)) {
    const hint = "Pass the string alone, with the escapes of JSON or XML undone";
    fail("PARSE_ERROR", "The text is part of a settings file", hint);
  }
  // Only what stands before the first =, since SERVER= would pass for a variable.
  rejectStrayStart(text.split("=", 1).join());
}

const USE_PAIRS = "Read it with parseAdoPairs";

type OtherKind = [keys: string[], what: string, hint: string];

/** The keys that give away a string for something else. */
const OTHER_KINDS: OtherKind[] = [
  [["metadata"], "an Entity Framework string", "Pass its provider connection string"],
  [["provider"], "an OLE DB string", "For SQL Server, remove Provider"],
  [["dsn", "filedsn"], "the name of an ODBC data source", "Write Driver= and Server= in its place"],
  [["accountname", "accountkey", "usedevelopmentstorage"], "for Azure Storage", USE_PAIRS],
  [["accountendpoint", "endpoint", "instrumentationkey"], "for an Azure service", USE_PAIRS],
  [["filename"], "for a database in a file", USE_PAIRS],
];

/** What `Data Source` holds for other providers. */
const OTHER_SOURCES: [value: RegExp, what: string][] = [
  [/^:memory:$|^file:|\.(db3?|sqlite3?|sdf)$/i, "for SQLite or another database in a file"],
  [/^\( *DESCRIPTION|^(\/\/)?[\w.-]+(:\d+)?\/[\w.]+$/i, "for Oracle"],
];

export function findOtherKind(key: string): OtherKind | undefined {
  return OTHER_KINDS.find(([keys]) => keys.includes(key));
}

export function rejectOtherKind(pairs: Pair[]): void {
  for (const { key } of pairs) {
    const [, what, hint] = findOtherKind(key) ?? [];
    if (what) fail("UNSUPPORTED_SCHEME", `The text is ${what}`, hint);
  }
}

/** For where the dialect is not given: `Data Source=app.db` would pass for a host. */
export function rejectOtherSource(pairs: Pair[]): void {
  const source = pairs.findLast(({ key }) => /^data ?source$/.test(key))?.value ?? "";
  const what = OTHER_SOURCES.find(([pattern]) => pattern.test(source))?.[1];
  const namesDatabase = pairs.some(({ key }) => key === "initial catalog" || key === "database");
  if (what && !namesDatabase) {
    fail("UNSUPPORTED_SCHEME", `The text is ${what}`, `${USE_PAIRS}, or give the dialect option`);
  }
}
