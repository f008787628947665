import { findEngineOf, postgresql, type Syntax } from "@x/engines";
import { ODBC_URL } from "@x/engines/shapes";
import { readPasted } from "@x/uri-core/shared";
import { detectSyntax } from "./read/readers.ts";

export interface Identified {
  /** Without the quotes and white space that were pasted around it. */
  text: string;
  syntax: Syntax;
  /** Whether it is for PostgreSQL's own reader, which fills it in from variables and files. */
  isConninfo: boolean;
}

/** What kind of string a pasted text holds. Text that is something else is named. */
export function identify(input: string): Identified {
  const text = readPasted(input, "Connection string", (unwrapped) => unwrapped);
  // SQLAlchemy's URL around an ODBC string is shown and rewritten as the URL that it is.
  const syntax = ODBC_URL.test(text) ? "uri" : detectSyntax(text);
  const scheme = syntax === "uri" ? text.slice(0, text.indexOf(":")) : "";
  const isOwnUrl = scheme === "socket" || findEngineOf(scheme.toLowerCase()) === postgresql;
  return { text, syntax, isConninfo: syntax === "keywords" || isOwnUrl };
}
