// Drivers without a dialect of their own. Nothing is decoded, since they differ.
import { lookUp, writeHost } from "@x/uri-core/shared";
import { readHosts } from "../syntax/hosts.ts";
import { keepLast, type KeyRules } from "../syntax/keys.ts";
import { listSettings, splitPair } from "../syntax/pairs.ts";
import { matchAt, search } from "../syntax/search.ts";
import type { Jdbc, Warn } from "../types.ts";
import { writePrefix, type Writer } from "./dialect.ts";

const RULES: KeyRules = { keys: ["user", "password"], anyCase: ["user", "password"] };

/** `[variant:]//[user[:password]@]`, which leads to the hosts. */
const SERVER_START = /(?:([\w:+.-]+):)?\/\/(?:([^/?;:@]*)(?::([^/?;]*))?@)?/y;
/** `?`, `;`, or Db2's `:` before a key. */
const SEPARATOR = /[?;]|:\w+=/g;

/** What stands between two pairs and after the last, by what stands before the first. */
const PUNCTUATION = {
  "?": { between: "&", after: "" },
  ";": { between: ";", after: "" },
  ":": { between: ";", after: ";" },
};

/** Reads `hosts[/database]`, which follows `//`. With no host, the slashes are part of a path. */
function readServer(text: string, start: number, end: number): Pick<Jdbc, "hosts" | "database"> {
  const slash = Math.min(search(text, /\//g, start), end);
  if (slash === start) return { hosts: [], database: text.slice(start - "//".length, end) };
  return { hosts: readHosts(text, start, slash), database: text.slice(slash + 1, end) };
}

/** Reads `jdbc:name[:variant]://[user:password@]hosts[/database]` or `jdbc:name:database`. */
export function readGeneric(text: string, dialect: string, warn?: Warn): Jdbc {
  const afterName = `jdbc:${dialect}:`.length;
  const [head = "", variant, user, password] = matchAt(text, SERVER_START, afterName) ?? [];
  const start = afterName + head.length;
  const end = search(text, SEPARATOR, start);
  const { hosts, database } = head
    ? readServer(text, start, end)
    : { hosts: [], database: text.slice(start, end) };

  const separator = text[end] as Jdbc["separator"];
  const pairs = text.slice(end + 1).split(PUNCTUATION[separator ?? "?"].between);
  const settings = keepLast(pairs.filter(Boolean).map(splitPair), RULES, warn);
  const { user: ownUser, password: ownPassword, ...properties } = settings;
  return {
    dialect,
    variant,
    hosts,
    database: database || undefined,
    user: ownUser ?? user,
    password: ownPassword ?? password,
    separator,
    properties,
  };
}

function writeSettings(value: Jdbc): string {
  const { separator = "?" } = value;
  const { between, after } = lookUp(PUNCTUATION, separator) ?? PUNCTUATION[";"];
  const pairs = listSettings(value).map((pair) => pair.join("="));
  return pairs.length > 0 ? separator + pairs.join(between) + after : "";
}

export const genericWriter: Writer = {
  name: "A driver without a dialect of its own",
  selectMode: () => undefined,
  write(value) {
    const { dialect, variant, hosts, database = "" } = value;
    const server = hosts.length > 0 ? `//${hosts.map(writeHost).join()}${database && "/"}` : "";
    return writePrefix(dialect, variant) + server + database + writeSettings(value);
  },
};
