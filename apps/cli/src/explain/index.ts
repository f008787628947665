// Shared by the command and the playground, so nothing here may need Node.
export { convert } from "./convert.ts";
export { describeError, type ErrorReport } from "./error-report.ts";
export { explain } from "./explain.ts";
export { highlight, type Part, type PartKind } from "./highlight.ts";
export { DIALECTS, FORMATS, type Dialect, type Format } from "./names.ts";
export { gatherNotes } from "./notes.ts";
export { describeNoVerdict } from "./protection.ts";
export { SYNTAXES } from "./syntaxes/table.ts";
export type { ExplainOptions, Explanation, Field, Note, Protection } from "./types.ts";
