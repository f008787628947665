import type { Position } from "../error.ts";
import { decode, INVISIBLE } from "./encodings.ts";
import { skip } from "./match.ts";

export interface Secret extends Position {
  /** For a number in JSON: what to put around the mask, so that the text stays JSON. */
  quote?: string | undefined;
}

/** Reads the next line for a secret that goes on there, and tells whether it wants one more. */
export type Sequel = (line: Line) => boolean;

/** What the lines of one text share. */
export interface Log {
  /** How many strings or encodings lie around it. */
  depth: number;
  /** The sequels that wait for the next line, by name. A later one replaces an earlier. */
  sequels: Map<string, Sequel>;
  /** The last `LOOK_BACK` characters before the line that is read. */
  above: string;
}

export const LOOK_BACK = 256;

/** A line while the rules read it. What a quoted string holds is read as lines of its own. */
export interface Line extends Log {
  /** Without its line end and its colour codes. */
  text: string;
  /** Whether it starts as a connection string does. In doubt, more of such a line is hidden. */
  isConnection: boolean;
  /** Marks and quotes before this offset have been dealt with. */
  cursor: number;
  secrets: Secret[];
}

export const MASK = "***";

/** Hides a range. No mark or quote in it means anything. */
export function hide(line: Line, secret: Secret): void {
  line.secrets.push(secret);
  line.cursor = Math.max(line.cursor, secret.end);
}

/** Hides the group `secret` of a sticky pattern with indices, and tells whether that fits here. */
export function hideCaptured(line: Line, at: number, pattern: RegExp): boolean {
  pattern.lastIndex = at;
  const range = pattern.exec(line.text)?.indices?.groups?.secret;
  if (range) hide(line, { start: range[0], end: range[1] });
  return range !== undefined;
}

/** Any scheme but those of the web, whose URLs fill logs and are seldom a connection's. */
const CONNECTION_URL = /^\s*(?:jdbc:|(?:redis|valkey)s?:\S*\?|(?!https?:|wss?:)[\w+.-]+:\/\/)/i;

const FIRST_PAIR = /^\s*(?:[A-Z]\w* ){0,3}[\w.]+ *=/;

/** Keys of libpq, ADO.NET and ODBC. Those that logs also use count only in the first place. */
const CONNECTION_KEYS = [
  /^\s*(?:port|user|user id|username|password|service|address|endpoint) *=/i,
  /(?:^|[\s;])(?:host|hostaddr|dbname|sslmode) *=/i,
  /(?:^|;) *(?:server|data source|database|initial catalog|accountname) *=/i,
  /(?:^|;) *(?:driver|dsn|provider|uid) *=/i,
];

export function startsAsConnection(text: string): boolean {
  if (CONNECTION_URL.test(text)) return true;
  return FIRST_PAIR.test(text) && CONNECTION_KEYS.some((key) => key.test(text));
}

/** What Docker Compose puts before each line: `web-1  |`. */
const PREFIX = /^[\w.-]{1,128} +\|/gm;

/** The offset after the prefix, if the line has one. */
export function skipPrefix({ text }: Line): number {
  return text.slice(0, LOOK_BACK).match(PREFIX)?.[0].length ?? 0;
}

/** The offset after the prefix and the indentation. */
export function findMargin(line: Line): number {
  return skip(/[ \t]*/y, line.text, skipPrefix(line));
}

/** What stands shortly before this offset, on this line and those above. */
export function findTextBefore({ text, above }: Line, at: number): string {
  const before = at > LOOK_BACK ? text.slice(at - LOOK_BACK, at) : above + text.slice(0, at);
  return decode(before, INVISIBLE).replace(PREFIX, "");
}
