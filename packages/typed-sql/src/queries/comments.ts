/** The lines of the comments before a statement, and the index at which the statement starts. */
export function leadingComments(text: string): { comment: string[]; start: number } {
  const lines: string[] = [];
  let start = 0;
  for (;;) {
    while (/[ \t\n\f\v;]/.test(text.charAt(start))) start++;
    if (text.startsWith("--", start)) {
      const end = `${text}\n`.indexOf("\n", start);
      lines.push(text.slice(start, end).replace(/^-+ ?/, ""));
      start = end;
    } else if (text.startsWith("/*", start) && text[start + 2] !== "+") {
      // A comment that starts with a plus is for pg_hint_plan, and stays with the statement.
      const end = endOfBlock(text, start);
      const body = text.slice(start + 2, end - 2).replace(/^\*+/, "");
      lines.push(
        ...body
          .replace(/^[ \t]*(?:\*(?: |$))?/gm, "")
          .trim()
          .split("\n"),
      );
      start = end;
    } else {
      const joined = lines
        .map((line) => line.trimEnd())
        .join("\n")
        .trim();
      return { comment: joined === "" ? [] : joined.split("\n"), start };
    }
  }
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
