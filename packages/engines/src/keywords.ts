// The keywords of ADO.NET's providers, which tell its strings from libpq's and from each other.
import { MYSQL } from "./mysql/table.ts";
import { POSTGRESQL } from "./postgresql/table.ts";
import { isRole, listKeys } from "./spellings.ts";
import { SQL_SERVER } from "./sqlserver/table.ts";
import type { Role, Table } from "./table.ts";

export interface Keyword {
  /** The first is the main one. */
  spellings: string[];
  role?: Role | undefined;
  /** What Microsoft's ODBC driver calls it. */
  odbc?: string[];
}

const TABLES = { sqlserver: SQL_SERVER, postgresql: POSTGRESQL, mysql: MYSQL };

export type AdoDialect = keyof typeof TABLES;

function listRowKeys(table: Table, column: "ado" | "odbc", name: string): string[] {
  return listKeys(table, column, name).map(({ key }) => key);
}

/** The keywords of a database's provider. */
export function listKeywords(dialect: AdoDialect): Keyword[] {
  const table = TABLES[dialect];
  const ofRows = Object.keys(table.rows).map((name) => ({
    spellings: listRowKeys(table, "ado", name),
    role: isRole(name) ? name : undefined,
    odbc: listRowKeys(table, "odbc", name),
  }));
  const others = (table.dialects.ado?.others ?? [])
    .flatMap((keys) => (typeof keys === "string" ? keys : Object.keys(keys)))
    .map((list) => ({ spellings: list.split("|") }));
  return [...ofRows.filter(({ spellings }) => spellings.length > 0), ...others];
}

let known: Set<string> | undefined;

/** Whether any provider has this keyword, in any case. */
export function isAdoKeyword(key: string): boolean {
  known ??= new Set(
    (Object.keys(TABLES) as AdoDialect[]).flatMap((dialect) =>
      listKeywords(dialect)
        // Only SqlClient does not take each keyword without its spaces too.
        .flatMap(({ spellings: [main = "", ...synonyms] }) =>
          dialect === "sqlserver"
            ? [main, ...synonyms]
            : [main, ...synonyms, main.replaceAll(" ", "")],
        )
        .map((spelling) => spelling.toLowerCase()),
    ),
  );
  return known.has(key.toLowerCase());
}

export type OtherOwner = "entityFramework" | "oleDb" | "dataSource" | "azure" | "file";

/** The keys that give away a `key=value;` string for something else. */
const OTHER_KEYS: [key: RegExp, owner: OtherOwner][] = [
  [/^metadata$/, "entityFramework"],
  [/^provider$/, "oleDb"],
  [/^(file)?dsn$/, "dataSource"],
  [/^(account|blob|queue|table|file)?endpoint$|^defaultendpointsprotocol$/, "azure"],
  [/^account(name|key)$|^sharedaccess(key|signature)$/, "azure"],
  [/^(instrumentationkey|usedevelopmentstorage)$/, "azure"],
  [/^filename$/, "file"],
];

export function findOtherOwner(key: string): OtherOwner | undefined {
  return OTHER_KEYS.find(([pattern]) => pattern.test(key))?.[1];
}
