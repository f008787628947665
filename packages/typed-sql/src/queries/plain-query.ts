import type { Findings } from "../problem.ts";
import { draftOf } from "./draft.ts";
import { nameOfFile } from "./function-names.ts";
import { checkLeftovers, findLeftoverAt } from "./leftovers.ts";
import { findMacros } from "./macros.ts";
import { findOddSpace } from "./odd-space.ts";
import type { Query } from "./query.ts";
import { at, type Section } from "./source.ts";
import { parseStatement } from "./statement.ts";

/** A file with no name line is one query, named after the file. */
export async function readPlainQuery(
  file: Section,
  findings: Findings,
): Promise<Query | undefined> {
  const { source } = file;
  const macros = findMacros(file).map(
    ({ start, problem, embed }) =>
      problem ?? {
        message: `${embed ? "sqlc.embed" : "A named parameter"} needs a name line`,
        ...at(source, start),
        hint: `Add one such as -- name: FindTeam :one, or write ${embed?.text ?? "$1"}`,
      },
  );
  findings.problems.push(...macros);
  if (macros.length > 0) return undefined;

  const draft = draftOf(file);
  const parsed = await parseStatement(draft, {
    message: "The file holds no statement",
    path: source.path,
    hint: "Write a query in it, or delete it",
  });
  if ("message" in parsed) {
    findings.problems.push(findOddSpace(file) ?? findLeftoverAt(parsed, file) ?? parsed);
    return undefined;
  }
  const query: Query = { ...parsed, name: nameOfFile(source.path), gives: "result", draft };
  return checkLeftovers(query, findings) ? query : undefined;
}
