import { assertString, ConnectionStringError, fail } from "./error.ts";
import { assertWellFormed } from "./percent.ts";

const MAX_LENGTH = 65_536;

/** The checks that every connection string passes, however strictly it is read. */
export function checkInput(input: unknown, label: string): asserts input is string {
  assertString(input, label);
  if (input.length > MAX_LENGTH) fail("TOO_LONG", `${label} is over ${MAX_LENGTH} characters`);
  assertWellFormed(input, label);
}

/** Drops a byte-order mark, outer white space and one pair of matching quotes. */
function unwrap(input: string): string {
  let text = input.trim();
  const first = text[0];
  if ((first === '"' || first === "'" || first === "`") && text.endsWith(first)) {
    text = text.slice(1, -1).trim();
  }
  // In keyword/value text, a space after a backslash is part of the last value.
  return text[text.length - 1] === "\\" && input.includes(`${text} `) ? `${text} ` : text;
}

/**
 * Calls `read` with the connection string in a pasted text. The position of an error from `read`
 * is moved, so that it points into what the caller passed.
 */
export function readPasted<Result, Options = undefined>(
  input: unknown,
  label: string,
  read: (text: string, options: Options) => Result,
  options?: Options,
): Result {
  checkInput(input, label);
  const text = unwrap(input);
  try {
    return read(text, options as Options);
  } catch (error) {
    if (error instanceof ConnectionStringError && error.position) {
      const offset = input.indexOf(text);
      error.position.start += offset;
      error.position.end += offset;
    }
    throw error;
  }
}

/** What gets copied along with a connection string. */
const STRAY_STARTS: [RegExp, string][] = [
  [/^(export +)?([A-Z][A-Z\d_]*|\w*(url|uri|dsn)) *=/, "a variable name, such as DATABASE_URL="],
  [/^(\$ )?psql\s/, "the psql command"],
  [/^[\u2018-\u201f]/, "a curly quote"],
  [/^["'`]/, "an unmatched quote"],
  [/^\$[{\w]/, "an unexpanded variable"],
];

/** Names what was pasted along with the string. Only text that has no scheme needs this. */
export function rejectStrayStart(text: string): void {
  for (const [pattern, what] of STRAY_STARTS) {
    const end = pattern.exec(text)?.[0].length;
    if (end) {
      fail("PARSE_ERROR", `The text starts with ${what}`, "Pass the connection string alone", {
        start: 0,
        end,
      });
    }
  }
}

/** Refuses `${VAR}` or `$VAR` as a host or port, which lies from `start` to `end`. */
export function rejectUnexpanded(text: string, start: number, end: number, label: string): void {
  if (/^\$\w|\$[{(]/.test(text.slice(start, end))) {
    fail("PARSE_ERROR", `${label} is an unexpanded variable`, "Put its value there", {
      start,
      end,
    });
  }
}
