// Many rows go in one statement, with an array for each parameter. So no limit on parameters is met,
// and even a pool inserts all or none.
import type { Node } from "libpg-query";
import type { Findings, Problem } from "../problem.ts";
import { applyEdits, quoteName } from "../sql-text.ts";
import { as, search } from "../syntax.ts";
import { inDraft } from "./draft.ts";
import type { Query } from "./query.ts";
import { isWord, readTokens, withoutComments, type Token } from "./tokens.ts";

/** An `insert … values (…)`, cut around its row. */
export interface BulkInsert {
  head: string;
  /** Without its parentheses, and with the column `"$1"` in place of the parameter `$1`. */
  row: string;
  tail: string;
}

/** Undefined, with a warning, if the statement has another form. */
export async function readBulkInsert(
  query: Query,
  { warn }: Findings,
): Promise<BulkInsert | undefined> {
  const { sql, statement } = query;
  const code = withoutComments(await readTokens(sql));
  const outer = outermost(code);
  const index = outer.findLastIndex(
    (token, i) => isWord(token, "values") && outer[i + 1]?.text === "(",
  );
  const [keyword, open, close] = index < 0 ? [] : outer.slice(index);
  if (!insertsOneRow(statement) || !keyword || !open || !close) {
    const hint =
      "For many rows, write insert into … values (…), with every parameter in that row and no DEFAULT";
    warn(oneRowOnly(query, hint));
    return undefined;
  }
  const columns = code
    .filter(({ kind }) => kind === "numbered")
    .map((token) => ({ ...token, text: columnFor(Number(token.text.slice(1))) }));
  return {
    head: sql.slice(0, keyword.start),
    row: applyEdits(sql, columns, open.end, close.start),
    tail: sql.slice(close.end),
  };
}

export function oneRowOnly({ name, draft, start }: Query, hint: string): Problem {
  return { message: `${name} inserts one row for each call`, ...inDraft(draft, start), hint };
}

export function columnFor(number: number): string {
  return quoteName(`$${number}`);
}

function insertsOneRow(statement: Node): boolean {
  const select = as("SelectStmt", as("InsertStmt", statement)?.selectStmt);
  const { valuesLists: rows, sortClause, limitCount, limitOffset } = select ?? {};
  if (rows?.length !== 1 || sortClause || limitCount || limitOffset) return false;
  const parameters = search("ParamRef", rows).length;
  const allInRow = parameters > 0 && parameters === search("ParamRef", statement).length;
  return allInRow && search("SetToDefault", rows).length === 0;
}

/** The tokens outside all parentheses, and the outermost of those. */
function outermost(code: Token[]): Token[] {
  let depth = 0;
  return code.filter(({ text }) => {
    if (text === ")") depth--;
    const outside = depth === 0;
    if (text === "(") depth++;
    return outside;
  });
}
