// A descriptor is a tree of lists and leaves: `(DESCRIPTION=(ADDRESS=(HOST=h)(PORT=1))(SDU=2))`.
import { chooseValue, fail, toHost } from "@x/uri-core/shared";
import { matchAt } from "../../syntax/search.ts";
import type { Properties } from "../../types.ts";
import type { Target } from "./target.ts";

const MAX_DEPTH = 64;

const ADDRESS_KEYWORDS = ["HOST", "PORT", "PROTOCOL"];
const IS_SECURE = { tcp: false, tcps: true, wss: true, sdp: false, ipc: false };

/** `(KEY=`, with another `(` to follow. */
const LIST_START = /\s*\(\s*([\w.]+)\s*=(?=\s*\()/y;
/** `(KEY=value)`. Quotes or a backslash protect a `(`, `)` or `#` in the value. */
const LEAF = /\s*\(\s*([\w.]+)\s*=(?![=,])((?:"[^"]*"|\\.|[^()"\\#])*)\)/y;
const LIST_END = /\s*\)/y;

interface Progress {
  /** The keywords of the lists that have not ended yet, outermost first. */
  open: string[];
  addresses: Properties[];
  leaves: Properties;
}

function startList({ open, addresses }: Progress, keyword: string): void {
  open.push(keyword);
  if (open.length > MAX_DEPTH)
    fail("PARSE_ERROR", `The descriptor is nested over ${MAX_DEPTH} deep`);
  if (keyword === "ADDRESS") addresses.push({});
}

function addLeaf({ open, addresses, leaves }: Progress, keyword: string, value: string): void {
  const isOfAddress = open.at(-1) === "ADDRESS" && ADDRESS_KEYWORDS.includes(keyword);
  const owner = (isOfAddress && addresses.at(-1)) || leaves;
  owner[keyword] = value.trim().replace(/^"([^"]*)"$/, "$1");
}

/** Takes in the start of a list, a leaf or the end of a list, and tells where the next one is. */
function readToken(text: string, start: number, progress: Progress): number {
  const [token, keyword, value] =
    matchAt(text, LIST_START, start) ??
    matchAt(text, LEAF, start) ??
    matchAt(text, LIST_END, start) ??
    fail("PARSE_ERROR", "The descriptor is not (KEY=value) in balanced parentheses", undefined, {
      start,
      end: text.length,
    });
  if (keyword === undefined) progress.open.pop();
  else if (value === undefined) startList(progress, keyword.toUpperCase());
  else addLeaf(progress, keyword.toUpperCase(), value);
  return start + token.length;
}

function isSecure({ PROTOCOL = "tcp" }: Properties): boolean {
  return chooseValue("PROTOCOL", PROTOCOL, IS_SECURE, "INVALID_VALUE");
}

/** Reads the descriptor that starts at `start`. */
export function readDescriptor(text: string, start: number): Target {
  const progress: Progress = { open: [], addresses: [], leaves: {} };
  let end = readToken(text, start, progress);
  while (progress.open.length > 0) end = readToken(text, end, progress);

  const { addresses, leaves } = progress;
  if (addresses.length === 0) fail("PARSE_ERROR", "The descriptor has no ADDRESS");
  return {
    hosts: addresses.map(({ HOST, PORT }) => toHost(HOST, PORT)),
    // Each protocol is checked, also after one that is not secure.
    secure: addresses.map(isSecure).every(Boolean),
    leaves,
    descriptor: text.slice(start, end),
    end,
  };
}
