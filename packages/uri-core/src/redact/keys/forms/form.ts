import type { ValueReader } from "../values.ts";
import type { Secrecy } from "../words.ts";

/** A way to write a key and its value. */
export interface Form {
  example: string;
  /** What must stand before the key. */
  before?: RegExp;
  /** All from the key's end to its value. */
  after: RegExp;
  /** Whether `after` may span line ends, each of which it sees as `\n`. */
  wraps?: true;
  /** The keys that the form is for, if not all. */
  keys?: RegExp;
  /** What the form makes of any key: one with harmless uses raises a doubt. */
  secrecy?: Secrecy;
  read: ValueReader;
}

/** The key is itself the value of `name`, `key` or the like. */
export const AFTER_NAME = /(?<=(?:name|key)["']? ?(?:[:=]|=>|>) ?["']?)/iy;

export const PASSWORD = /pass(?:word|wd|phrase)$/i;
