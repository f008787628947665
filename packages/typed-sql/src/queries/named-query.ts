import type { Findings, Problem } from "../problem.ts";
import { readBulkInsert } from "./bulk-insert.ts";
import { draftOf, type Draft } from "./draft.ts";
import { nameOfLine } from "./function-names.ts";
import { QUERY_KINDS, type QueryKind } from "./kinds.ts";
import { findMacros } from "./macros.ts";
import { findAtNames, findDottedNames } from "./mentions.ts";
import { holdsNameLine, type NamedSection } from "./name-lines.ts";
import { findOddSpace } from "./odd-space.ts";
import type { Query } from "./query.ts";
import { at } from "./source.ts";
import { parseStatement } from "./statement.ts";

export async function readNamedQuery(
  section: NamedSection,
  findings: Findings,
): Promise<Query | undefined> {
  const { source, line } = section;
  const kind = readKind(section, findings);
  const macros = findMacros(section);
  const draft = draftOf(section, findAtNames(section), macros);
  const refused = [
    ...macros.flatMap(({ problem }) => problem ?? []),
    ...refuseDottedNames(section),
    ...refuseOppositeMarks(draft),
  ];
  findings.problems.push(...refused);
  if (refused.length > 0) return undefined;

  const parsed = await parseStatement(draft, {
    message: `${line.name} has no statement`,
    ...at(source, line.token.start),
    hint: "Write a query under the name line, or delete it",
  });
  if ("message" in parsed) {
    findings.problems.push(findOpenQuote(section) ?? findOddSpace(section) ?? parsed);
    return undefined;
  }
  if (!kind) return undefined;
  const comment = [...section.comment, ...parsed.comment];
  const query: Query = { ...parsed, comment, name: nameOfLine(line), gives: kind.gives, draft };
  return kind.many === "rows" ? { ...query, bulk: await readBulkInsert(query, findings) } : query;
}

function refuseOppositeMarks({ named, section }: Draft): Problem[] {
  return named
    .filter(({ marks }) => marks.includes("takes null") && marks.includes("refuses null"))
    .map(({ name, start }) => ({
      message: `@${name} is marked both to take null and to refuse it`,
      ...at(section.source, start),
      hint: `Keep either @${name}? or @${name}!`,
    }));
}

function refuseDottedNames(section: NamedSection): Problem[] {
  return findDottedNames(section).map(({ name, start }) => ({
    message: `@${name} is no parameter: its name cannot hold a dot`,
    ...at(section.source, start),
    hint: `Write @${name.replace(".", "_")}. For an absolute value, write abs(${name})`,
  }));
}

/** A quote that is left open ends at one in a later query, which the parser would then blame. */
function findOpenQuote({ source, tokens }: NamedSection): Problem | undefined {
  const quoted = tokens.filter(({ kind }) => kind === "other" || kind === "word");
  const open = quoted.find(({ text }) => holdsNameLine(text));
  if (!open) return undefined;
  return {
    message: "This quote is still open at the next name line",
    ...at(source, open.start),
    hint: "Close it, or check the quotes just before it",
  };
}

function readKind(
  { source, line }: NamedSection,
  { problems, warn }: Findings,
): QueryKind | undefined {
  const kind = QUERY_KINDS.get(line.kind);
  const place = at(source, line.kindIndex);
  if (!kind) {
    const hint = `Use one of ${[...QUERY_KINDS.keys()].join(" ")}`;
    problems.push({ message: `${line.kind} is not a kind of query`, ...place, hint });
  } else if (kind.many === "calls") {
    const [single] = [...QUERY_KINDS].find(([, { gives }]) => gives === kind.gives) ?? [];
    warn({
      message: `${line.kind} is taken as ${single}: the function runs once, with one set of parameters`,
      ...place,
      hint: `Write ${single} to say so. To send many rows at once, pass arrays to unnest()`,
    });
  }
  return kind;
}
