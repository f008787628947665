import type { Position } from "../error.ts";

export interface Secret extends Position {
  /** For a number in JSON: a quote to copy around the mask, so that the text stays JSON. */
  quote?: Position;
}

/** Reads the next line for a secret that goes on there, and tells whether it wants one more. */
export type Sequel = (line: Line) => boolean;

/** A line while the rules read it. What a quoted string holds is read as lines of its own. */
export interface Line {
  /** Without its line end and its colour codes. */
  text: string;
  /** How many strings or encodings lie around it. */
  depth: number;
  /** Whether it starts as a connection string does. In doubt, more of such a line is hidden. */
  isConnection: boolean;
  /** Marks and quotes before this offset have been dealt with. */
  cursor: number;
  secrets: Secret[];
  /** The sequels that wait for the next line, by name. All lines of a text share them. */
  sequels: Map<string, Sequel>;
}

export const MASK = "***";

/** Hides a range. No mark or quote in it means anything. */
export function hide(line: Line, secret: Secret): void {
  line.secrets.push(secret);
  line.cursor = Math.max(line.cursor, secret.end);
}

/** Has the next lines read by `sequel`, unless an earlier one of this name is still at work. */
export function follow(line: Line, name: string, sequel: Sequel): void {
  if (!line.sequels.has(name)) line.sequels.set(name, sequel);
}

/** Any scheme but those of the web, whose URLs fill logs and are seldom a connection's. */
const CONNECTION_URL = /^\s*(?:jdbc:|(?!https?:|wss?:)[\w+.-]+:\/\/)/i;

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

/** The offset after the indentation, and after a prefix such as Docker Compose's `web-1  | `. */
export function findMargin({ text }: Line): number {
  return /^(?:[\w.-]+ +\|)?[ \t]*/.exec(text)?.[0].length ?? 0;
}
