import manifest from "../package.json" with { type: "json" };
import { generate } from "./generate.ts";
import { applyChanges, type Change } from "./output.ts";
import { renderProblem, type Problem } from "./problem.ts";
import { readRequest, type Request } from "./request.ts";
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

const USAGE = `Usage: typed-sql [check] [--watch] [FOLDER]...

Turns a folder of .sql files into a file of typed functions beside it: db/queries/ into
db/queries.ts. With no FOLDER, it takes each sql/ folder under src/.

  typed-sql          Write the files
  typed-sql check    Write nothing, and fail if a file is out of date

  -w, --watch        Run again whenever a .sql file changes
  -h, --help         Show this text
  -v, --version      Show the version

The database comes from DATABASE_URL or the PG* variables. Queries are described, never run.
`;

/** Runs the command. The exit code is 1 for a problem in the project, 2 for one in the words. */
export async function runCommand(words: string[], terminal: Terminal): Promise<number> {
  const { cwd, stdout, stderr, signal } = terminal;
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
  if (!request.watch) return runOnce(request, terminal);

  await watchFolders(cwd, request.folders, signal, async () => {
    await runOnce(request, terminal).catch((error) =>
      stderr.write(renderProblem({ message: String(error) })),
    );
    stdout.write("Watching for changes.\n");
  });
  return 0;
}

async function runOnce({ check, folders }: Request, terminal: Terminal): Promise<number> {
  const { cwd, env, stdout, stderr } = terminal;
  const progress = (text: string): unknown => stderr.isTTY && stderr.write(`\r\x1b[K${text}`);
  const warn = (warning: Problem): void => {
    progress("");
    stderr.write(`${renderProblem(warning, "warning")}\n`);
  };
  const plan = await generate(cwd, folders, { env, progress, warn }).finally(() => progress(""));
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
