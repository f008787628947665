// What may end a value that has no quotes.
import { findNext, isAnyAt, isAt, skip } from "../match.ts";
import { isMessageWord } from "./harmless.ts";

/** Tells whether a value ends at this delimiter. Most do only if another pair follows. */
export type Stop = RegExp | ((text: string, at: number) => boolean);

// The next pair. Its key must read as one, since a raw password may also hold `,x7=`.
export const NEXT_PARAMETER = /&(?:amp;)?(?:[a-z_%][\w.%-]*|[A-Z][A-Za-z_.-]*\d?)(?:\[\w*\])*=/y;
export const NEXT_AFTER_SEMICOLON = /(?<!\\);(?: *\w[\w .]{0,40}=|\s*$)/y;
export const NEXT_AFTER_SPACE = /(?<!\\)\s{1,64}[\w.-]+ *=/y;
export const NEXT_AFTER_COMMA = /,(?:[A-Za-z][a-z]{2}[A-Za-z_.]{0,40}|[A-Z_]{4,40})=/y;
export const NEXT_VARIABLE = /[;,&][A-Z]{2,40}_[A-Z\d_]{2,40}=/y;
export const NEXT_FIELD = / [A-Za-z][\w.-]{2,40}:/y;
export const NEXT_IN_LIST = /, ["']?[a-z][\w.-]{0,40}["']? ?[=:]/iy;
export const FIELD_AFTER_COMMA = /,[A-Za-z][a-z]{2}[A-Za-z]{0,40}:/y;

/** After MySQL's `(password=…)`: another pair, another host, or the database. */
export const NEXT_AFTER_BRACKET =
  /[)\]](?:,?[([]\w+=|,address=|(?:\/\w*|,[a-z][\w.-]*)(?:[?/\s]|:\d|$))/y;

export const CLOSING_BRACKET = / ?[)\]}]{1,8}[,;:.]?(?:\s|$)|\)\]\(/y;
export const CLOSING_TAG = /<\/[\w:.-]+>|<br ?\/?>/y;
export const END_OF_LINE = /(?:, *|\s{1,64})$/y;
export const END_OF_WORD = /(?<!\\)[,;]?\s/y;
export const COMMENT = /\s{1,64}# /y;
const REMARK = /[,;] | [([{|-]/y;

const OUTCOME = / (?:failed|refused|timed out|->)(?![^\s:,.])/y;

/** The colon that Go puts before a cause, if no more pairs follow: `password=…: dial tcp`. */
export const BEFORE_CAUSE = /(?<=:) (?=[A-Za-z]{3})(?!.{0,256}[;&][\w ]{1,40}=)/y;

/** What follows `PGPASSWORD=…` in a shell: an operator, a path, a word with a flag, or a program. */
export const SHELL_SYNTAX = /; | (?:&&|\|\|?|\\$|\.?\/\w|(?:[\w:-]+ ){1,2}--?[a-z])/y;
export const PROGRAM =
  / (?:psql|pg_?[a-z]+|mysql\w*|redis-cli|np[mx]|node|python3?|java|docker|sudo)\b/y;

/** A word with both cases and a digit, which belongs to no sentence. */
const MORE_OF_PASSWORD = / (?=[a-z\d]*[A-Z])(?=[A-Z\d]*[a-z])[A-Za-z]+\d[\w!#$%*]*(?![^\s,;)\]}])/y;

function isEndOfWord(text: string, at: number): boolean {
  return isAt(END_OF_WORD, text, at) && !isAt(MORE_OF_PASSWORD, text, at);
}

/** Whether a line that starts with a connection string goes on as a message. */
export function isEndOfConnection(text: string, at: number): boolean {
  return isAt(OUTCOME, text, at) || (isAt(BEFORE_CAUSE, text, at) && isMessageWord(text, at + 1));
}

/** A value with spaces goes on until the line is a message again. */
export function isEndOfPhrase(text: string, at: number): boolean {
  if (text[at] === " " && isMessageWord(text, at + 1)) return true;
  return isAnyAt([REMARK, NEXT_AFTER_SPACE, CLOSING_TAG, END_OF_LINE], text, at);
}

/** A line of an .env or properties file, or a command. */
export const IN_FILE_OR_SHELL = [NEXT_AFTER_SPACE, NEXT_IN_LIST, COMMENT, SHELL_SYNTAX, PROGRAM];

/** `login with password=hunter2 timed out`. */
export const IN_SENTENCE = [
  isEndOfWord,
  FIELD_AFTER_COMMA,
  NEXT_AFTER_COMMA,
  CLOSING_BRACKET,
  CLOSING_TAG,
  END_OF_LINE,
];

const DELIMITER = /[\s&;,)\]}<{$[("]/g;

/** Ends any value: the end of a JSON string whose start the log has cut off. */
const NEXT_JSON_MEMBER = /(?<!\\)"[\]}]{0,8},\{?"\w+":/y;

/** Brackets inside a value, in which nothing ends it: `${A}`, `{{ a }}`, Prisma's `a{;}b`. */
const GROUP = /\$?\{\{[^{}]{0,256}\}\}|\$?\{[^{}]{0,256}\}|\$\([^()]{0,256}\)|\[\w*\]|\(\w*\)/y;

function stopsAt(stop: Stop, text: string, at: number): boolean {
  return typeof stop === "function" ? stop(text, at) : isAt(stop, text, at);
}

export function findValueEnd(text: string, start: number, stops: Stop[]): number {
  const allStops = [...stops, NEXT_JSON_MEMBER];
  let at = findNext(DELIMITER, text, start);
  while (at < text.length && !allStops.some((stop) => stopsAt(stop, text, at))) {
    at = findNext(DELIMITER, text, Math.max(at + 1, skip(GROUP, text, at)));
  }
  return at;
}
