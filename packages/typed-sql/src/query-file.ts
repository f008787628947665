import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { ConnectionStringError } from "@x/pg-connection";
import { decodeText } from "@x/uri-core/internal";
import { hasSqlDetails, parse, type Node, type RawStmt } from "libpg-query";
import { leadingComments } from "./comments.ts";
import { camelCase, capitalize, isIdentifier, isReserved } from "./names.ts";
import { fileProblem, type Problem } from "./problem.ts";
import { as } from "./syntax.ts";

export interface QueryFile {
  path: string;
  /** The function's name. */
  name: string;
  text: string;
  /** The lines of the leading comments. */
  comment: string[];
  /** What is sent to the server, and its index in `text`. */
  sql: string;
  start: number;
  statement: Node;
}

// A module that exports `then` is taken for a promise, and CommonJS output declares the others.
const UNUSABLE_EXPORTS = ["then", "require", "exports"];

/** Reads the files of one folder. Those that do not parse are left out. */
export async function readQueryFiles(
  root: string,
  paths: string[],
  problems: Problem[],
): Promise<QueryFile[]> {
  const files: QueryFile[] = [];
  const taken = new Map<string, string>();
  for (const path of paths) {
    const name = camelCase(basename(path).slice(0, -".sql".length));
    const rival = taken.get(capitalize(name));
    if (!isIdentifier(name) || isReserved(name) || UNUSABLE_EXPORTS.includes(name)) {
      const hint = isIdentifier(name)
        ? `JavaScript reserves that word. Rename the file, as in ${name}_team.sql`
        : "Start the file's name with a letter, and use only letters, digits, _ and -";
      problems.push({ message: `"${name}" cannot be the name of a function`, path, hint });
    } else if (rival) {
      const message = `This file and ${basename(rival)} would both be the function ${name}`;
      problems.push({ message, path, hint: "Rename one of them" });
    }
    taken.set(capitalize(name), path);

    const text = readText(root, path);
    const file = typeof text === "string" ? await parseFile(path, name, text) : text;
    if ("message" in file) problems.push(file);
    else files.push(file);
  }
  return files;
}

function readText(root: string, path: string): string | Problem {
  try {
    return decodeText(readFileSync(join(root, path)), "The file").replace(/\r\n?/g, "\n");
  } catch (error) {
    if (error instanceof ConnectionStringError)
      return { message: error.message, path, hint: error.hint };
    return fileProblem("read", path, error);
  }
}

async function parseFile(path: string, name: string, text: string): Promise<QueryFile | Problem> {
  const problem = (message: string, index: number, hint: string): Problem => ({
    message,
    path,
    place: { text, index },
    hint,
  });
  let statements: RawStmt[];
  try {
    statements = (await parse(`${text}\n`)).stmts ?? [];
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
    return problem(error.message, index, syntaxHint(text, index));
  }

  const [first, second] = statements;
  if (!first?.stmt)
    return {
      message: "The file holds no statement",
      path,
      hint: "Write a query in it, or delete it",
    };
  if (second) {
    const index = indexOfByte(text, second.stmt_location ?? 0);
    return problem(
      "The file holds more than one statement",
      index,
      "Give each statement a file of its own",
    );
  }
  const { comment, start } = leadingComments(text);
  const copy = as("CopyStmt", first.stmt);
  if (copy && !copy.filename) {
    return problem(
      "COPY to or from the client needs a stream",
      start,
      "Use SELECT or INSERT, or pg-copy-streams",
    );
  }
  const end = first.stmt_len
    ? indexOfByte(text, (first.stmt_location ?? 0) + first.stmt_len)
    : undefined;
  return {
    path,
    name,
    text,
    comment,
    start,
    sql: text.slice(start, end).replace(/[ \t\n]+$/, ""),
    statement: first.stmt,
  };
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

/** The parser gives the places of nodes in bytes of UTF-8. */
export function indexOfByte(text: string, offset: number): number {
  return Buffer.from(text).subarray(0, offset).toString().length;
}

/** The parser and the server give the places of errors in code points. */
export function indexOfCharacter(text: string, offset: number): number {
  return [...text].slice(0, offset).join("").length;
}
