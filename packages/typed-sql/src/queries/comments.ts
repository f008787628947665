/** The lines of the comments before a statement, and the index at which the statement starts. */
export function leadingComments(text: string): { comment: string[]; start: number } {
  const comments: string[] = [];
  let start = skipBlanks(text, 0);
  for (let end = endOfComment(text, start); end; end = endOfComment(text, start)) {
    comments.push(withoutMarks(text.slice(start, end)));
    start = skipBlanks(text, end);
  }
  const lines = comments.flatMap((comment) => comment.split("\n")).map((line) => line.trimEnd());
  const joined = lines.join("\n").trim();
  return { comment: joined === "" ? [] : joined.split("\n"), start };
}

/** Passes over spaces and empty statements. */
function skipBlanks(text: string, start: number): number {
  let index = start;
  while (/[ \t\n\f\v;]/.test(text.charAt(index))) index++;
  return index;
}

/** Undefined if no comment starts here. */
function endOfComment(text: string, start: number): number | undefined {
  // One that starts with a plus is for pg_hint_plan, and stays with the statement.
  if (text.startsWith("/*+", start)) return undefined;
  if (text.startsWith("/*", start)) return endOfBlock(text, start);
  if (!text.startsWith("--", start)) return undefined;
  const lineEnd = text.indexOf("\n", start);
  return lineEnd < 0 ? text.length : lineEnd;
}

/** The indent of each line of a block comment, with the star that may follow it. */
const MARGINS = /^[ \t]*(?:\*(?: |$))?/gm;

function withoutMarks(comment: string): string {
  if (comment.startsWith("--")) return comment.replace(/^-+ ?/, "");
  return comment.slice(2, -2).replace(/^\*+/, "").replace(MARGINS, "").trim();
}

/** SQL's block comments nest. */
function endOfBlock(text: string, start: number): number {
  let depth = 0;
  for (const { 0: mark, index } of text.slice(start).matchAll(/\/\*|\*\//g)) {
    depth += mark === "/*" ? 1 : -1;
    if (depth === 0) return start + index + 2;
  }
  return text.length;
}
