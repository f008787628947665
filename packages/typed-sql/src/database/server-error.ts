import type { DatabaseError } from "pg";
import type { Problem } from "../problem.ts";
import { indexOfByte, indexOfCharacter, type Query } from "../queries/query.ts";
import { search } from "../syntax.ts";

/** By SQLSTATE, for when the server has no hint of its own. */
const HINTS: Record<string, string> = {
  "42P01": "Check the name, and that this database has had its migrations",
  "42703":
    "Check the name, and that this database has had its migrations. Text takes 'single quotes'",
  "42702": "Put the table's name or alias before it",
  "42803": "Add the column to GROUP BY, or wrap it in an aggregate",
  "42P08": "Cast the parameter where it first appears, as in $1::text",
  "42P18": "Cast the parameter, as in $1::text, and leave no number out",
  "42P02": "Only SELECT, INSERT, UPDATE, DELETE, MERGE and CALL take parameters, from $1 up",
  "42501": "Connect as a role that may use it",
};

/** The problem of a statement that the server refused. */
export function statementProblem(file: Query, error: DatabaseError): Problem {
  const { path, text, start, sql, statement } = file;
  const number = Number(/\$(\d+)/.exec(error.message)?.[1]);
  const parameter = search("ParamRef", statement).find((reference) => reference.number === number);
  let index = start;
  if (error.position) index += indexOfCharacter(sql, Number(error.position) - 1);
  else if (parameter) index = indexOfByte(text, parameter.location ?? 0);
  return {
    message: error.detail ? `${error.message} (${error.detail.replace(/\.$/, "")})` : error.message,
    path,
    place: { text, index },
    hint:
      error.hint ??
      HINTS[error.code ?? ""] ??
      `PostgreSQL refused the statement with code ${error.code}`,
  };
}
