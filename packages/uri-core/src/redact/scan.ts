// A cheap pass finds the few lines that could matter. Each is read from left to right: a rule judges
// each mark, and what a quoted string holds is decoded and scanned as a text of its own. So no
// secret can run past its string or its line, unless its rule asks for the next line.
import type { Position } from "../error.ts";
import { COLOUR_CODES, decode, DISGUISES, IN_QUOTES, traceBack } from "./encodings.ts";
import type { Encoding } from "./encodings.ts";
import { startsAsConnection, type Line, type Secret, type Sequel } from "./line.ts";
import { findNext, isAt, skipBack } from "./match.ts";
import { LINE_RULES, MARK_RULES } from "./rules.ts";
import { getPatterns, hasSign, searchSigns } from "./signs.ts";
import { findCloser, findPastedString, opensString } from "./strings.ts";
import { findWrappedSecrets } from "./wrapped.ts";

/** Deeper than any real log nests its strings. It bounds the time and the stack. */
const MAX_DEPTH = 8;

const LINE_END = /[\r\n]/g;
const IN_LINE = /[^\r\n]/;

/** The opening quote of a JSON value. If it is never closed, the log has cut the line short. */
const JSON_VALUE = /(?<=": ?)"/y;

/** It may name a secret, as `"password"` does, but cannot hold one. */
const PLAIN_WORD = /^[\w.-]*$/;

type Sequels = Map<string, Sequel>;

function move(secret: Secret, to: (range: Position) => Position): Secret {
  return secret.quote ? { ...to(secret), quote: to(secret.quote) } : to(secret);
}

function addShifted(list: Secret[], secrets: Secret[], by: number): void {
  const shift = ({ start, end }: Position): Position => ({ start: start + by, end: end + by });
  for (const secret of secrets) list.push(move(secret, shift));
}

/** What `find` finds in the decoded text, as ranges of the source. */
function findDecoded(
  source: string,
  encoding: Encoding,
  find: (text: string) => Secret[],
): Secret[] {
  const text = decode(source, encoding);
  const secrets = find(text);
  if (secrets.length === 0 || text.length === source.length) return secrets;
  const toSource = traceBack(source, encoding);
  return secrets.map((secret) => move(secret, toSource));
}

function scanInside(line: Line, { start, end }: Position, encoding: Encoding): void {
  if (line.depth === MAX_DEPTH) return;
  const find = (text: string): Secret[] => scanText(text, line.depth + 1);
  addShifted(line.secrets, findDecoded(line.text.slice(start, end), encoding, find), start);
}

/** Reads the string that this quote opens. `unclosed` lists the quotes that need no new search. */
function readString(line: Line, opener: number, unclosed: Set<string>): void {
  const { text } = line;
  const quote = text.charAt(opener);
  const encoding = IN_QUOTES[quote];
  if (!encoding || unclosed.has(quote) || !opensString(text, opener)) return;
  const content = { start: opener + 1, end: findCloser(text, opener) };
  if (content.end === text.length && !isAt(JSON_VALUE, text, opener)) {
    unclosed.add(quote);
    return;
  }
  line.cursor = content.end + 1;
  const inside = text.slice(content.start, content.end);
  if (!hasSign(inside + quote)) return;
  if (!PLAIN_WORD.test(inside)) scanInside(line, content, encoding);
  // In quotes that were nested without escapes, the string starts too early: `"{"password"`.
  const word = { start: text.lastIndexOf(quote, content.end - 1) + 1, end: content.end };
  for (const rule of MARK_RULES) rule.readQuoted?.(line, word);
}

function readMarks(line: Line): void {
  const { markOrQuote } = getPatterns();
  const unclosed = new Set<string>();
  for (;;) {
    markOrQuote.lastIndex = line.cursor;
    const match = markOrQuote.exec(line.text);
    if (!match) return;
    line.cursor = match.index + match[0].length;
    const rule = MARK_RULES.find((_, row) => match[row + 1] !== undefined);
    if (rule) rule.read(line, match.index);
    else readString(line, match.index, unclosed);
  }
}

function readDisguises(line: Line): void {
  for (const disguise of DISGUISES) {
    if (!disguise.sign.test(line.text)) continue;
    for (const { 0: stretch, index: start } of line.text.matchAll(disguise.stretch)) {
      if (!disguise.sign.test(stretch)) continue;
      scanInside(line, { start, end: start + stretch.length }, disguise);
    }
  }
}

function readLine(text: string, depth: number, sequels: Sequels): Secret[] {
  const isConnection = startsAsConnection(text);
  const line: Line = { text, depth, isConnection, cursor: 0, secrets: [], sequels };
  for (const [name, sequel] of [...sequels]) if (!sequel(line)) sequels.delete(name);
  readMarks(line);
  readDisguises(line);
  for (const rule of LINE_RULES) rule.read(line);
  return line.secrets.filter(({ start, end }) => start < end);
}

/** Looks inside the quotes of a text that was pasted with them. */
function findUnquoted(text: string, depth: number, find: (text: string) => Secret[]): Secret[] {
  const pasted = depth === 0 && findPastedString(text);
  if (!pasted) return find(text);
  const secrets: Secret[] = [];
  addShifted(secrets, find(text.slice(pasted.start, pasted.end)), pasted.start);
  return secrets;
}

function scanLine(source: string, depth: number, sequels: Sequels): Secret[] {
  // A no-break space parts no words. In a log that is read byte by byte, it is half of an à.
  return findDecoded(source.replaceAll("\xa0", "\xa1"), COLOUR_CODES, (plain) =>
    findUnquoted(plain, depth, (text) => readLine(text, depth, sequels)),
  );
}

/** The secrets of whole lines, in any order. `sequels` carries over what the lines before began. */
export function scanLines(text: string, depth: number, sequels: Sequels): Secret[] {
  const findSign = searchSigns(text);
  const secrets: Secret[] = [];
  for (let from = 0; from < text.length;) {
    const sign = sequels.size > 0 ? from : findSign(from);
    if (sign === text.length) break;
    const start = skipBack(IN_LINE, text, sign, from);
    const end = findNext(LINE_END, text, sign);
    addShifted(secrets, scanLine(text.slice(start, end), depth, sequels), start);
    from = end + (text.startsWith("\r\n", end) ? 2 : 1);
  }
  return secrets;
}

/** The secrets of a text that is known to be complete, in any order. */
export function scanText(text: string, depth: number): Secret[] {
  const secrets = scanLines(text, depth, new Map());
  if (findNext(LINE_END, text, 0) === text.length) return secrets;
  const scanJoined = (joined: string): Secret[] => scanLine(joined, depth, new Map());
  return secrets.concat(findUnquoted(text, depth, (all) => findWrappedSecrets(all, scanJoined)));
}
