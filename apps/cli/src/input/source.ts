import { decodeText, fail, readTextFile } from "@x/uri-core/internal";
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
  env: Record<string, string | undefined>;
}

/** The command was called wrongly: exit code 2. */
export class UsageError extends Error {}

/** Four bytes for each character that a string may have. */
const MAX_BYTES = 4 * 65_536;

function fromFile(path: string, name: string): Input {
  const label = `File "${path}"`;
  const variables = readDotenv(readTextFile(path, label), name, label);
  return {
    text: variables[name] ?? "",
    origin: `${name} in ${path}`,
    env: { ...process.env, ...variables },
  };
}

function hasFallback(name: string): boolean {
  const { env } = process;
  return !!(env[name] || env.PGHOST || env.PGSERVICE || env.PGDATABASE) || existsSync(".env");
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
  if (dotenv) return fromFile(dotenv, name);
  if (env[name]) return { text: env[name], origin: `$${name}`, env };
  if (existsSync(".env")) return fromFile(".env", name);
  if (hasFallback(name)) return { text: "", origin: "the PG* variables", env };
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
