// Text that looks like a string of one of our providers, and is none.
import { fail, rejectStrayStart } from "@x/uri-core/shared";
import type { Pair } from "../grammar/scan.ts";
import { isKeyword } from "./dialect.ts";
import { holdsSecret } from "./unknown-keys.ts";

/** `NAME=Server=…`, `export NAME="Server=…` or `NAME=postgres://…`. The groups are the two names. */
const ASSIGNMENT = /^(?:export |set |\$env:)?([\w.:-]+) *= *(?=["']?(?:(\w[\w ]*)=|[\w+]+:\/\/))/i;
/** `"Default": "…` from appsettings.json, perhaps without its first quote, `{` or `<add …`. */
const SETTINGS_FILE = /^(?:"?[\w.:-]+"\s*:\s*["{]|[{<])/;

function findAssignmentEnd(text: string): number | undefined {
  const [assignment, name = "", innerKey = ""] = ASSIGNMENT.exec(text) ?? [];
  const key = name.toLowerCase();
  // A variable may be called DB, and a password may hold anything.
  const isVariable = isKeyword(key)
    ? isKeyword(innerKey) && !holdsSecret(key)
    : !findOtherKind(key);
  return isVariable ? assignment?.length : undefined;
}

/** Names what was pasted along with the string, or in its place. */
export function rejectOtherSyntax(text: string): void {
  if (/^jdbc:/i.test(text)) fail("UNSUPPORTED_SCHEME", "The text is a JDBC URL", "Use @x/jdbc");
  if (/^[\w+.:-]+:\/\//.test(text)) {
    fail("UNSUPPORTED_SCHEME", "The text is a URL", "For a DSN, use convertDsnToAdo");
  }
  const end = findAssignmentEnd(text);
  if (end) {
    const message = "The text starts with a variable name and =";
    fail("PARSE_ERROR", message, "Pass the string alone", { start: 0, end });
  }
  if (SETTINGS_FILE.test(text)) {
    const hint = "Pass the string alone, with the escapes of JSON or XML undone";
    fail("PARSE_ERROR", "The text is part of a settings file", hint);
  }
  // Only what stands before the first =, since SERVER= would pass for a variable.
  rejectStrayStart(text.split("=", 1).join());
}

interface OtherKind {
  what: string;
  hint: string;
}

const AZURE: OtherKind = {
  what: "for an Azure service that is no SQL database",
  hint: "Give it to Azure's SDK, or read its pairs with parseAdoPairs",
};
const SQLITE: OtherKind = { what: "for a database in a file", hint: "For SQLite, write file:PATH" };
const ORACLE: OtherKind = { what: "for Oracle", hint: "Write it as jdbc:oracle:thin:@…" };

/** The keys that give away a string for something else. */
const OTHER_KEYS: [key: RegExp, kind: OtherKind][] = [
  [/^metadata$/, { what: "for Entity Framework", hint: "Pass its provider connection string" }],
  [/^provider$/, { what: "for OLE DB", hint: "For SQL Server, remove Provider" }],
  [/^(file)?dsn$/, { what: "for a stored ODBC data source", hint: "Write Driver= and Server=" }],
  [/^(account|blob|queue|table|file)?endpoint$|^defaultendpointsprotocol$/, AZURE],
  [/^account(name|key)$|^sharedaccess(key|signature)$/, AZURE],
  [/^(instrumentationkey|usedevelopmentstorage)$/, AZURE],
  [/^filename$/, SQLITE],
];

/** `app.db`, `file:app` or `:memory:`. */
const FILE_SOURCE = /\.(db3?|sqlite3?|sdf)$|^file:|^:memory:$/i;
/** A descriptor, or `host:1521/service`. */
const ORACLE_SOURCE = /^\( *DESCRIPTION|^(\/\/)?[\w.-]+(:\d+)?\/[\w.]+$/i;
/** Keys that a file has no use for. */
const SERVER_KEYS = ["initial catalog", "database", "user id", "uid", "integrated security"];

function reject(kind: OtherKind | undefined): void {
  if (kind) fail("UNSUPPORTED_SCHEME", `The string is ${kind.what}`, kind.hint);
}

export function findOtherKind(key: string): OtherKind | undefined {
  return OTHER_KEYS.find(([pattern]) => pattern.test(key))?.[1];
}

export function rejectOtherKind(pairs: Pair[]): void {
  for (const { key } of pairs) reject(findOtherKind(key));
}

/** For where the dialect is not given: `Data Source=app.db` would pass for a host. */
export function rejectOtherSource(pairs: Pair[]): void {
  const source = pairs.findLast(({ key }) => /^data ?source$/.test(key))?.value ?? "";
  if (FILE_SOURCE.test(source) && !pairs.some(({ key }) => SERVER_KEYS.includes(key)))
    reject(SQLITE);
  if (ORACLE_SOURCE.test(source)) reject(ORACLE);
}
