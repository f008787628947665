import {
  assertObject,
  assertString,
  assertWellFormed,
  checkInput,
  fail,
  readPasted,
  toPairs,
} from "@x/uri-core/shared";
import { ADO, readPairs } from "./scan.ts";

/** Matches a value that reads back equal only in quotes. Braces are quotes to node-mssql. */
const NEEDS_QUOTES = /^$|^\{|[\s\p{Cc};="']/u;
/** Matches a key that would not read back. The first one's quote could pass for a pasted one. */
const UNWRITABLE_KEY = /^$|^[\s;"']|\s$|\p{Cc}/u;

/**
 * Reads `key=value;…` as .NET's `DbConnectionStringBuilder` does, for any provider. Keys come in
 * lower case, the last of a kind wins, and `key=` removes one.
 *
 * @example
 * parseAdoPairs('AccountName=shop; AccountKey="a;b=="'); // { accountname: "shop", accountkey: "a;b==" }
 */
export function parseAdoPairs(text: string): Record<string, string> {
  return readPasted(text, "Connection string", (unwrapped) => {
    const values = new Map<string, string>();
    for (const { key, value } of readPairs(unwrapped, ADO)) {
      if (value === undefined) values.delete(key);
      else values.set(key, value);
    }
    return Object.fromEntries(values);
  });
}

function writeKey(key: string): string {
  if (UNWRITABLE_KEY.test(key)) {
    fail(
      "INVALID_VALUE",
      "A key is empty, starts with ; or a quote, or has outer space or a control character",
    );
  }
  return key.replaceAll("=", "==");
}

function writeValue(value: string): string {
  assertString(value, "Each value");
  assertWellFormed(value, "A value");
  if (!NEEDS_QUOTES.test(value)) return value;
  if (value.includes('"') && !value.includes("'")) return `'${value}'`;
  return `"${value.replaceAll('"', '""')}"`;
}

/**
 * Writes `key=value;…` that .NET reads back equal, whatever the values hold. A key whose value is
 * `undefined` is left out.
 *
 * @example
 * formatAdoPairs({ Server: "db.example.com", Password: "a;b" }); // 'Server=db.example.com;Password="a;b"'
 */
export function formatAdoPairs(record: Readonly<Record<string, string | undefined>>): string {
  assertObject(record, "The record");
  const pairs = toPairs(record);
  if (new Set(pairs.map(([key]) => key.toLowerCase())).size < pairs.length) {
    fail("CONFLICTING_PARAMETERS", "Two keys differ only in letter case", "Keep one of the two");
  }
  const text = pairs.map(([key, value]) => `${writeKey(key)}=${writeValue(value)}`).join(";");
  checkInput(text, "Connection string");
  return text;
}
