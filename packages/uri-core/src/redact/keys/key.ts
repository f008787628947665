// Finds the key around a mark, and has the form that it is written in read its value.
import type { Position } from "../../error.ts";
import { findMargin, skipPrefix, type Line } from "../line.ts";
import { isAt, skip, skipBack } from "../match.ts";
import { FIELD_FORMS } from "./forms/fields.ts";
import type { Form } from "./forms/form.ts";
import { LIST_FORMS } from "./forms/lists.ts";
import { STATEMENT_FORMS } from "./forms/statements.ts";
import { XML_FORMS } from "./forms/xml.ts";
import { isInConnection, VARIABLE, type Key } from "./harmless.ts";
import { IN_QUERY } from "./syntaxes.ts";
import { judgeKey, type Secrecy } from "./words.ts";

/** The first row that fits counts. */
export const FORMS = /* @__PURE__ */ [XML_FORMS, FIELD_FORMS, LIST_FORMS, STATEMENT_FORMS].flat();

/** The word before `key` in `API key: …` and `Account Key=…`. */
const OWNER_BEFORE_KEY = /(?<=\b((?:api|access|account|secret|private) ))key/iy;

/** A name of three words at most. A longer string is a sentence, and one with slashes a path. */
const QUOTED_KEY = /^[\w.:$@[\]-]+(?: [\w.-]+){0,2}$/;

/** The rest of a text after a key, if the key's form may go on in the next line. */
const LEFT_OPEN = /(?:[^]{0,256}[,:>{"'\\])?[ \t]{0,64}$/y;

/** A parser's complaint: `Unexpected token: 'else'`. */
const AFTER_COMPLAINT = /(?<=(?:unexpected|unrecognized|illegal) )token/iy;

/** A part of a cache's key: `auth:session:42`. */
const BEFORE_NAMESPACE = /:[a-z]+:[a-z\d]/y;

function decodeKey(key: string): string {
  return key.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

function judgeInPlace(line: Line, name: string, range: Position): Secrecy | undefined {
  const { text } = line;
  // Test runners print `PASS: name`.
  if (name === "PASS" && text[range.end] === ":") return undefined;
  const secrecy = judgeKey(name);
  if (!secrecy || secrecy === "password") return secrecy;
  if (isAt(AFTER_COMPLAINT, text, range.start)) return undefined;
  if (isAt(BEFORE_NAMESPACE, text, range.end)) return undefined;
  if (secrecy !== "parameter") return secrecy;
  const isParameter = isInConnection(line, range) || isAt(IN_QUERY, text, range.start);
  return isParameter || VARIABLE.test(name) ? "doubtful" : undefined;
}

function fits({ before, after, keys }: Form, text: string, key: Key): boolean {
  return (
    isAt(after, text, key.end) &&
    (!keys || keys.test(key.name)) &&
    (!before || isAt(before, text, key.start))
  );
}

/** Joins the next lines to the key's, and reads the value of a form that ends on one of them. */
function followForm(line: Line, key: Key): void {
  let joined = line.text;
  line.sequels.set("form", (next) => {
    const lineStart = joined.length + 1;
    const prefix = skipPrefix(next);
    joined += `\n${next.text.slice(prefix)}`;
    const findEnd = ({ after }: Form): number => skip(after, joined, key.end) - lineStart;
    const form = FORMS.find((row) => row.wraps && fits(row, joined, key) && findEnd(row) >= 0);
    if (form) {
      const at = prefix + findEnd(form);
      // What precedes the value on its line stands in for the key.
      form.read(next, at, { ...key, start: findMargin(next), end: at });
    }
    return isAt(LEFT_OPEN, joined, key.end);
  });
}

function readValueOf(line: Line, name: string, range: Position): void {
  const { text } = line;
  const secrecy = judgeInPlace(line, name, range);
  if (!secrecy) return;
  const key: Key = { start: range.start, end: range.end, name, secrecy };
  if (isAt(LEFT_OPEN, text, key.end)) followForm(line, key);
  const form = FORMS.find((row) => fits(row, text, key));
  form?.read(line, skip(form.after, text, key.end), { ...key, secrecy: form.secrecy ?? secrecy });
}

/** Reads the key that holds this mark, and its value. */
export function readKey(line: Line, mark: number): void {
  const { text } = line;
  const start = skip(/-*/y, text, skipBack(/(?<=([\w.%-]*))/y, text, mark));
  const end = skip(/[\w.%-]*/y, text, mark);
  // The rest of the word holds no new key, but `valkey-cli` is also a client.
  line.cursor = text.endsWith("-cli", end) ? end - "-cli".length : end;
  const first = skipBack(OWNER_BEFORE_KEY, text, start);
  readValueOf(line, decodeKey(text.slice(first, end)), { start: first, end });
}

export function readQuotedKey(line: Line, { start, end }: Position): void {
  const name = line.text.slice(start, end);
  if (!QUOTED_KEY.test(name)) return;
  const key = name.replace(/^-+/, "");
  readValueOf(line, key, { start: end - key.length, end });
}
