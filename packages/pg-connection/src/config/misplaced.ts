// Strings that are well formed, but have a part where libpq would take it for another.
import { fail } from "@x/uri-core/internal";
import type { Conninfo } from "../conninfo/record.ts";
import { warn, type Draft } from "./draft.ts";
import { findKeywordMeant } from "./other-keys.ts";

/** A host, perhaps a port, and a pair, all before the `@`: `postgres://db:5432?user=me@corp`. */
const PAIR_BEFORE_AT = /^\W*[\w+-]+:\/\/[^/@:?;]*(:\d+)?[?;]([^/@:=]*)=[^/@]*@/;

/** libpq takes all before that `@` for credentials, and the rest of the value for the host. */
export function rejectQueryAsCredentials(text: string): void {
  const [, port, key] = PAIR_BEFORE_AT.exec(text) ?? [];
  // With a port and no known key, as in `app:12?a=b@db`, it is more likely a password.
  if (key === undefined || (port && !findKeywordMeant(key))) return;
  const message = "An @ in the query is taken for the end of a user name";
  fail("AMBIGUOUS_CREDENTIALS", message, "Write it as %40, or put a / before the ?");
}

/** Where sockets are kept: `cloudsql/project:region:instance/shop`, `var/run/postgresql`. */
const SOCKET_FOLDER = /^\/?(cloudsql|alloydb|var|run|tmp|private)\//;

export function rejectSocketAsDatabase(
  { host = "localhost", dbname = "" }: Conninfo,
  text: string,
): void {
  // A real name with a slash has it encoded, or stands after dbname=.
  const isRawPath = text.includes(`/${dbname}`);
  if (host !== "localhost" || !isRawPath || !SOCKET_FOLDER.test(dbname)) return;
  const hint = "Write the folder as a parameter: postgresql://user@/database?host=/folder";
  fail("PARSE_ERROR", "A socket's folder stands where the database is due", hint);
}

/** `db.example.com` or `localhost` alone, which psql takes for a database on the default host. */
const LONE_HOST = /^["'\s]*(localhost|[\w-]+(\.[\w-]+)+)["'\s]*$/;

export function warnOfLoneHost(draft: Draft, text: string): void {
  if (!LONE_HOST.test(text)) return;
  const hint = "If it is a host, start it with postgresql://";
  warn(draft, "DOUBTFUL_VALUE", "The text is taken for a database on the default host", hint);
}
