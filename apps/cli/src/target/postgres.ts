// The PostgreSQL server that `check` and `run` connect to.
import { convert, type Note } from "../explain/index.ts";
import type { Dialect } from "../explain/names.ts";
import { detect } from "../explain/syntaxes/detect.ts";
import { isPostgresUri } from "../explain/syntaxes/postgres.ts";
import { unwrap } from "../explain/syntaxes/syntax.ts";

export interface ReadOptions {
  dialect?: Dialect | undefined;
  onWarning?: (note: Note) => void;
}

/** A string of any syntax as PostgreSQL's own reader takes it, unless it is another engine's. */
export function toConninfo(text: string, { dialect, onWarning }: ReadOptions): string | undefined {
  const { syntax } = detect(text);
  if (syntax === "keywords") return text;
  const uri = syntax === "uri" ? text : convert(text, "uri", { dialect, onWarning });
  return isPostgresUri(unwrap(uri)) ? uri : undefined;
}
