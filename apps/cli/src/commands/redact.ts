import { redact } from "@x/uri-core";
import { pipeline } from "node:stream/promises";
import { setFlagsFromString } from "node:v8";
import { findElsewhere, findInput, usesStdin, type Input } from "../input/source.ts";
import { isPipe } from "../input/stdin.ts";
import { print, printJson } from "../output/terminal.ts";
import { redactStream } from "./redact-stream.ts";
import { runOn, type CommonOptions } from "./run.ts";

export async function redactCommand(
  argument: string | undefined,
  options: CommonOptions,
): Promise<void> {
  // An empty log is still a log, so here a pipe never gives way to the variable.
  const piped = await usesStdin(argument, options);
  if (!options.json && (piped || (argument === undefined && !options.dotenv && isPipe()))) {
    // Otherwise V8 keeps enlarging its heap, though nothing in it lives long.
    setFlagsFromString("--semi-space-growth-factor=1 --optimize-for-size");
    if (piped) await pipeline(process.stdin, redactStream, process.stdout, { end: false });
    return;
  }
  const find = (): Input | Promise<Input> =>
    piped ? findInput("-", options) : findElsewhere(argument, options);
  await runOn(find, options, ({ text }) => {
    if (options.json) printJson({ text: redact(text) });
    else print(redact(text));
  });
}
