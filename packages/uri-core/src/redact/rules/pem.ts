// The body of a PEM private key. Its first and last lines stay, to show what was there.
import type { Position } from "../../error.ts";
import type { Line, Sequel } from "../line.ts";
import { isAt, skip } from "../match.ts";

/** In a URL its spaces are `+` or `%20`. */
const HEADER = /-----BEGIN[A-Z\d +%]{1,30}PRIVATE(?: |\+|%20)KEY(?: BLOCK)?-----/g;

/** What stands for a line end when a key is on one line. */
const LINE_ENDS = /(?:[ \t]|\\{1,8}[nr]|\\u000[ad]|%0[ad]|%20|%5C[nr]){0,64}/iy;

/** Base64 or the headers of an encrypted key, and not a word of a sentence or a path. */
const BODY_START = /Proc-Type|(?![a-z]+\b|\/)[\w+/%]{8}/y;
const BODY_PIECE = /[\w+/=:,-]|%[\da-f]{2}|\\+(?:\/|u00[\da-f]{2})/iy;
const BODY_END = /-----|(?<= |\\n)[a-z]+(?![\w+/=]|(?: |\\+n)-----END)/y;

/** A run of base64. Other escapes are matched too, so that no run starts inside one. */
const RUN_OR_ESCAPE = /((?:[a-z\d+/=]|\\\/|\\u00(?:2b|3d)){1,4096})|\\(?:u.{4}|.)/gi;

const WORD_OR_HASH = /^(?:[A-Z][a-z]+|[a-z\d]+)$/;

/** Writers wrap a key at 64 characters or more. */
const FULL_LINE = 60;

/** Other lines may come between those of a key. After this many in a row, it was cut short. */
const MAX_OTHER_LINES = 4;

/** The end of the body that starts here, on the header's own line. */
function findBodyEnd(text: string, start: number): number {
  let end = start;
  for (;;) {
    const piece = skip(LINE_ENDS, text, end);
    if (isAt(BODY_END, text, piece) || !isAt(BODY_PIECE, text, piece)) return end;
    end = skip(BODY_PIECE, text, piece);
  }
}

/** A full line of base64 counts anywhere. A shorter one must end the line, and start in its place. */
function isBody(text: string, { start, end }: Position, column: number): boolean {
  const run = text.slice(start, end);
  if (WORD_OR_HASH.test(run)) return false;
  if (run.length >= FULL_LINE) return true;
  const isInPlace = start === column || isAt(/(?<=^\s*)/y, text, start);
  return isInPlace && isAt(/\s*$|\\[nr]|["'](?!:)/y, text, end);
}

/** The base64 on a later line, which a logger may have given a prefix or put into JSON. */
function findBodyLine(text: string, column: number): Position | undefined {
  for (const { 1: run, index: start } of text.matchAll(RUN_OR_ESCAPE)) {
    const range = { start, end: start + (run?.length ?? 0) };
    if (run && isBody(text, range, column)) return range;
  }
  return undefined;
}

function readLaterLines(headerColumn: number): Sequel {
  let column = headerColumn;
  let otherLines = 0;
  return ({ text, secrets }) => {
    const body = findBodyLine(text, column);
    if (body) secrets.push(body);
    column = body?.start ?? column;
    otherLines = body ? 0 : otherLines + 1;
    return !/-----(?:END|BEGIN)/.test(text) && otherLines <= MAX_OTHER_LINES;
  };
}

export function readPrivateKeys(line: Line): void {
  const { text } = line;
  if (!text.includes("-----BEGIN")) return;
  const lastFooter = text.lastIndexOf("-----END");
  for (const { 0: header, index } of text.matchAll(HEADER)) {
    const start = skip(LINE_ENDS, text, index + header.length);
    const end = isAt(BODY_START, text, start) ? findBodyEnd(text, start) : start;
    line.secrets.push({ start, end });
    if (lastFooter < index) line.sequels.set("private key", readLaterLines(index));
  }
}
