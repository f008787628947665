// What may follow a secret key, and yet is no secret.
import type { Position } from "../../error.ts";
import type { Line } from "../line.ts";
import { isAnyAt, isAt, isListed, matchAt } from "../match.ts";
import type { Secrecy } from "./words.ts";

export interface Key extends Position {
  name: string;
  secrecy: Secrecy;
}

/** The name of an environment variable. */
export const VARIABLE = /^(?:[A-Z\d]+_[A-Z\d_]+|PGPASSWORD)$/;

const PLACEHOLDERS = [
  /^\$(?:\{[\w.]+\}|[A-Z][A-Z_]+|\([\w</].*\)|\d)$|^%[A-Z_]+%$/, // ${a}, $AB, $(cat a), $1, %A%
  /^\$?\{\{.*\}\}$|^<%.*%>$|^%s$|^\?$/, // a blank in a template: {{ a }}, <%= a %>, %s, ?
  // What another filter has left: ****, [FILTERED], <hidden>
  /^\*{4,}$|^[[<(](?:filtered|redacted|hidden|masked|secure|protected|password|token)[\]>)]$/i,
  /^[:@]_?(?:password|pwd|token|secret)$|^%\(\w+\)s$/i, // a parameter of an SQL statement
];

/** What stands in for a value, such as `$PGPASSWORD`, `{{ vault }}` and `[FILTERED]`. */
export function isPlaceholder(value: string): boolean {
  const unquoted = value.replace(/^"(.*)"$/, "$1");
  return PLACEHOLDERS.some((pattern) => pattern.test(unquoted));
}

const LITERAL = /^[<(]?(?:true|false|yes|no|on|off|null|nil|none|undefined|~)?[>)]?$/i;
const STATE = /^(?:read|write|inherit|enabled|disabled|required|optional|expired|invalid|missing)$/;
/** `1.2.3-beta`, `^1.2` or `2.x`, as a package named for a secret has. */
const VERSION = /^(?:[\^~]|>=)?\d+\.\d+\.\d+(?:-[\w.]+)?$|^[\^~]\d[\d.x]*$|^\d+\.x$/;
const COUNT = /^-?\d{1,5}(?:\.\d+)?%?$/;
/** `/run/secrets/db`, `C:\keys\db` or `client.key`. */
const PATH =
  /^(?:[.~]{0,2}\/[a-z\d._-]+(?:\/[\w.-]*)+|[A-Z]:\\[\w \\.-]*)$|^[\w./-]+\.(?:pem|key)$/;

/** Whether the key is a parameter of a connection string, where a value is just what it seems. */
export function isInConnection({ text, isConnection }: Line, key: Position): boolean {
  return isConnection && isAt(/(?<=[?&;(,=] ?)/y, text, key.start);
}

/** Whether a whole value is harmless. */
export function isHarmless(line: Line, key: Key, value: string): boolean {
  if (key.secrecy === "password" && line.isConnection) return false;
  if (LITERAL.test(value) || isPlaceholder(value)) return true;
  if (isInConnection(line, key)) return false;
  if (key.secrecy === "password") return VERSION.test(value) && !VARIABLE.test(key.name);
  return [VERSION, COUNT, PATH, STATE].some((pattern) => pattern.test(value));
}

/** Letters with digits, a login, or the mixed capitals of base64. */
const MADE_UP = /[a-z]\d|\d[a-z]|[A-Z]\d|\d[A-Z]|\w:\w|[a-z][A-Z]{2}[a-z]/;

/** A method's name, a number in hexadecimal, a date, a path or a URL. */
const SPELLED_OUT = /^(?:scram|sha\d|mysql_|caching_|oauth|mongodb-|0x|\d{4}-\d\d-|\/|\w+:\/\/)/i;

/** Whether the word that starts here looks made up, and is no name or number. */
export function looksMadeUp(text: string, at: number): boolean {
  const word = matchAt(/[^\s"',;&]{6,128}/y, text, at) ?? "";
  return MADE_UP.test(word) && !SPELLED_OUT.test(word);
}

/** Source code in a stack trace. */
const CODE = [
  /(?:self|this|process\.env|os|config|req|options)\.[A-Za-z_]/y, // self.password
  /(?:[a-z]{2,}\.[a-z]{3}\w*|get[A-Z_]\w*|getenv|require)\(/y, // vault.read(
  /(?:await|async) |(?:[Ss]tring|&?str|bytes)(?:[;,)]| = )/y, // password: str,
];

/** An object as Java, Rust, Python or Node print it. */
const OBJECTS = [
  /[A-Z][a-z]{3}[A-Za-z]{1,64} ?[{([](?:[a-z_]+[=:]|[\s)\]}]|$)|Some\(/y, // Lease(id=
  /[A-Za-z]{0,64}(?:Token|Secret|Key|Credential|Optional)[A-Za-z]{0,64} ?[{([]/y, // Token{
  /[a-z]+\.[\w.$]+@[\da-f]+\b/y, // android.os.Binder@2bd79ce
  /[{<[](?:[A-Za-z][a-z]{2}\w*[ =:.>\]]|\s|$)|\{["'}]/y, // {user=app}, <Token 1>, [Object]
];

/** The shell's `PWD=/home/ann`, unless ODBC's pairs stand around it. */
const AFTER_PWD = /(?<=(?<![\w;?&]|UID=[^;]{0,64}; )PWD["']?(?:=|: ?)["']?)/iy;
const FOLDER = /(?:\/|[A-Z]:\\)(?![^\s;"]{0,128};\w)/y;

/** What `kubectl describe` and others show in place of a value. */
const ABSENT = /<(?:set to the key|not set|unset|empty)\b/y;

/** A count in a summary: `pass: 12 fail: 0`, `12/14`, `12 (86%)`. */
const TALLY = /\d{1,5}(?:[\s;,|]{1,8}[a-z]+: +\d| \(\d|(?:\/| of )\d{1,5}(?!\S))/iy;

/** Whether the start of a value shows that it is none, or no secret. */
export function startsHarmlessly(line: Line, key: Key, at: number): boolean {
  if (isInConnection(line, key)) return false;
  if (isAt(AFTER_PWD, line.text, at) && isAt(FOLDER, line.text, at)) return true;
  if (isAt(ABSENT, line.text, at)) return true;
  if (key.secrecy === "token") return isAt(TALLY, line.text, at);
  return key.secrecy === "doubtful" && !looksMadeUp(line.text, at);
}

/** Whether an unquoted value is a piece of a program. */
export function isCode(line: Line, key: Key, at: number): boolean {
  const isShellVariable = VARIABLE.test(key.name) && line.text[at - 1] === "=";
  if (isShellVariable || isInConnection(line, key)) return false;
  if (key.secrecy === "password") return !line.isConnection && isAnyAt(CODE, line.text, at);
  return isAnyAt(CODE, line.text, at) || isAnyAt(OBJECTS, line.text, at);
}

/** Words that go on with a message, and so end or rule out a value that has no quotes. */
const MESSAGE_WORDS = ` a an the is was are were has have had does did will must should can cannot
  could not no to at in on of for from with by as after before because but and or if when while
  this that it its your too please enter retype sorry error failed failure invalid incorrect wrong
  bad missing required expired expected unexpected unable unknown denied refused rejected empty
  accepted changed updated set unset ok success successful retrying connection authentication
  permission access timeout exit option options flag argument instead chauthtok `;

export function isMessageWord(text: string, at: number): boolean {
  const word = matchAt(/[a-z]{1,16}(?=[.,:;!)]*(?:\s|$))/iy, text, at);
  return word !== undefined && isListed(word.toLowerCase(), MESSAGE_WORDS);
}
