// Like shared.ts, and apart from it so that the command starts without loading any parser.
export type { Environment, Note } from "./explain/types.ts";
export { DEFAULT_VARIABLE, DIALECTS, FORMATS, NOUNS, TITLES } from "./names.ts";
export type { Dialect, Format } from "./names.ts";
export { gatherNotes } from "./notes.ts";
