import { basename, posix } from "node:path";
import { emitModule } from "./codegen/module.ts";
import { askDatabase } from "./database/ask.ts";
import type { Database } from "./database/session.ts";
import { findFolders, inByteOrder, type Folder, type Paths } from "./folders.ts";
import { readOutput, type Change } from "./output.ts";
import type { Findings, Problem } from "./problem.ts";
import { readQueries } from "./queries/files.ts";
import type { Query } from "./queries/query.ts";
import { formerSignatureOf, signatureOf, type Signature } from "./signature/signature.ts";

export interface Settings {
  database: Database;
  progress: (status: string) => void;
  warn: (warning: Problem) => void;
}

/** With any problem, there are no changes. */
export interface Plan {
  queries: number;
  changes: Change[];
  problems: Problem[];
}

interface Module {
  folder: Folder;
  before: string | undefined;
  queries: Query[];
}

/** Works out what the file beside each folder of queries should hold. It writes nothing. */
export async function generate(root: string, paths: Paths, settings: Settings): Promise<Plan> {
  const problems: Problem[] = [];
  const findings = { problems, warn: settings.warn };
  const isSchema = (file: string): boolean =>
    paths.schema.includes(file) || paths.schema.includes(posix.dirname(file));
  const modules: Module[] = [];
  for (const folder of findFolders(root, paths, findings)) {
    const before = readOutput(root, folder, problems);
    const queries = await readQueries(
      root,
      folder.queries,
      { previousOutput: before, isSchema },
      findings,
    );
    modules.push({ folder, before, queries });
  }
  const queries = modules.flatMap((module) => module.queries);
  if (queries.length + problems.length === 0 && modules.every(({ before }) => !before)) {
    problems.push(nothingFound(paths.folders));
  }

  const signatures = await typeQueries(queries, settings, findings);
  const changes = problems.length > 0 ? [] : modules.map((module) => changeOf(module, signatures));
  return {
    queries: queries.length,
    changes: changes.filter(({ before, after }) => before !== after),
    problems: problems.sort(byPlace),
  };
}

function nothingFound(given: string[]): Problem {
  if (given.length > 0) {
    return {
      message: `No .sql files were found in ${given.join(" or ")}`,
      hint: "Name the folder that holds the queries, as in typed-sql db/queries",
    };
  }
  return {
    message: "No .sql files were found in a sql/ folder under src/",
    hint: "Run typed-sql in the folder that holds src/, or name another, as in typed-sql db/queries",
  };
}

async function typeQueries(
  queries: Query[],
  { database, progress }: Settings,
  findings: Findings,
): Promise<Map<Query, Signature[]>> {
  const signatures = new Map<Query, Signature[]>();
  if (queries.length === 0) return signatures;
  progress("Connecting");
  const { problems } = findings;
  const answers = await database.use(
    (session) => askDatabase(session, queries, progress, problems),
    problems,
  );
  if (!answers) return signatures;
  const { descriptions, catalog } = answers;
  for (const [query, description] of descriptions) {
    progress(`Typing query ${signatures.size + 1} of ${descriptions.size}`);
    signatures.set(query, [
      signatureOf(query, description, catalog, findings),
      ...formerSignatureOf(query, description, catalog),
    ]);
  }
  return signatures;
}

function changeOf(
  { folder, before, queries }: Module,
  signatures: Map<Query, Signature[]>,
): Change {
  const own = queries.flatMap((query) => signatures.get(query) ?? []);
  const after = own.length > 0 ? emitModule(basename(folder.path), own) : undefined;
  return { path: folder.output, before, after };
}

function byPlace(a: Problem, b: Problem): number {
  return inByteOrder(a.path ?? "", b.path ?? "") || (a.place?.index ?? 0) - (b.place?.index ?? 0);
}
