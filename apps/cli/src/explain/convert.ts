import type { Format } from "./names.ts";
import { detect } from "./syntaxes/detect.ts";
import { SYNTAXES } from "./syntaxes/table.ts";
import type { ConvertOptions } from "./types.ts";

/** The same connection in another format, secrets included. */
export function convert(input: string, format: Format, options: ConvertOptions = {}): string {
  const { syntax, reader } = detect(input);
  if (syntax === format && reader.rewrite) return reader.rewrite(input, options);
  return SYNTAXES[format].write(reader, input, options);
}
