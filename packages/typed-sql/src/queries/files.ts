// The stage before inference: files become queries in plain PostgreSQL, with `$1` for `@id`.
import { docCommentOf } from "../codegen/module.ts";
import type { Findings } from "../problem.ts";
import { leadingComments } from "./comments.ts";
import { FunctionNames, nameOfFile } from "./function-names.ts";
import { findAtNames, findMacros } from "./mentions.ts";
import { splitAtNameLines, type NamedSection } from "./name-lines.ts";
import { readNamedQuery } from "./named-query.ts";
import { readPlainQuery } from "./plain-query.ts";
import type { Query } from "./query.ts";
import { at, readSource, type Section } from "./source.ts";
import { readTokens } from "./tokens.ts";
import { isSchemaFile, reportUnnamed } from "./unnamed.ts";

/** A file, whole and as cut at its name lines. */
interface Outline {
  whole: Section;
  preamble: Section;
  named: NamedSection[];
}

/** Reads the files of one folder. Queries that do not parse are left out. */
export async function readQueries(
  root: string,
  paths: string[],
  previousOutput: string | undefined,
  findings: Findings,
): Promise<Query[]> {
  const files = await readOutlines(root, paths, findings);
  const inSqlcStyle = files.some(({ named }) => named.length > 0);
  const names = new FunctionNames(findings.problems);
  const queries: (Query | undefined)[] = [];
  for (const file of files) {
    if (file.named.length > 0 && !staysPlain(file, previousOutput, findings)) {
      queries.push(...(await readNamedFile(file, names, findings)));
    } else if (inSqlcStyle && isSchemaFile(file.whole)) {
      reportUnnamed(file.whole, findings);
    } else {
      names.addFile(file.whole.source);
      queries.push(await readPlainQuery(file.whole, findings));
    }
  }
  return queries.filter((query) => query !== undefined);
}

async function readOutlines(
  root: string,
  paths: string[],
  { problems }: Findings,
): Promise<Outline[]> {
  const sources = paths.map((path) => readSource(root, path));
  problems.push(...sources.filter((source) => "message" in source));
  const outlines: Outline[] = [];
  for (const source of sources.filter((source) => "text" in source)) {
    const whole = {
      source,
      start: 0,
      end: source.text.length,
      tokens: await readTokens(source.text),
    };
    outlines.push({ whole, ...splitAtNameLines(whole) });
  }
  return outlines;
}

async function readNamedFile(
  { preamble, named }: Outline,
  names: FunctionNames,
  findings: Findings,
): Promise<(Query | undefined)[]> {
  reportUnnamed(preamble, findings);
  const queries = [];
  for (const section of named) {
    names.addLine(section);
    queries.push(await readNamedQuery(section, findings));
  }
  return queries;
}

/**
 * A `sql.ts` from a version without named queries has the name line as a doc comment, on a function
 * named after the file. Programs call that function, so it stays until the file uses the new syntax.
 */
function staysPlain(
  { whole, named }: Outline,
  output: string | undefined,
  { warn }: Findings,
): boolean {
  const [only, ...others] = named;
  if (!only || others.length > 0 || !output) return false;
  const name = nameOfFile(whole.source.path);
  const [line] = leadingComments(only.line.token.text).comment;
  if (!line || !docCommentOf(name, output).includes(line)) return false;
  if (findAtNames(whole).length + findMacros(whole).length > 0) return false;
  warn({
    message: `This name line stays a comment, since ${name} was generated without regard to it`,
    ...at(whole.source, only.line.token.start),
    hint: "To follow it, delete the generated file and run typed-sql again. Otherwise, delete the line",
  });
  return true;
}
