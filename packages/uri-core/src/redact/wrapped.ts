import { startsAsConnection, type Secret } from "./line.ts";

/** The longest string that the parsers take. */
const MAX_LENGTH = 65_536;

const FIRST_PAIR = /^\s*(?:export )?[\w.-]+ *=/;

/** A first line that goes on in words, as in `postgres://db/shop is down`, starts a log. */
const STARTS_LOG = /^\s*\S+ [a-z]{2,}[ :,\r\n]/i;

/** A whole quoted or braced value. */
const ENCLOSED = /^(?:(["']).*\1|\{.*\})$/s;

/** What precedes the password of a URL that starts the text. */
const URL_HEAD = /^\s*[\w+.:-]+:\/\/[^:]*:/;

/**
 * The secrets that hold a line end, in a text that is one connection string or a list of pairs: a
 * quoted value, or a password that a terminal or `base64` has wrapped.
 */
export function findWrappedSecrets(text: string, scanLine: (line: string) => Secret[]): Secret[] {
  const isConnection = startsAsConnection(text);
  if (text.length > MAX_LENGTH || !(isConnection || FIRST_PAIR.test(text))) return [];
  const passwordStart = STARTS_LOG.test(text) ? undefined : URL_HEAD.exec(text)?.[0].length;
  return scanLine(text.replace(/[\r\n]/g, " ")).filter(({ start, end }) => {
    const value = text.slice(start, end);
    const isPassword = start === passwordStart && text[end] === "@";
    return /[\r\n]/.test(value) && (isPassword || ENCLOSED.test(value));
  });
}
