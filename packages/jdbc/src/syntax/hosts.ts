import { fail, splitHosts, toHost } from "@x/uri-core/shared";
import type { JdbcHost } from "../types.ts";

const EMPTY_ENTRY = /^,|,,|,$/;

/** Reads `a:1,[::1]:2,c`, which lies from `from` to `limit`. */
export function readHosts(text: string, from: number, limit: number): JdbcHost[] {
  if (EMPTY_ENTRY.test(text.slice(from, limit))) fail("PARSE_ERROR", "Host is missing");
  return splitHosts(text, from, limit).map(({ start, middle, end }) => {
    const port = end > middle ? text.slice(middle + 1, end) : undefined;
    return toHost(text.slice(start, middle), port, { start, end });
  });
}

/** For the drivers that have no `user:password@host`. */
export function rejectUserinfo(text: string, start: number, end: number): void {
  if (text.slice(start, end).includes("@")) {
    fail(
      "PARSE_ERROR",
      "This driver takes no user:password@ before the host",
      "Give user= and password= as properties",
    );
  }
}
