import pg from "pg";
import { emitModule } from "./codegen/module.ts";
import { connectionProblem, openDatabase } from "./database/connection.ts";
import { describe, type Description } from "./database/describe.ts";
import { loadCatalog } from "./database/load-catalog.ts";
import { statementProblem } from "./database/server-error.ts";
import { findFolders } from "./folders.ts";
import { readOutput, type Change } from "./output.ts";
import type { Problem } from "./problem.ts";
import { readQueryFiles, type QueryFile } from "./query-file.ts";
import { signatureOf, type Signature } from "./signature.ts";

export interface Settings {
  env: Record<string, string | undefined>;
  progress: (status: string) => void;
  warn: (warning: Problem) => void;
}

/** With any problem, there are no changes. */
export interface Plan {
  queries: number;
  changes: Change[];
  problems: Problem[];
}

/** Works out what each `sql.ts` under a project's root should hold. It writes nothing. */
export async function generate(root: string, settings: Settings): Promise<Plan> {
  const problems: Problem[] = [];
  const modules = [];
  for (const folder of findFolders(root, problems)) {
    const before = readOutput(root, folder, problems);
    modules.push({
      path: folder.output,
      before,
      files: await readQueryFiles(root, folder.queries, problems),
    });
  }
  const files = modules.flatMap((module) => module.files);
  if (files.length + problems.length === 0 && modules.every(({ before }) => before === undefined)) {
    problems.push({
      message: "No .sql files were found in a sql/ folder under src/",
      hint: "Run typed-sql in the folder that holds src/, with a query in a file such as src/sql/find_team.sql",
    });
  }

  const signatures = await askDatabase(files, settings, problems);
  if (problems.length > 0) {
    const order = (a: string, b: string): number => Number(a > b) - Number(a < b);
    problems.sort((a, b) => order(a.path ?? "", b.path ?? ""));
    return { queries: files.length, changes: [], problems };
  }
  const changes = modules.map(({ path, before, files }) => ({
    path,
    before,
    after:
      files.length > 0
        ? emitModule(files.flatMap((file) => signatures.get(file) ?? []))
        : undefined,
  }));
  return {
    queries: files.length,
    changes: changes.filter(({ before, after }) => before !== after),
    problems,
  };
}

async function askDatabase(
  files: QueryFile[],
  { env, progress, warn }: Settings,
  problems: Problem[],
): Promise<Map<QueryFile, Signature>> {
  const signatures = new Map<QueryFile, Signature>();
  if (files.length === 0) return signatures;
  const descriptions = new Map<QueryFile, Description>();
  let client: pg.Client | undefined;
  let catalog;
  try {
    progress("Connecting");
    client = await openDatabase(env, warn);
    for (const [index, file] of files.entries()) {
      progress(`Describing query ${index + 1} of ${files.length}`);
      try {
        descriptions.set(file, await describe(client, file.sql));
      } catch (error) {
        // Classes 08 and 57P are about the connection, not the statement.
        if (!(error instanceof pg.DatabaseError) || /^(08|57P)/.test(error.code ?? "")) throw error;
        problems.push(statementProblem(file, error));
      }
    }
    progress("Reading the catalog");
    catalog = await loadCatalog(
      client,
      [...descriptions.keys()].map((file) => file.statement),
    );
  } catch (error) {
    problems.push(connectionProblem(error, client !== undefined));
    return signatures;
  } finally {
    await client?.end();
  }
  for (const [file, description] of descriptions) {
    progress(`Typing query ${signatures.size + 1} of ${descriptions.size}`);
    signatures.set(file, signatureOf(file, description, catalog, problems));
  }
  return signatures;
}
