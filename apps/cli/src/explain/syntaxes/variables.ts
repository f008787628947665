// A connection as variables, for a shell or an `.env` file.
import { isPostgresUri, toPgVariables } from "./postgres.ts";
import type { Writer } from "./syntax.ts";

/** Within single quotes, a POSIX shell expands nothing. */
export const writeExports: Writer = (reader, input, options) => {
  const uri = reader.toUri(input, options);
  const variables = isPostgresUri(uri) ? toPgVariables(uri, options) : { DATABASE_URL: uri };
  return Object.entries(variables)
    .map(([name, value]) => `export ${name}='${value.replaceAll("'", "'\\''")}'`)
    .join("\n");
};
