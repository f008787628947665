import type { SslMode } from "@x/sslmode";
import { fail } from "@x/uri-core/internal";
import type { Pair, Reader, Writer } from "../dialect.ts";
import { rejectUserinfo, search, toHost, writeHost } from "../hosts.ts";
import { choose, collect, toPairs, type KeyRules, type Properties } from "../properties.ts";

const FORM = "jdbc:sqlserver://host\\instance:port;databaseName=name";

const KEYS = [
  ...["user", "password", "databaseName", "serverName", "portNumber", "instanceName", "encrypt"],
  ...["trustServerCertificate", "hostNameInCertificate", "integratedSecurity"],
];

const SYNONYMS = {
  database: "databaseName",
  username: "user",
  server: "serverName",
  port: "portNumber",
};

/** ADO.NET's names, which Prisma takes and Microsoft's JDBC driver drops. */
const ADO_NAMES = {
  "initial catalog": "databaseName",
  "user id": "user",
  uid: "user",
  pwd: "password",
};

export function chooseRules(prisma: boolean): KeyRules {
  const synonyms = prisma ? { ...SYNONYMS, ...ADO_NAMES } : SYNONYMS;
  return { keys: KEYS, anyCase: /^/, synonyms, foreign: ADO_NAMES };
}

/** `key={value}`, in which `}}` is `}`, or `key=value`. */
const PAIR = /([^=;]+)=(?: *\{((?:[^}]|}})*)} *|([^;{]*))(?:;|$)/y;
/** Prisma also takes braces around any part of a value, and there the first `}` closes them. */
const PRISMA_PAIR = /([^=;]+)=()((?:[^;{]|\{[^}]*})*)(?:;|$)/y;

/** The pairs from `start` on, as they are spelt. */
export function readPairs(text: string, start: number, prisma: boolean, pattern = PAIR): Pair[] {
  const pairs: Pair[] = [];
  for (let at = start; (at = search(text, /[^;\s]/g, at)) < text.length; at = pattern.lastIndex) {
    pattern.lastIndex = at;
    const [, key, braced = "", bare] = pattern.exec(text) ?? [];
    if (!key) {
      if (prisma) return readPairs(text, start, false, PRISMA_PAIR);
      fail(
        "PARSE_ERROR",
        "A property is not key=value",
        "Put a value that has ; or { in braces, and double each } in it",
        { start: at, end: search(text, /;/g, at) },
      );
    }
    const value = bare?.trim().replace(/\{([^}]*)}/g, "$1") ?? braced.replaceAll("}}", "}");
    pairs.push([key.trim(), value]);
  }
  return pairs;
}

function findMode(properties: Properties, prisma: boolean): SslMode {
  const { encrypt = "true", trustServerCertificate: trust = "false" } = properties;
  const trusted = choose("trustServerCertificate", trust, { true: true, false: false });
  const on: SslMode = trusted ? "require" : "verify-full";
  // With encrypt=false the login is encrypted, and the rest if the server insists.
  const off: SslMode = "allow";
  if (prisma && !/^(true|false|DANGER_PLAINTEXT)$/.test(encrypt)) {
    fail("INVALID_SSLMODE", "Prisma may read this value of encrypt as off", "Write true or false");
  }
  if (prisma && encrypt[0] === "D") return "disable";
  const modes = { true: on, false: off, mandatory: on, optional: off, no: off };
  return choose<SslMode>("encrypt", encrypt, { ...modes, strict: "verify-full" });
}

/** The name, the instance and the port of `host\instance:port`. */
function splitAuthority(text: string, start: number, end: number): (string | undefined)[] {
  rejectUserinfo(text, start, end);
  const authority = text.slice(start, end);
  if (/[/?,=]/.test(authority)) {
    const reason = /[:,]/.test(authority) ? "INVALID_PORT" : "PARSE_ERROR";
    fail(reason, "Only ;key=value may follow the host and port", `Write ${FORM}`, { start, end });
  }
  const parts = /^(\[.*]|[^\\:]*)(?:\\([^:]*))?(?::(.*))?$/s.exec(authority) ?? [];
  return parts.slice(1).map((part?: string) => part?.trim());
}

export const sqlserverReader: Reader = {
  prefix: /^(?:jdbc:)?sqlserver:\/\//,
  form: FORM,
  read(text, start, warn) {
    const prisma = text[0] === "s";
    const end = search(text, /;/g, start);
    const [name = "", named, port] = splitAuthority(text, start, end);
    if (!prisma && name[0] === "[") {
      fail("PARSE_ERROR", "Host is in brackets", "Write ;serverName=::1");
    }
    const pairs = readPairs(text, end, prisma);
    const { user, password, databaseName, serverName, portNumber, instanceName, ...properties } =
      collect(pairs, chooseRules(prisma), warn);
    const [host, instance = instanceName ?? named] = (serverName ?? name).split("\\");
    return {
      variant: prisma ? "prisma" : undefined,
      hosts: [toHost(host, portNumber ?? port, { start, end })],
      database: databaseName || undefined,
      user,
      password,
      instance: instance || undefined,
      sslMode: findMode(properties, prisma),
      properties,
    };
  },
};

function writeValue(value: string, prisma: boolean): string {
  const bare = prisma ? /^[^;{:=\\/[\]]*$/ : /^[^;{]*$/;
  if (bare.test(value) && !/^[\s\0- ]|[\s\0- ]$/.test(value)) return value;
  if (prisma && value.includes("}")) {
    fail("INVALID_VALUE", "Prisma has no way to write } in a value that needs braces");
  }
  return `{${value.replaceAll("}", "}}")}}`;
}

export const sqlserverWriter: Writer = {
  name: "SQL Server's driver",
  modes: {
    allow: { encrypt: "false" },
    require: { encrypt: "true", trustServerCertificate: "true" },
    "verify-full": { encrypt: "true" },
  },
  modeSettings: /^(encrypt|trustServerCertificate)=/i,
  write({ variant, hosts, database, user, password, instance, properties }) {
    if (hosts.length > 1) {
      fail(
        "INVALID_VALUE",
        "SQL Server's driver takes one host",
        "Give another as failoverPartner",
      );
    }
    const prisma = variant === "prisma";
    const { host, port } = hosts[0] ?? toHost();
    const apart = host.includes(":") && !prisma;
    // The driver puts an instance name that stands in the authority in lower case.
    const named = prisma && instance ? `\\${instance}` : "";
    const authority = apart ? "" : writeHost({ host }) + named + (port ? `:${port}` : "");
    const pairs = toPairs({
      ...(apart && { serverName: host, portNumber: port?.toString() }),
      ...(prisma ? { database } : { instanceName: instance, databaseName: database }),
      user,
      password,
    });
    const tail = [...pairs, ...toPairs(properties)].map(
      ([key, value]) => `;${key}=${writeValue(value, prisma)}`,
    );
    return `${prisma ? "" : "jdbc:"}sqlserver://${authority}${tail.join("")}`;
  },
};
