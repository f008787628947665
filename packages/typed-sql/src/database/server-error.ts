import type { Problem } from "../problem.ts";
import { indexOfByte, indexOfCharacter, inDraft, withNames, type Draft } from "../queries/draft.ts";
import { OPERATORS } from "../queries/mentions.ts";
import type { Query } from "../queries/query.ts";
import { search } from "../syntax.ts";
import { messageOf, type Refusal } from "./session.ts";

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
export function statementProblem(query: Query, error: Refusal): Problem {
  const { draft, start, sql, statement } = query;
  const number = Number(/\$(\d+)/.exec(error.message)?.[1]);
  const parameter = search("ParamRef", statement).find((reference) => reference.number === number);
  let index = start;
  if (error.position) index += indexOfCharacter(sql, Number(error.position) - 1);
  else if (parameter) index = indexOfByte(draft.text, parameter.location ?? 0);
  return {
    message: withNames(messageOf(error), draft),
    ...inDraft(draft, index),
    hint: hintOnNames(error, number, index, draft) ?? generalHint(error),
  };
}

function hintOnNames(
  { code }: Refusal,
  number: number,
  index: number,
  draft: Draft,
): string | undefined {
  const name = draft.named.find((parameter) => parameter.number === number)?.name;
  if (name && (code === "42P08" || code === "42P18")) {
    return `Cast the parameter where it first appears, as in @${name}::text`;
  }
  return hintOnGluedName(draft.text, index);
}

/** An operator that ends in `@` and touches a word, as in `pay<@max`. */
const GLUED = /(?<![<@^?&-])([<@^?&-]+)@(\w+)/g;

/** The server points at the operator if the word is a column, and otherwise at the word. */
function hintOnGluedName(text: string, index: number): string | undefined {
  for (const { 0: whole, 1: head, 2: name, index: start } of text.matchAll(GLUED)) {
    if (index < start || index >= start + whole.length || !OPERATORS.has(`${head}@`)) continue;
    return `${head}@ is an operator. For ${head} and then a parameter, write ${head} @${name}`;
  }
  return undefined;
}

function generalHint({ hint, code }: Refusal): string {
  return hint ?? HINTS[code] ?? `PostgreSQL refused the statement with code ${code}`;
}
