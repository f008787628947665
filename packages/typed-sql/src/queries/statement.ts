import { hasSqlDetails, parse, type RawStmt } from "libpg-query";
import type { Problem } from "../problem.ts";
import { as } from "../syntax.ts";
import { leadingComments } from "./comments.ts";
import { indexOfByte, indexOfCharacter, type Query } from "./query.ts";

export async function parseFile(
  path: string,
  name: string,
  text: string,
): Promise<Query | Problem> {
  const statements = await parseAll(path, text);
  if ("message" in statements) return statements;
  const [first, second] = statements;
  if (!first?.stmt) {
    return {
      message: "The file holds no statement",
      path,
      hint: "Write a query in it, or delete it",
    };
  }
  if (second) {
    const place = { text, index: indexOfByte(text, second.stmt_location ?? 0) };
    const hint = "Give each statement a file of its own";
    return { message: "The file holds more than one statement", path, place, hint };
  }
  const { comment, start } = leadingComments(text);
  const copy = as("CopyStmt", first.stmt);
  if (copy && !copy.filename) {
    const place = { text, index: start };
    const hint = "Use SELECT or INSERT, or pg-copy-streams";
    return { message: "COPY to or from the client needs a stream", path, place, hint };
  }
  const sql = text.slice(start, endOf(first, text)).replace(/[ \t\n]+$/, "");
  return { path, name, text, comment, start, sql, statement: first.stmt };
}

/** Without a semicolon, a statement has no length and runs to the end. */
function endOf({ stmt_location: start = 0, stmt_len: length }: RawStmt, text: string): number {
  return length ? indexOfByte(text, start + length) : text.length;
}

async function parseAll(path: string, text: string): Promise<RawStmt[] | Problem> {
  try {
    return (await parse(`${text}\n`)).stmts ?? [];
  } catch (error) {
    if (!hasSqlDetails(error)) {
      return {
        message: `The parser gave up: ${String(error)}`,
        path,
        hint: "Make the statement smaller",
      };
    }
    const found = indexOfCharacter(text, error.sqlDetails?.cursorPosition ?? 0);
    const index = Math.min(found, text.trimEnd().length);
    return { message: error.message, path, place: { text, index }, hint: syntaxHint(text, index) };
  }
}

function syntaxHint(text: string, index: number): string {
  const near = text.slice(Math.max(0, index - 1), index + 2);
  const rest = text.slice(index);
  if (/^\w[!?]/.test(near))
    return 'An alias that ends in ! or ? needs double quotes, as in "name!"';
  if (/^(?:[:@]\w|\$[{a-z]|\?)/i.test(rest) || text[index - 1] === "?")
    return "Write parameters as $1, $2 and so on";
  if (rest.startsWith("`")) return "PostgreSQL quotes names with double quotes";
  if (rest.startsWith("\\")) return "Backslash commands work only in psql";
  if (rest.trim() === "") return "The statement is unfinished";
  return "Check the SQL at and just before the pointer";
}
