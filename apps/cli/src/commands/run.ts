import type { Note } from "@x/connstr/shared/light";
import { ConnectionStringError, redact } from "@x/uri-core";
import { fail } from "@x/uri-core/shared";
import { findElsewhere, findInput, UsageError, type Input } from "../input/source.ts";
import { renderNote } from "../output/render.ts";
import { colorsFor, print, printable } from "../output/terminal.ts";
import { runChild } from "../relay/child.ts";
import { toEnvironment } from "../relay/environment.ts";
import { startRelay } from "../relay/relay.ts";
import { Upstream } from "../relay/upstream.ts";
import { toTarget } from "../target.ts";
import { runOn, type ConnectingOptions } from "./run-on.ts";

const said = new Set<string>();

/** A pool may fail in the same way a hundred times. */
function printOnce(text: string): void {
  if (!said.has(text)) print(text, process.stderr);
  said.add(text);
}

function onWarning(note: Note): void {
  printOnce(renderNote(note, colorsFor(process.stderr)));
}

function onFailure({ message, hint }: { message: string; hint?: string | undefined }): void {
  const lines = [...message.split("\n"), ...(hint ? [`  Fix: ${hint}`] : [])];
  printOnce(`${colorsFor(process.stderr).red("connstr:")} ${lines.map(printable).join("\n")}`);
}

/** The words after `--` are the command. One operand before it is the string. */
function splitOperands(operands: string[]): [argument: string | undefined, command: string[]] {
  const dashes = process.argv.indexOf("--");
  const command = dashes < 0 ? [] : process.argv.slice(dashes + 1);
  const before = operands.length - command.length;
  if (!command[0] || before < 0 || before > 1) {
    throw new UsageError("Put the command after --, as in: connstr run -- drizzle-kit push");
  }
  return [before === 1 ? operands[0] : undefined, command];
}

/** Other tools' keys have no effect here, but they will in the command. */
function warnOfString({ config, toolPairs }: Upstream): void {
  for (const warning of config.warnings) {
    if (!toolPairs.some(([key]) => warning.message.startsWith(`${key} has no`))) onWarning(warning);
  }
}

/** The error has a line for each host, with its hint, and is printed as a later one would be. */
async function canLogIn(upstream: Upstream, waitMillis: number | undefined): Promise<boolean> {
  try {
    await upstream.tryLogin({ signal: new AbortController().signal, waitMillis });
    return true;
  } catch (error) {
    if (!(error instanceof ConnectionStringError)) throw error;
    onFailure({ message: error.message.replace(/$/m, ` (${error.reason})`) });
    return false;
  }
}

async function run(input: Input, command: string[], options: ConnectingOptions): Promise<void> {
  const { dialect, libpq, var: variable } = options;
  const read = (text: string, warn?: typeof onWarning): Upstream | undefined => {
    const target = toTarget(text, { dialect, onWarning: warn });
    if (!("conninfo" in target)) return undefined;
    return new Upstream(target.conninfo, { env: input.env, libpq, onWarning });
  };
  input.warnings?.forEach(onWarning);
  const upstream =
    read(input.text, onWarning) ??
    fail("UNSUPPORTED_SCHEME", "run is only for PostgreSQL", "To test this string, use check");
  warnOfString(upstream);
  if (!(await canLogIn(upstream, options.wait))) {
    process.exitCode = 1;
    return;
  }

  const relay = await startRelay(upstream, { onFailure });
  try {
    const env = toEnvironment(process.env, { upstream, relay, variable, read, onWarning });
    const { status, fault } = await runChild(command, env);
    if (fault) onFailure({ message: redact(fault) });
    process.exitCode = status;
  } finally {
    await relay.close();
  }
}

export function runCommand(operands: string[], options: ConnectingOptions): Promise<void> {
  const [argument, command] = splitOperands(operands);
  // This replaces the arguments in the process list, where a string would stand for the whole run.
  if (argument) process.title = "connstr run";
  // A closed standard error must not take the relay from under the command.
  process.stderr.on("error", () => {});
  // Standard input is the command's, unless it is asked for.
  const find = argument === "-" ? findInput : findElsewhere;
  return runOn(
    () => find(argument, options),
    options,
    (input) => run(input, command, options),
  );
}
