// The value of `key: value` or `key => value`, in JSON, YAML and what languages print.
import { hide, type Line } from "../line.ts";
import { isAnyAt, isAt, skip, skipBack } from "../match.ts";
import { isHarmless, isMessageWord, looksMadeUp, type Key } from "./harmless.ts";
import { readBlock } from "./later-lines.ts";
import { chooseReader, readAuthArguments } from "./lists.ts";
import { IN_SENTENCE } from "./stops.ts";
import { chooseStops, FIELD_SYNTAXES } from "./syntaxes.ts";
import { readUnquoted, skipScheme } from "./values.ts";

/** A number, and any other value but a string, after a key in double quotes. */
const JSON_NUMBER = /(?<="\s*:\s*)-?\d+(?:\.\d+)?(?:e[+-]?\d+)?(?=\s*(?:[,}\]]|$))/iy;
const JSON_OTHER = /(?<="\s*:\s*)(?:\{|(?:true|false|null)\b)/y;

/** An object, whose own keys are judged in their turn. */
const NESTED = /\{(?:\s|$|\}(?!\w)|["'][^"']{0,256}["'] ?[:=,}])/y;

/** YAML's `|` or `>-` in place of a value. */
const BLOCK_SIGN = /(?<= )(?:!+\w+ +)?[|>][\d+-]{0,2}(?: +#.*|\s*)$/y;

/** ioredis puts the command that failed on its errors: `{ name: 'auth', args: […] }`. */
const ARGUMENTS = /(?<=args["']?: ?)\[/y;

/** YAML's anchor, alias or tag. */
const YAML_NAME = /[&*!][\w-]+$/y;

/** Go prints an empty field as `Password: Port:5432`. */
const AFTER_EMPTY_FIELD = /(?<=(?:[{[]|[a-z]:\S{0,256} )\w+: )[a-z]\w+:/iy;

const LABEL = /[A-Za-z_]+\d*:(?:\s|$)/y;
const TWO_WORDS = /[A-Za-z][a-z]* [A-Za-z(][a-z]*\b/y;

/** Programs and packages, which sign their messages: `passwd: password updated`. */
const PROGRAM = /^(?:ch|g|base-)?passwd$/;

/** Whether the colon before this text is that of a message, and not of a field. */
function isMessage(text: string, at: number, key: Key, isSentence: boolean): boolean {
  const goesOnAsMessage = isMessageWord(text, at) || isAt(LABEL, text, at);
  if (key.secrecy === "password" && !PROGRAM.test(key.name)) return isSentence && goesOnAsMessage;
  if (skipScheme(text, at, key) > at) return false;
  if (isSentence) return !looksMadeUp(text, at);
  const isIndented = isAt(/(?<=^\s+)/y, text, key.start);
  return !isIndented && (goesOnAsMessage || isAt(TWO_WORDS, text, at));
}

function readNumber(line: Line, start: number, key: Key): void {
  const end = skip(JSON_NUMBER, line.text, start);
  if (key.secrecy === "doubtful" || isHarmless(line, key, line.text.slice(start, end))) return;
  hide(line, { start, end, quote: '"' });
}

export function readField(line: Line, at: number, key: Key): void {
  const { text } = line;
  if (isAt(BLOCK_SIGN, text, at)) return readBlock(line, key);
  const isAuth = key.name.toLowerCase() === "auth";
  if (isAuth && isAt(ARGUMENTS, text, at)) return readAuthArguments(line, at, key);
  const read = isAt(JSON_NUMBER, text, at) ? readNumber : chooseReader(text, at);
  if (read) return read(line, at, key);
  if (isAnyAt([JSON_OTHER, NESTED, AFTER_EMPTY_FIELD], text, at)) return;
  if (isAt(YAML_NAME, text, at) && !looksMadeUp(text, at)) return;
  const stops = chooseStops(FIELD_SYNTAXES, line, key, at);
  if (!isMessage(text, at, key, stops === IN_SENTENCE)) readUnquoted(line, at, key, stops);
}

/** Looks back from a name to `value": "…", "name": "` or `value="…" key="`. */
const VALUE_BEFORE_NAME =
  /(?<=(?:value|args)(?:": ?|=)((?:"(?:[^"\\]|\\.){1,1024}"|\[.{1,1024}?\]),? ?"?\w+(?:": ?|=)"))/iy;

/** The value in `{"value": "…", "name": "PGPASSWORD"}`. Loggers that sort keys write `args` first. */
export function readEarlierValue(line: Line, _at: number, key: Key): void {
  const start = skipBack(VALUE_BEFORE_NAME, line.text, key.start);
  if (start < key.start) readField(line, start, key);
}
