import manifest from "../package.json" with { type: "json" };
import { serverDatabase } from "./database/server.ts";
import { generate, type Settings } from "./generate.ts";
import { applyChanges, type Change } from "./output.ts";
import { renderProblem, type Problem } from "./problem.ts";
import { readRequest, type Request } from "./request.ts";
import { SchemaDatabase } from "./schema/schema-database.ts";
import { watchFolders } from "./watch.ts";

interface Stream {
  write(text: string): unknown;
  isTTY?: boolean;
}

export interface Terminal {
  cwd: string;
  env: Record<string, string | undefined>;
  stdout: Stream;
  stderr: Stream;
  /** Ends `--watch`. */
  signal?: AbortSignal;
}

const USAGE = `Usage: typed-sql [check] [--watch] [FOLDER]... [--schema PATH...]

Turns a folder of .sql files into a file of typed functions beside it: db/queries/ into
db/queries.ts. With no FOLDER, it takes each sql/ folder under src/.

  typed-sql          Write the files
  typed-sql check    Write nothing, and fail if a file is out of date

  --schema PATH...   Load these schema files, or a folder of migrations, and need no server
  -w, --watch        Run again whenever a .sql file changes
  -h, --help         Show this text
  -v, --version      Show the version

--schema needs the package @electric-sql/pglite. Without --schema, the database comes from
DATABASE_URL or the PG* variables. Queries are described, never run.
`;

/** Runs the command. The exit code is 1 for a problem in the project, 2 for one in the words. */
export async function runCommand(words: string[], terminal: Terminal): Promise<number> {
  const { cwd, stdout, stderr } = terminal;
  const asks = (...flags: string[]): boolean => words.some((word) => flags.includes(word));
  if (asks("-h", "--help", "help", "-v", "--version")) {
    stdout.write(asks("-v", "--version") ? `${manifest.version}\n` : USAGE);
    return 0;
  }
  const request = readRequest(words, cwd);
  if ("message" in request) {
    stderr.write(`${renderProblem(request)}\n${USAGE}`);
    return 2;
  }
  const settings = settingsFor(request, terminal);
  try {
    return await (request.watch ? runOnChanges : runOnce)(request, settings, terminal);
  } finally {
    await settings.database.close?.();
  }
}

function settingsFor({ schema }: Request, { cwd, env, stdout, stderr }: Terminal): Settings {
  const progress = (text: string): unknown => stderr.isTTY && stderr.write(`\r\x1b[K${text}`);
  const warn = (warning: Problem): void => {
    progress("");
    stderr.write(`${renderProblem(warning, "warning")}\n`);
  };
  const loaded = (files: number, engine: string): void => {
    progress("");
    stdout.write(`Loaded ${count(files, "schema file", "schema files")} into ${engine}\n`);
  };
  const database =
    schema.length > 0
      ? new SchemaDatabase(cwd, schema, { progress, loaded })
      : serverDatabase(env, warn);
  return { database, progress, warn };
}

async function runOnChanges(
  request: Request,
  settings: Settings,
  terminal: Terminal,
): Promise<number> {
  const { cwd, stdout, stderr, signal } = terminal;
  await watchFolders(cwd, request, signal, async () => {
    await runOnce(request, settings, terminal).catch((error) =>
      stderr.write(renderProblem({ message: String(error) })),
    );
    stdout.write("Watching for changes.\n");
  });
  return 0;
}

async function runOnce(request: Request, settings: Settings, terminal: Terminal): Promise<number> {
  const { cwd, stdout, stderr } = terminal;
  const { check } = request;
  const plan = await generate(cwd, request, settings).finally(() => settings.progress(""));
  const fail = (problems: Problem[], summary = ""): number => {
    stderr.write(problems.map((problem) => `${renderProblem(problem)}\n`).join(""));
    stderr.write(`${count(problems.length, "error", "errors")}.${summary}\n`);
    return 1;
  };
  if (plan.problems.length > 0) return fail(plan.problems, check ? "" : " Nothing was written.");
  if (check && plan.changes.length > 0) return fail(plan.changes.map(staleness));

  const failure = applyChanges(cwd, plan.changes);
  if (failure) return fail([failure]);
  for (const { path, after } of plan.changes) {
    stdout.write(`${after === undefined ? "Removed" : "Wrote"} ${path}\n`);
  }
  stdout.write(`${count(plan.queries, "query is", "queries are")} up to date.\n`);
  return 0;
}

function staleness(change: Change): Problem {
  return {
    message: `The generated file ${stateOf(change)}`,
    path: change.path,
    hint: "Run typed-sql, and commit the result",
  };
}

function stateOf({ before, after }: Change): string {
  if (before === undefined) return "is missing";
  return after === undefined ? "has no queries left" : "is out of date";
}

function count(amount: number, one: string, many: string): string {
  return `${amount} ${amount === 1 ? one : many}`;
}
