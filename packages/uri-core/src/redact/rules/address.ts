import { isAt } from "../match.ts";

/** How sure it is that the text at some offset is a host, and not more of a password. */
export type Confidence = "unsure" | "likely" | "certain";

const ADDRESS = /(?:\[[\w:.%-]+\]|[\w.%~\xa1-\uffff-]+)(?::\d+)?/y;
const FIRST_PAIR = /;[\w ]{1,40}=|\?(?:u|[a-z]{3}\w{0,40})=/y;
const END_OF_WORD = /(?:[.,;)\]>]|(?<=\d):)?(?:[\s"'`?]|$)/y;
/** After a comma, the next URL's scheme has passed for one more host. */
const NEXT_URL = /(?:[;|]\w+|(?<=,\w+)):\/\//y;

/** The end of the `host:port` list that starts at `start`, whatever follows it; or -1. */
export function findHostListEnd(text: string, start: number): number {
  let end = -1;
  for (ADDRESS.lastIndex = start; ADDRESS.test(text); ADDRESS.lastIndex++) {
    end = ADDRESS.lastIndex;
    if (text[end] !== ",") break;
  }
  return end;
}

export function isHostName(name: string): boolean {
  return /\w\.\w|^localhost$/.test(name);
}

/** A port or a path makes a host certain. A dot makes it likely, as e-mail addresses have one too. */
export function judgeHost(text: string, start: number): Confidence {
  const end = findHostListEnd(text, start);
  if (end < 0) return text[start] === "[" || text[start] === "/" ? "certain" : "unsure";
  const hosts = text.slice(start, end);
  if (text[end] === "/" || /:\d/.test(hosts)) return "certain";
  return isHostName(hosts) ? "likely" : "unsure";
}

/** Whether a well-formed host list starts here and has a path or pairs after it. */
export function isWholeAddress(text: string, start: number): boolean {
  const end = text[start] === "/" ? start : findHostListEnd(text, start);
  return end >= 0 && (text[end] === "/" || isAt(FIRST_PAIR, text, end));
}

/** Whether what starts here is plainly a host, so that an `@` further on needs more evidence. */
export function isSettled(text: string, start: number): boolean {
  if (isWholeAddress(text, start)) return true;
  const end = findHostListEnd(text, start);
  if (end < 0 || judgeHost(text, start) === "unsure") return false;
  return isAt(END_OF_WORD, text, end) || isAt(NEXT_URL, text, end);
}
