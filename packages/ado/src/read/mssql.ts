// Node's mssql reads SqlClient's strings with braces as one more kind of quote, and three more keys.
import { toPairs } from "@x/uri-core/shared";
import { ADO, isSound, scan, type Grammar, type Pair } from "../grammar/scan.ts";
import { readAllPairs, toAdo } from "../parse.ts";
import type { Warn } from "../providers/provider.ts";
import type { Ado } from "../types.ts";

const MSSQL: Grammar = { ...ADO, quotes: { ...ADO.quotes, "{": "}" } };

function isOwn({ key }: Pair): boolean {
  return /^(client id|client secret|tenant id)$/.test(key);
}

/** SqlClient's reading where there is one, and else that of mssql, as for `Password={p;w}`. */
export function readForMssql(text: string, onWarning: Warn): Ado {
  const needsBraces = !isSound(scan(text, ADO)) && isSound(scan(text, MSSQL));
  const pairs = readAllPairs(text, needsBraces ? MSSQL : ADO);
  const others = pairs.filter((pair) => !isOwn(pair));
  const { value } = toAdo(others, { dialect: "sqlserver", onWarning });
  const own = pairs.filter(isOwn).map(({ key, value: given = "" }) => [key, given]);
  return { ...value, properties: Object.fromEntries([...toPairs(value.properties), ...own]) };
}
