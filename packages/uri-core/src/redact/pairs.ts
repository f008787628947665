import type { Position } from "../error.ts";
import { isSecretKey } from "../keys.ts";
import { skipQuoted } from "./quotes.ts";

/** What ends an unquoted value. A delimiter counts only if another pair follows it. */
const ENDS = {
  query: /&[\w.%-]+=|[\r\n]/g,
  queryInSentence: /&[\w.%-]+=|\s/g,
  semicolons: /(?<!\\);(?: *\w[\w .]{0,40}=|(?=[\r\n]|$))|[\r\n]/g,
  parentheses: /\)(?:[(,/]|$)|[\r\n]/g,
  keywords: /(?<!\\)\s[\w.-]+ *=|(?<!\\)[\r\n]/g,
  keywordsInSentence: /(?<!\\)\s/g,
};

/** Inside a quoted string, such as one of a JSON log line, the closing quote ends a value too. */
function orClosingQuote(ends: RegExp): RegExp {
  return new RegExp(`${ends.source}|${/(?<!\\)"(?:[,}\]\s]|$)/.source}`, "g");
}

interface Line {
  /** Whether the line is a connection string by itself, where a raw space ends no value. */
  alone: boolean;
  /** Whether an odd number of double quotes lies before `counted`. */
  quoted: boolean;
  counted: number;
  end: number;
}

function readLine(text: string, at: number): Line {
  const start = text.lastIndexOf("\n", at) + 1;
  const end = text.indexOf("\n", at) + 1 || text.length;
  const line = text.slice(start, end);
  const alone = /^\s*["'`]?(?:[\w+.-]+:\/\/|jdbc:|[\w.-]+ *=|\?)/.test(line);
  return { alone, quoted: false, counted: start, end };
}

/** Tells the syntax from what stands before the key. */
function chooseEnd(before: string, alone: boolean, closed: boolean): RegExp {
  if (/[?&]$/.test(before)) return alone ? ENDS.query : ENDS.queryInSentence;
  if (/; *$/.test(before)) return ENDS.semicolons;
  if (/[(,]$/.test(before)) return ENDS.parentheses;
  return alone && !closed ? ENDS.keywords : ENDS.keywordsInSentence;
}

function decodeKey(key: string): string {
  if (!key.includes("%")) return key;
  return key.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** The values of secret keys in queries, keyword/value text and `;` pairs. */
export function findSecretValues(text: string, found: Position[]): void {
  // `key => "value"` is a field, not a pair.
  const keys = /(?<![\w.%-])([\w.%-]+)(?! => ["'])\s*=/g;
  let line: Line | undefined;
  for (let match; (match = keys.exec(text));) {
    if (!isSecretKey(decodeKey(match[1] ?? ""))) continue;
    let start = keys.lastIndex;
    if (!line || match.index >= line.end) line = readLine(text, match.index);
    for (; line.counted < match.index; line.counted++) {
      if (text[line.counted] === '"' && text[line.counted - 1] !== "\\") line.quoted = !line.quoted;
    }
    const before = text.slice(Math.max(0, match.index - 16), match.index);
    while (!/[?&]$/.test(before) && /\s/.test(text.charAt(start))) start++;

    const closedAt = skipQuoted(text, start);
    let ends = chooseEnd(before, line.alone, closedAt > start);
    if (line.quoted) ends = orClosingQuote(ends);
    ends.lastIndex = closedAt;
    let end = ends.exec(text)?.index ?? text.length;
    // Prisma lets braces open anywhere in a value: pwd=a{;}b.
    for (let from = closedAt; text[end] === ";" && /\{[^{}]*$/.test(text.slice(from, end));) {
      from = ends.lastIndex = text.indexOf("}", end) + 1 || text.length;
      end = ends.exec(text)?.index ?? text.length;
    }
    found.push({ start, end });
    keys.lastIndex = line.counted = end;
  }
}
