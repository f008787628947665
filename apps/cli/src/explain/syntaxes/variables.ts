// A connection as variables, for a shell or an `.env` file.
import { percentEncode } from "@x/uri-core";
import { DEFAULT_VARIABLE } from "../names.ts";
import { toPgVariables } from "./postgres.ts";
import type { Writer } from "./syntax.ts";

/** What ends a single-quoted value for some loader, or is expanded even there by dotenv-expand. */
const UNSAFE_IN_QUOTES = /['$\p{Cc}\u2028\u2029]|\\$/gu;

/** Within single quotes, a POSIX shell expands nothing. */
export const writeExports: Writer = (reader, input, options) => {
  const variables = toPgVariables(reader, input, options) ?? {
    [DEFAULT_VARIABLE]: reader.toUri(input, options),
  };
  return Object.entries(variables)
    .map(([name, value]) => `export ${name}='${value.replaceAll("'", "'\\''")}'`)
    .join("\n");
};

/** Loaders share no way to escape a quote, so only a URI can hold every password. */
export const writeDotenv: Writer = (reader, input, options) => {
  const uri = reader.toUri(input, { ...options, forProgram: true });
  return `${options.variable ?? DEFAULT_VARIABLE}='${uri.replace(UNSAFE_IN_QUOTES, percentEncode)}'`;
};
