import type { SslMode } from "@x/sslmode";
import { percentEncode } from "@x/uri-core";
import { fail } from "@x/uri-core/internal";
import type { Pair, Reader, Writer } from "../dialect.ts";
import { readHosts, search, toHost } from "../hosts.ts";
import { weakest } from "../modes.ts";
import { choose, collect, decodeForm, readQuery, toPairs, writeQuery } from "../properties.ts";
import type { KeyRules, Properties } from "../properties.ts";
import type { JdbcHost } from "../types.ts";
import { mapEntries, readKeyed, writeEntry } from "./address-list.ts";

const RULES: KeyRules = {
  keys: [
    ...["user", "password", "host", "port", "dbname", "sslMode", "useSSL", "requireSSL"],
    ...["verifyServerCertificate", "connectTimeout", "password1", "password2", "password3"],
  ],
  anyCase: /^(user|password|host|port|dbname)$/i,
  foreign: { username: "user", ssl: "sslMode" },
};

const MODES: Record<string, SslMode> = {
  disabled: "disable",
  preferred: "prefer",
  required: "require",
  verify_ca: "verify-ca",
  verify_identity: "verify-full",
};

type Settings = Partial<Properties>;

function findMode(get: (key: string) => string | undefined): SslMode {
  const isOn = (key: string, fallback: string): boolean =>
    choose(key, get(key) ?? fallback, { true: true, false: false, yes: true, no: false });
  const sslMode = get("sslMode");
  if (sslMode !== undefined) return choose("sslMode", sslMode, MODES);
  if (!isOn("useSSL", "true")) return "disable";
  if (isOn("verifyServerCertificate", "false")) return "verify-ca";
  return isOn("requireSSL", "false") ? "require" : "prefer";
}

function decode(part: string, offset: number, label?: string): string {
  return decodeForm(part.trim(), offset, label);
}

/** The settings of each host that an entry names: one host, or a group such as `u:p@[a,b]`. */
function readEntry(text: string, entry: string, start: number): Pair[][] {
  const [userinfo = "", user = "", password] = /^([^@:(]*)(?::([^@]*))?@/.exec(entry) ?? [];
  const credentials = toPairs({
    user: decode(user, start, "User name") || undefined,
    password: password && decode(password, start + user.length + 1, "Password"),
  });
  const readOne = (one: string, from: number): Pair[][] => {
    const keyed = readKeyed(one)?.map(([key, value]): Pair => [key, decode(value, from)]);
    if (keyed) return [[...credentials, ...keyed]];
    const end = from + one.trimEnd().length;
    return readHosts(text, end - one.trim().length, end).map(({ host, port }) => [
      ...credentials,
      ...toPairs({ host: one.trim() ? host : undefined, port: port?.toString() }),
    ]);
  };
  const rest = entry.slice(userinfo.length);
  start += userinfo.length;
  return /^\[(?![\da-f]*:[\da-f]*:).*]$/i.test(rest)
    ? mapEntries(rest.slice(1, -1), start + 1, readOne)
    : readOne(rest, start);
}

/** The driver has no way to tell where a raw password ends, and would read on regardless. */
function rejectStrayAt(list: string, outside: string): void {
  if (/@[^,@]*@/.test(list) || (list.includes(":") && outside.includes("@"))) {
    fail(
      "AMBIGUOUS_CREDENTIALS",
      "Cannot tell which @ ends the password",
      "Percent-encode the password, and write any other @ as %40",
    );
  }
}

/** A host with its own settings, less the credentials that it shares with the first host. */
function toOwnHost({ host, port, ...own }: Settings, first: Settings): JdbcHost {
  const pairs = toPairs(own).filter(
    ([key, value]) => !/^(user|password)$/.test(key) || value !== first[key],
  );
  return { ...toHost(host, port), ...(pairs[0] && { properties: Object.fromEntries(pairs) }) };
}

export const mysqlReader: Reader = {
  prefix: /^jdbc:mysql(?:(?:\+(?=srv)|:(?!srv))(srv|(?:srv:)?(?:loadbalance|replication)))?:\/\//,
  form: "jdbc:mysql://host:port/database",
  read(whole, start, warn) {
    const text = whole.slice(0, search(whole, /#/g, start));
    const slash = search(text, /[/?]/g, start);
    const query = search(text, /\?/g, slash);
    const list = text.slice(start, slash);
    const pairs = readQuery(text, query + 1, decode).map(([key, value]): Pair => [
      key.trim(),
      value,
    ]);
    const keys = pairs.map(([key]) => key).join("");
    rejectStrayAt(list, keys + whole.slice(slash, text[query] ? query : undefined));
    if (/[^\w.%\s-]/.test(keys)) {
      fail(
        "PARSE_ERROR",
        "A property is not key=value",
        "Write &amp; as &, and a literal & as %26",
      );
    }
    if (text !== whole) {
      warn?.({
        reason: "IGNORED_PARAMETER",
        message: "The driver ignores what follows a #",
        hint: "Write a literal # as %23",
      });
    }

    const { user, password, host, port, dbname, ...properties } = collect(pairs, RULES, warn);
    const entries = mapEntries(list, start, (entry, from) => readEntry(text, entry, from));
    const owns = entries.map((own): Settings => ({
      user,
      password,
      host,
      port,
      ...collect(own, RULES, warn),
    }));
    const [first = {}] = owns;
    return {
      hosts: owns.map((own) => toOwnHost(own, first)),
      database:
        (dbname ?? decode(text.slice(slash + 1, query), slash + 1, "Database")) || undefined,
      user: first.user,
      password: first.password,
      sslMode: weakest(owns.map((own) => findMode((key) => own[key] ?? properties[key]))),
      properties,
    };
  },
};

export const mysqlWriter: Writer = {
  name: "MySQL's driver",
  modes: {
    disable: { sslMode: "DISABLED" },
    prefer: { sslMode: "PREFERRED" },
    require: { sslMode: "REQUIRED" },
    "verify-ca": { sslMode: "VERIFY_CA" },
    "verify-full": { sslMode: "VERIFY_IDENTITY" },
  },
  modeSettings: /^(sslMode|useSSL|requireSSL|verifyServerCertificate)=/,
  write({ variant, hosts, database, user, password, properties }) {
    const kind = variant ? (variant.startsWith("srv") ? "+" : ":") + variant : "";
    const list = hosts.map((host) => writeEntry(host, percentEncode)).join() || "localhost";
    const path = database ? `/${percentEncode(database)}` : "";
    // Credentials in the query hold for every host; those before an @ only for one.
    const pairs = [...toPairs({ user, password }), ...toPairs(properties)];
    return `jdbc:mysql${kind}://${list}${path}${writeQuery(pairs, percentEncode)}`;
  },
};
