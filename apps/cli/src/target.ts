// What `check` and `run` connect to.
import { readConnection, writeConnection, type Connection, type ReadOptions } from "@x/connstr";
import { parseConninfo } from "@x/pg-connection";

/** For PostgreSQL, text that its own reader takes and then completes from the environment. */
export type Target = { conninfo: string } | { connection: Connection };

function isLibpqText(text: string): boolean {
  try {
    parseConninfo(text, { libpq: true });
    return true;
  } catch {
    return false;
  }
}

/** Reads a string of any syntax. PostgreSQL's own two stay as they are, with no warning yet. */
export function toTarget(text: string, { dialect, onWarning }: ReadOptions): Target {
  // Whatever psql takes is judged by PostgreSQL's reader alone, which knows --libpq.
  if (isLibpqText(text)) return { conninfo: text };
  const connection = readConnection(text, { dialect });
  const { engine, syntax, warnings } = connection;
  const isPostgres = engine === "postgresql";
  if (isPostgres && (syntax === "uri" || syntax === "keywords")) return { conninfo: text };
  for (const warning of warnings) onWarning?.(warning);
  return isPostgres
    ? { conninfo: writeConnection(connection, "uri", { onWarning }) }
    : { connection };
}
