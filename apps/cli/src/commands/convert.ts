import { convert, type Format, type Note } from "../explain/index.ts";
import { findInput } from "../input/source.ts";
import { renderNote } from "../output/render.ts";
import { colorsFor, print, printJson } from "../output/terminal.ts";
import { runOn, type CommonOptions } from "./run.ts";

export function convertCommand(
  argument: string | undefined,
  options: CommonOptions & { to: Format },
): Promise<void> {
  const { to: format, libpq } = options;
  return runOn(
    () => findInput(argument, options),
    options,
    ({ text, env, warnings = [] }) => {
      const onWarning = ({ message, hint }: Note): number => warnings.push({ message, hint });
      const output = convert(text, format, { env, libpq, onWarning });
      if (options.json) return printJson({ format, output, warnings });
      for (const note of warnings)
        print(renderNote(note, colorsFor(process.stderr)), process.stderr);
      print(output);
    },
  );
}
