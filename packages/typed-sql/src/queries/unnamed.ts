import type { Findings } from "../problem.ts";
import { nameOfFile } from "./function-names.ts";
import { NAME_EACH } from "./name-lines.ts";
import { at, type Section } from "./source.ts";
import { withoutComments, type Token } from "./tokens.ts";

// sqlc ignores statements that have no name line, so its projects keep their schema among the queries.

const DEFINING_WORDS = ["create", "alter"];

/** The first token of each statement. */
function openingsOf({ tokens }: Section): Token[] {
  return withoutComments(tokens).filter(
    ({ text }, index, code) => text !== ";" && (index === 0 || code[index - 1]?.text === ";"),
  );
}

function definesSchema(openings: Token[]): boolean {
  return openings.some(({ text }) => DEFINING_WORDS.includes(text.toLowerCase()));
}

/** A file such as `schema.sql`. With only one statement, it is a query like any other. */
export function isSchemaFile(file: Section): boolean {
  const openings = openingsOf(file);
  return openings.length > 1 && definesSchema(openings);
}

/** Such a file gave a function in earlier releases, and so it still does. */
export function warnOfLoneDefinition(file: Section, unexpected: boolean, { warn }: Findings): void {
  const [opening, ...others] = openingsOf(file);
  const name = nameOfFile(file.source.path);
  if (!opening || others.length > 0 || !definesSchema([opening])) return;
  if (!unexpected && name !== "schema") return;
  warn({
    message: `This file's one statement becomes the function ${name}`,
    ...at(file.source, opening.start),
    hint: "If it is your schema, move it out of this folder. If it is a query, give it a name line",
  });
}

/** Passes over statements that define the schema. Any others were surely meant to be queries. */
export function reportUnnamed(section: Section, { problems, warn }: Findings): void {
  const openings = openingsOf(section);
  if (!openings[0]) return;
  const place = at(section.source, openings[0].start);
  if (definesSchema(openings)) {
    const hint =
      "If they are your schema, name the file after --schema, or else the database must have it";
    warn({ message: "Statements with no name line are passed over", ...place, hint });
  } else {
    problems.push({ message: "This statement has no name line", ...place, hint: NAME_EACH });
  }
}
