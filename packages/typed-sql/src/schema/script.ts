// From a schema file to the statements that are to be run.
import { splitAtNameLines } from "../queries/name-lines.ts";
import type { Source } from "../queries/source.ts";
import { isWord, readTokens, withoutComments, type Token } from "../queries/tokens.ts";

export interface Step {
  source: Source;
  /** Its index in the file. */
  start: number;
  sql: string;
}

/** What is not run. Each also ends the statement before it, as it does for its tool. */
const LEFT_OUT = [
  // The down part, for goose and sql-migrate, for tern, and for dbmate, which may have several.
  /^--\s*\+(?:goose|migrate)\s+down\b[^]*/gim,
  /^---- create above \/ drop below ----[^]*/gm,
  /^--\s*migrate:down(?!\S)[^]*?(?=^--\s*migrate:up(?!\S)|(?![^]))/gm,
  // The end of a statement, for goose and sql-migrate, and for Drizzle.
  /^--\s*\+(?:goose|migrate)\s+StatementEnd\b.*/gim,
  /--> statement-breakpoint$/gm,
  // Rows in a dump, and the commands of psql that change nothing in the schema.
  /^[ \t]*copy\s[^;]*\sfrom\s+stdin\b[^;]*;[^]*?(?:^\\\.$|(?![^]))/gim,
  /^[ \t]*\\(?:restrict|unrestrict|connect|c|echo|encoding|set|timing)\b.*/gm,
];

/** It changes nothing in the schema, and PGlite 0.3 fails on it. */
const CONCURRENTLY = /^((?:create|drop)\s+(?:unique\s+)?index\s+)concurrently\b/i;

/** A file that has queries too, as sqlc allows, gives only what stands above its first name line. */
export async function readSteps(source: Source): Promise<Step[]> {
  // Blanks keep every index, so that an error can point into the file.
  const blank = (found: string): string => ";".padEnd(found.length);
  const text = LEFT_OUT.reduce((rest, pattern) => rest.replace(pattern, blank), source.text);
  const whole = { source, start: 0, end: text.length, tokens: await readTokens(text) };
  const code = withoutComments(splitAtNameLines(whole).preamble.tokens);
  return splitStatements(code).map((tokens) => {
    const start = tokens[0]?.start ?? 0;
    const sql = text.slice(start, tokens.at(-1)?.end);
    return {
      source,
      start,
      sql: sql.replace(CONCURRENTLY, (all, head: string) => head.padEnd(all.length)),
    };
  });
}

/** A semicolon ends a statement, but not in a rule's parentheses or in `begin atomic … end`. */
function splitStatements(code: Token[]): Token[][] {
  const statements: Token[][] = [[]];
  let depth = 0;
  let inBody = false;
  for (const [index, token] of code.entries()) {
    const previous = code[index - 1];
    if (token.text === "(") depth++;
    if (token.text === ")") depth--;
    if (isWord(token, "atomic") && isWord(previous, "begin")) inBody = true;
    // The END of a CASE never starts a statement.
    if (isWord(token, "end") && (previous?.text === ";" || isWord(previous, "atomic")))
      inBody = false;
    if (token.text === ";" && depth <= 0 && !inBody) statements.push([]);
    else statements.at(-1)?.push(token);
  }
  return statements.filter((tokens) => tokens.length > 0);
}
