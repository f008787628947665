import {
  DEFAULT_VARIABLE,
  gatherNotes,
  type Environment,
  type Note,
} from "@x/connstr/shared/light";
import { decodeText, fail, readTextFile } from "@x/uri-core/shared";
import { existsSync } from "node:fs";
import { readDotenv } from "./dotenv.ts";
import { hasStdin, readStdin } from "./stdin.ts";

export interface SourceOptions {
  dotenv?: string;
  var: string;
}

export interface Input {
  text: string;
  /** Where the string was found, unless the user handed it over. */
  origin?: string;
  env: Environment;
  /** About the file that held the string. */
  warnings?: Note[];
}

/** The command was called wrongly: exit code 2. */
export class UsageError extends Error {}

/** Four bytes for each character that a string may have. */
const MAX_BYTES = 4 * 65_536;

function namesServer(env: Environment): boolean {
  return !!(env.PGHOST || env.PGHOSTADDR || env.PGSERVICE || env.PGDATABASE);
}

/** The string in an `.env` file, or else the `PG*` variables that are set there or outside. */
function fromFile(path: string, name: string, named: boolean): Input {
  const label = `File "${path}"`;
  const { notes: warnings, onWarning } = gatherNotes();
  const content = readTextFile(path, label);
  const variables = readDotenv(content, { name, label, env: process.env, onWarning });
  // As with a loader, the environment wins over a file that nobody asked for.
  const env = named ? { ...process.env, ...variables } : { ...variables, ...process.env };
  const text = Object.hasOwn(variables, name) && variables[name];
  const found = { text: text || "", env, warnings };
  if (text) return { ...found, origin: `${name} in ${path}` };
  if (name === DEFAULT_VARIABLE) {
    if (namesServer(variables)) return { ...found, origin: `the PG* variables in ${path}` };
    if (!named && namesServer(env)) return { ...found, origin: "the PG* variables" };
  }
  return fail("FILE_ERROR", `${label} does not set ${name}`, "Name another variable with --var");
}

function hasFallback(name: string): boolean {
  return !!process.env[name] || namesServer(process.env) || existsSync(".env");
}

/** Whether the string is to come from standard input. */
export async function usesStdin(
  argument: string | undefined,
  options: SourceOptions,
): Promise<boolean> {
  if (argument !== undefined) return argument === "-";
  return !options.dotenv && hasStdin(hasFallback(options.var));
}

/** Finds the string when it is not on standard input. */
export function findElsewhere(argument: string | undefined, options: SourceOptions): Input {
  const { env } = process;
  const { dotenv, var: name } = options;
  if (argument !== undefined && dotenv) throw new UsageError("Give a string or --dotenv, not both");
  if (argument?.trim() === "")
    fail("EMPTY_DSN", "The connection string is empty", "Is its variable set?");
  if (argument !== undefined) return { text: argument, env };
  if (dotenv) return fromFile(dotenv, name, true);
  if (env[name]) return { text: env[name], origin: `$${name}`, env };
  if (existsSync(".env")) return fromFile(".env", name, false);
  if (namesServer(env)) return { text: "", origin: "the PG* variables", env };
  throw new UsageError(
    `No connection string: pass one, pipe one in, set $${name}, or use --dotenv`,
  );
}

/** The string from the first of: the argument, `--dotenv`, standard input, the variable, `./.env`. */
export async function findInput(
  argument: string | undefined,
  options: SourceOptions,
): Promise<Input> {
  if (!(await usesStdin(argument, options))) return findElsewhere(argument, options);
  const bytes = await readStdin(MAX_BYTES);
  if (bytes.length > MAX_BYTES)
    fail("TOO_LONG", "Standard input is too long for a connection string");
  // The line end is the shell's doing, so even --libpq drops it.
  return findElsewhere(decodeText(bytes, "Standard input").replace(/\r?\n$/, ""), {
    var: options.var,
  });
}
