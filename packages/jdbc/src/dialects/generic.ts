import type { Pair, Writer } from "../dialect.ts";
import { readHosts, search, writeHost } from "../hosts.ts";
import { collect, toPairs } from "../properties.ts";
import type { Jdbc } from "../types.ts";

/**
 * Reads `jdbc:name[:variant]://[user:password@]hosts[/database]` or `jdbc:name:database`, followed
 * by `?a=1&b=2`, `;a=1;b=2` or Db2's `:a=1;b=2`. Nothing is decoded, since drivers differ.
 */
export function readGeneric(text: string, dialect: string): Jdbc {
  let start = dialect.length + 6;
  const [head, variant, user, password] =
    /^(?:([\w:+.-]+):)?\/\/(?:([^/?;:@]*)(?::([^/?;]*))?@)?/.exec(text.slice(start)) ?? [];
  start += head?.length ?? 0;
  const end = search(text, /[?;]|:\w+=/g, start);
  const slash = head ? Math.min(search(text, /\//g, start), end) : start - 1;
  const separator = text[end] as Jdbc["separator"];
  const pairs = text
    .slice(end + 1)
    .split(separator === "?" ? "&" : ";")
    .filter(Boolean)
    .map((pair): Pair => [pair.split("=", 1).join(), pair.replace(/^[^=]*=?/, "")]);
  const all = collect(pairs, { keys: ["user", "password"], anyCase: /^/ });
  const { user: ownUser = user, password: ownPassword = password, ...properties } = all;
  return {
    dialect,
    variant,
    hosts: slash > start ? readHosts(text, start, slash) : [],
    database: text.slice(head && slash === start ? slash - 2 : slash + 1, end) || undefined,
    user: ownUser,
    password: ownPassword,
    separator,
    properties,
  };
}

export const genericWriter: Writer = {
  name: "A driver without a dialect of its own",
  modes: {},
  write({ dialect, variant, hosts, database = "", user, password, separator = "?", properties }) {
    const pairs = [...toPairs({ user, password }), ...toPairs(properties)];
    const list = pairs.map((pair) => pair.join("=")).join(separator === "?" ? "&" : ";");
    // Db2 wants a semicolon after the last pair too.
    const tail = list && separator + list + (separator === ":" ? ";" : "");
    const server = hosts[0] ? `//${hosts.map(writeHost).join()}${database && "/"}` : "";
    return `jdbc:${dialect}:${variant ? `${variant}:` : ""}${server}${database}${tail}`;
  },
};
