import { fail } from "@x/uri-core/internal";
import type { Reader, Writer } from "../dialect.ts";
import { readHosts, rejectUserinfo, search, writeHost } from "../hosts.ts";
import { lookUp, toPairs, type Properties } from "../properties.ts";

/** Reads `;KEY=value` pairs, in which a backslash escapes the next character. */
function readSettings(text: string): Properties {
  const settings: Properties = {};
  for (const escaped of text.match(/(?:\\.|[^;])+/gs) ?? []) {
    const [, name = "", value = ""] =
      /^([^=]+)=(.*)/s.exec(escaped.replace(/\\(.)/gs, "$1")) ??
      fail("PARSE_ERROR", "A property is not key=value", "Write a literal ; as \\;");
    const key = name.toUpperCase();
    if ((lookUp(settings, key) ?? value) !== value) {
      fail("CONFLICTING_PARAMETERS", "A property has two values");
    }
    settings[key] = value;
  }
  return settings;
}

export const h2Reader: Reader = {
  prefix: /^jdbc:h2:(?:(mem|tcp|ssl):|file:)?/,
  form: "jdbc:h2:./path",
  read(text, start, _warn, variant) {
    const end = search(text, /;/g, start);
    const remote = variant === "tcp" || variant === "ssl";
    if (remote && text.startsWith("//", start)) start += 2;
    const slash = remote ? search(text, /[/;]/g, start) : start - 1;
    rejectUserinfo(text, start, slash);
    const hosts = remote ? readHosts(text, start, slash) : [];
    const database = text.slice(slash + 1, end);
    if (remote ? !database : !variant && !/^[~/\\]|[.:][/\\]|^\w\w+:/.test(database)) {
      fail("PARSE_ERROR", "The path is missing or implicitly relative", "Start it with ./ or ~/");
    }
    const { USER, PASSWORD, ...properties } = readSettings(text.slice(end));
    return {
      hosts,
      database: database || undefined,
      user: USER?.toUpperCase(),
      password: PASSWORD,
      // H2 does not compare the certificate's name, and may use a cipher that has none.
      sslMode: variant === "ssl" ? "require" : "disable",
      properties,
    };
  },
};

export const h2Writer: Writer = {
  name: "H2's driver",
  modes: { disable: {}, require: {} },
  normalize: (value) => ({
    ...value,
    variant: value.variant ?? (value.hosts[0] && (value.sslMode === "require" ? "ssl" : "tcp")),
    user: value.user?.toUpperCase(),
  }),
  write({ variant, hosts, database = "", user, password, properties }) {
    const server = hosts[0] ? `//${hosts.map(writeHost).join()}/` : "";
    const pairs = [...toPairs({ USER: user, PASSWORD: password }), ...toPairs(properties)];
    const tail = pairs.map(([key, value]) => `;${key}=${value.replace(/[;\\]/g, "\\$&")}`).join("");
    // White space at the very end would be lost to whatever trims the URL.
    const end = /\s$/.test(tail) ? ";" : "";
    return `jdbc:h2:${variant ? `${variant}:` : ""}${server}${database}${tail}${end}`;
  },
};
