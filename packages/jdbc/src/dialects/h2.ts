import { fail, lookUp, toPairs, writeHost } from "@x/uri-core/shared";
import { readHosts, rejectUserinfo } from "../syntax/hosts.ts";
import { guardEnd } from "../syntax/pairs.ts";
import { search } from "../syntax/search.ts";
import type { Jdbc, Properties } from "../types.ts";
import { writePrefix, type Reader, type Writer } from "./dialect.ts";

type Location = Pick<Jdbc, "hosts" | "database">;

/** Up to the next `;` that no backslash escapes. */
const SETTING = /(?:\\.|[^;])+/gs;
/** A path that says where it starts: `~/a`, `/a`, `./a`, `C:/a`, or a file system's `zip:a`. */
const ANCHORED_PATH = /^[~/\\]|[.:][/\\]|^\w\w+:/;

function rejectPath(): never {
  fail("PARSE_ERROR", "The path is missing or implicitly relative", "Start it with ./ or ~/");
}

/** Reads `[//]hosts/path`. */
function readServer(text: string, from: number, end: number): Location {
  const start = text.startsWith("//", from) ? from + 2 : from;
  const slash = search(text, /[/;]/g, start);
  rejectUserinfo(text, start, slash);
  const hosts = readHosts(text, start, slash);
  return { hosts, database: text.slice(slash + 1, end) || rejectPath() };
}

function readLocation(text: string, start: number, end: number, variant?: string): Location {
  if (variant === "tcp" || variant === "ssl") return readServer(text, start, end);
  const path = text.slice(start, end);
  if (variant !== "mem" && !ANCHORED_PATH.test(path)) rejectPath();
  return { hosts: [], database: path || undefined };
}

/** Reads `;KEY=value` pairs, in which a backslash escapes the next character. */
function readSettings(text: string): Properties {
  const settings: Properties = {};
  for (const escaped of text.match(SETTING) ?? []) {
    const [, name = "", value = ""] =
      /^([^=]+)=(.*)/s.exec(escaped.replace(/\\(.)/gs, "$1")) ??
      fail("PARSE_ERROR", "A property is not key=value", "Write a literal ; as \\;");
    const key = name.toUpperCase();
    const earlier = lookUp(settings, key);
    if (earlier !== undefined && earlier !== value) {
      fail("CONFLICTING_PARAMETERS", "A property has two values");
    }
    settings[key] = value;
  }
  return settings;
}

export const h2Reader: Reader = {
  prefixes: [/^jdbc:h2:(mem|tcp|ssl):/, /^jdbc:h2:(?:file:)?/],
  form: "jdbc:h2:./path",
  read(text, start, _warn, variant) {
    const end = search(text, /;/g, start);
    const location = readLocation(text, start, end, variant);
    const { USER, PASSWORD, ...properties } = readSettings(text.slice(end));
    return {
      ...location,
      user: USER?.toUpperCase(),
      password: PASSWORD,
      // H2 does not compare the certificate's name, and may use a cipher that has none.
      sslMode: variant === "ssl" ? "require" : "disable",
      properties,
    };
  },
};

function chooseVariant({ hosts, sslMode }: Jdbc): string | undefined {
  if (hosts.length === 0) return undefined;
  return sslMode === "require" ? "ssl" : "tcp";
}

export const h2Writer: Writer = {
  name: "H2's driver",
  // The variant selects the mode, and no property does.
  selectMode: (mode) => (mode === "disable" || mode === "require" ? {} : undefined),
  normalize: (value) => ({
    ...value,
    variant: value.variant ?? chooseVariant(value),
    user: value.user?.toUpperCase(),
  }),
  write({ variant, hosts, database = "", user, password, properties }) {
    const server = hosts.length > 0 ? `//${hosts.map(writeHost).join()}/` : "";
    const pairs = [...toPairs({ USER: user, PASSWORD: password }), ...toPairs(properties)];
    const settings = pairs.map(([key, value]) => `;${key}=${value.replace(/[;\\]/g, "\\$&")}`);
    return writePrefix("h2", variant) + server + database + guardEnd(settings.join(""), ";");
  },
};
