// How to tell Go's form, apart from its reader, since colouring must work on text that does not parse.
import type { Position } from "@x/uri-core";

/** The network and its address, as in `@tcp(db:3306)/`. The driver wants the slash; people forget it. */
const NETWORK = /(^(tcp[46]?|unix)|:\/\/(tcp|unix)|@[\w-]*)\([^()]*\)([/?][^@]*)?$/;
/** No address, as in `app:secret@/shop` or `app@tcp/shop`. With a scheme, that is an ordinary DSN. */
const DEFAULT_ADDRESS = /^(?![\w+.:-]+:\/\/)[^:]*(:.*)?@(tcp|unix)?\/(?!\/)[^@]*$/s;

/** How other text starts, whose password may end as a Go DSN does. */
const OTHER_STARTS = [
  /^(jdbc|r2dbcs?):/i,
  /^[^:@]*[=\s]/, // host=db, DSN=app, psql app
  /^[^:@]*:\d+,\w+=/, // cache:6380,password=
];

export function isGo(text: string): boolean {
  if (OTHER_STARTS.some((start) => start.test(text))) return false;
  return NETWORK.test(text) || DEFAULT_ADDRESS.test(text);
}

/** From the user's `:` to the last `@` before the database. It may hold anything, line ends too. */
export function findGoPassword(input: string): Position | undefined {
  const text = input.trim().replace(/^["']|["']$/g, "");
  if (!isGo(text)) return undefined;
  const offset = input.indexOf(text);
  const start = text.indexOf(":", text.startsWith("mysql://") ? "mysql://".length : 0) + 1;
  const end = text.lastIndexOf("@", Math.max(text.lastIndexOf("/"), text.lastIndexOf("(")));
  return start > 0 && start < end ? { start: offset + start, end: offset + end } : undefined;
}
