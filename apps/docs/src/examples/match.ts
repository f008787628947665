function toPattern(line: string): string {
  if (line.trim() === "…") return "(?:.*\n)*?";
  return `${line.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll("…", ".*")}\n`;
}

function toLines(text: string): string[] {
  return text
    .trimEnd()
    .split("\n")
    .map((line) => line.trimEnd());
}

/** Throws unless `actual` is what the page shows, in which `…` is a wildcard. */
export function expectText(actual: string, shown: string): void {
  const pattern = new RegExp(`^${toLines(shown).map(toPattern).join("")}$`);
  if (pattern.test(`${toLines(actual).join("\n")}\n`)) return;
  throw new Error(`The page shows:\n${shown.trimEnd()}\nbut it is:\n${actual.trimEnd()}`);
}
