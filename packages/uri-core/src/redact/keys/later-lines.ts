// Values that go on in the lines below their key.
import { findMargin, hide, type Line } from "../line.ts";
import { skip } from "../match.ts";
import type { Key } from "./harmless.ts";

/** A backslash at the end of a Java property. The value goes on in the next line. */
export function followBackslash(line: Line): void {
  const goesOn = ({ text }: Line): boolean => /[^\s\\]\\$/.test(text);
  if (line.cursor < line.text.length || !goesOn(line)) return;
  line.sequels.set("backslash", (next) => {
    hide(next, { start: findMargin(next), end: next.text.length });
    return goesOn(next);
  });
}

/** Where a YAML key starts: after the indentation, and the dashes of lists. */
function findKeyColumn(line: Line): number {
  return skip(/(?:- +)*/y, line.text, findMargin(line));
}

/** The lines below a key that are indented more than it is. */
export function readBlock(line: Line, key: Key): void {
  if (key.secrecy === "doubtful") return;
  const column = findKeyColumn(line);
  line.sequels.set("block", (next) => {
    const start = findMargin(next);
    if (start > column) hide(next, { start, end: next.text.length });
    return start > column || start === next.text.length;
  });
}

/** YAML folds a long value into deeper lines. A key that is not indented may start a stack trace. */
export function followFolded(line: Line, key: Key): void {
  const isYaml = key.start > 0 && key.start === findKeyColumn(line) && line.text[key.end] === ":";
  const isOpen = line.cursor >= line.text.length && line.secrets.at(-1)?.end === line.text.length;
  if (isYaml && isOpen) readBlock(line, key);
}
