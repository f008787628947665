// The stage before inference: files become queries in plain PostgreSQL, with `$1` for `@id`.
import type { Findings } from "../problem.ts";
import { FormerFunctions } from "./former-functions.ts";
import { FunctionNames } from "./function-names.ts";
import { splitAtNameLines, type Outline } from "./name-lines.ts";
import { readNamedQuery } from "./named-query.ts";
import { readPlainQuery } from "./plain-query.ts";
import type { Query } from "./query.ts";
import { readSource } from "./source.ts";
import { readTokens } from "./tokens.ts";
import { isSchemaFile, reportUnnamed } from "./unnamed.ts";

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
  const former = new FormerFunctions(files, previousOutput);
  const queries: (Query | undefined)[] = [];
  for (const file of files) {
    if (file.named.length > 0 && !former.staysPlain(file, findings)) {
      const formerName = former.nameFor(file);
      const named = await readNamedFile(file, names, findings);
      queries.push(...named.map((query) => query && { ...query, formerName }));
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
    outlines.push(splitAtNameLines(whole));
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
