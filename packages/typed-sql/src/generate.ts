import { emitModule } from "./codegen/module.ts";
import { askDatabase, type Settings } from "./database/ask.ts";
import { findFolders } from "./folders.ts";
import { readOutput, type Change } from "./output.ts";
import type { Problem } from "./problem.ts";
import { readQueryFiles } from "./queries/files.ts";
import type { Query } from "./queries/query.ts";
import { signatureOf, type Signature } from "./signature.ts";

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

  const signatures = await typeQueries(files, settings, problems);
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

async function typeQueries(
  queries: Query[],
  settings: Settings,
  problems: Problem[],
): Promise<Map<Query, Signature>> {
  const signatures = new Map<Query, Signature>();
  const answers = queries.length > 0 && (await askDatabase(queries, settings, problems));
  if (!answers) return signatures;
  const { descriptions, catalog } = answers;
  for (const [query, description] of descriptions) {
    settings.progress(`Typing query ${signatures.size + 1} of ${descriptions.size}`);
    signatures.set(query, signatureOf(query, description, catalog, problems));
  }
  return signatures;
}
