import { FORBIDDEN, INVISIBLE, LEFT_TO_RIGHT, RIGHT_TO_LEFT, SPACES } from "./stringprep-tables.ts";

const ASCII = /^[\0-\x7f]*$/;

/** A character class for a table. Few passwords need one, so it is not built ahead. */
function toClass(table: string): string {
  return `[${table.replace(/[\da-f]+/g, "\\u{$&}").replace(/\s/g, "")}]`;
}

function has(text: string, pattern: string): boolean {
  return new RegExp(pattern, "u").test(text);
}

function replace(text: string, table: string, replacement: string): string {
  return text.replace(new RegExp(toClass(table), "gu"), replacement);
}

/** Right-to-left text must start and end with such a letter, and hold none of the other kind. */
function breaksBidiRule(text: string): boolean {
  const rightToLeft = toClass(RIGHT_TO_LEFT);
  if (!has(text, rightToLeft)) return false;
  const enclosed = has(text, `^${rightToLeft}`) && has(text, `${rightToLeft}$`);
  return !enclosed || has(text, toClass(LEFT_TO_RIGHT));
}

/**
 * RFC 4013 as PostgreSQL applies it: the checks come before normalizing, and a password that fails
 * them is used unchanged.
 */
export function saslprep(password: string): string {
  if (ASCII.test(password)) return password;
  const mapped = replace(replace(password, SPACES, " "), INVISIBLE, "");
  const refused = !mapped || has(mapped, toClass(FORBIDDEN)) || breaksBidiRule(mapped);
  return refused ? password : mapped.normalize("NFKC");
}
