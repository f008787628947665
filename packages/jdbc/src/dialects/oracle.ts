import { fail } from "@x/uri-core/internal";
import type { Pair, Reader, Writer } from "../dialect.ts";
import { readHosts, search, writeHost } from "../hosts.ts";
import { collect, toPairs, writeQuery, type KeyRules } from "../properties.ts";
import type { Jdbc } from "../types.ts";
import { isKeyword, readDescriptor, toKeyword, writeDescriptor } from "./oracle-descriptor.ts";
import type { Target } from "./oracle-descriptor.ts";

const FORM = "jdbc:oracle:thin:user/password@//host:port/service";

const RULES: KeyRules = { keys: ["user", "password", "ssl_server_dn_match"] };

const CREDENTIALS = /(?:("[^"]+"|[\w$#[\]]*)\/(?:"([^"]+)"|([\w$#!()]*)))?@\s*/y;
const SID = /^((?:\/\/)?)([^/]+:\d+):([\w$#.-]+)$/;
const EASY_CONNECT =
  /^((?:(tcps?):)?(?:\/\/)?)([^/]+)(?:\/([^/:]*)(?::(dedicated|shared|pooled))?(?:\/([^/:]+))?)?$/i;
/** A value in quotes may hold anything; a backslash escapes a quote or itself. */
const PROPERTY = /([^=&"\\]+)=((?:"(?:[^"\\]|\\["\\])*"|[^=&"\\])*)(?:&|$)/y;

/** Reads `host:port:SID`, or `[tcps:]//a,b:port/service[:server][/instance]`. */
function readShortForm(text: string, start: number, end: number): Target {
  const target = text.slice(start, end).trimEnd();
  const [, slashes = "", address, SID_NAME] = SID.exec(target) ?? [];
  const [, head = "", protocol, list = "", SERVICE_NAME, SERVER, INSTANCE_NAME] = address
    ? [target, slashes, "", address]
    : (EASY_CONNECT.exec(target) ??
      fail("PARSE_ERROR", "The target is malformed", `Write ${FORM}`));
  start += head.length;
  // Semicolons part address lists; a port also holds for the hosts before it in its list.
  const hosts = list.split(";").flatMap((group) => {
    const own = readHosts(text, start, start + group.length);
    start += group.length + 1;
    own.reduceRight((next, host) => (next.port && (host.port ??= next.port), host));
    return own;
  });
  const leaves = { SID: SID_NAME, SERVICE_NAME, SERVER, INSTANCE_NAME };
  const secure = protocol?.toLowerCase() === "tcps";
  return { hosts, secure, leaves: Object.fromEntries(toPairs(leaves)), end };
}

function readProperties(text: string, at: number): Pair[] {
  const pairs: Pair[] = [];
  for (PROPERTY.lastIndex = at; PROPERTY.lastIndex < text.length;) {
    const [, key = "", value = ""] =
      PROPERTY.exec(text) ??
      fail("PARSE_ERROR", "A property is not key=value", "Put a value that has & or = in quotes");
    // White space counts only inside quotes.
    const unquote = (_: string, quoted = ""): string => quoted.replace(/\\(.)/g, "$1");
    pairs.push([key.replace(/\s/g, ""), value.replace(/"((?:[^"\\]|\\.)*)"|\s/g, unquote).trim()]);
  }
  return pairs;
}

export const oracleReader: Reader = {
  prefix: /^jdbc:oracle:(?:thin|(oci8?)):/,
  form: FORM,
  read(text, start, warn) {
    CREDENTIALS.lastIndex = start;
    const [credentials, name, quoted, bare] =
      CREDENTIALS.exec(text) ??
      fail(
        "PARSE_ERROR",
        "The target does not follow @ or user/password@",
        "Put a password that has punctuation in double quotes",
      );
    start += credentials.length;
    const query = search(text, /\?/g, start);
    const rest = text.slice(start, query);
    const alias = /^([\w.-]+|ldaps?:\/\/.*)$/.test(rest) ? rest : undefined;
    const described = rest[0] === "(";
    if (!described && rest.includes("@")) {
      fail(
        "AMBIGUOUS_CREDENTIALS",
        "Cannot tell which @ ends the password",
        "Put it in double quotes",
      );
    }
    const { hosts, secure, leaves, end }: Target = described
      ? readDescriptor(text, start)
      : alias
        ? { hosts: [], secure: false, leaves: {}, end: query }
        : readShortForm(text, start, query);
    const tail = search(text, /\S/g, end);
    if (!"?".includes(text.charAt(tail))) fail("PARSE_ERROR", "Text follows the descriptor");

    const { SERVICE_NAME, SID, INSTANCE_NAME, ...keywords } = leaves;
    const { user, password, ...given } = collect(readProperties(text, tail + 1), RULES, warn);
    // Easy Connect spreads the load over its hosts, and checks the certificate's name.
    if (!described && hosts[1] && !given.LOAD_BALANCE) given.load_balance ??= "on";
    const match =
      keywords.SSL_SERVER_DN_MATCH ??
      given["oracle.net.ssl_server_dn_match"] ??
      given.ssl_server_dn_match ??
      `${!described}`;
    const verified = /^(true|yes|on)$/i.test(match) ? "verify-full" : "verify-ca";
    return {
      hosts,
      database: SERVICE_NAME?.trim() || undefined,
      user: name || user,
      password: (name && (quoted ?? bare)) || password,
      instance: INSTANCE_NAME,
      sid: SID,
      alias,
      descriptor: described ? text.slice(start, end) : undefined,
      sslMode: alias ? undefined : secure ? verified : "disable",
      properties: { ...keywords, ...given },
    };
  },
};

/** `user/password` as the driver takes it before the `@`, where that can be written. */
function writeCredentials({ user = "", password = "" }: Jdbc, hasQuery: boolean): string {
  // The driver looks for the query after the first @, even one in quotes.
  const confusing = password.includes("@") && (hasQuery || password.includes("?"));
  if (confusing || !/^("[^"@]+"|[\w$#[\]]+)$/.test(user) || !/^[^"]+$/.test(password)) return "";
  return `${user}/${/^\w+$/.test(password) ? password : `"${password}"`}`;
}

/** Easy Connect or `host:port:SID`, where every release of the driver reads one of them. */
function writeShortForm(value: Jdbc, secure: boolean): string | undefined {
  const { hosts, database = "", sid, instance, password, properties } = value;
  const { SERVER, ...others } = properties;
  const [first] = hosts;
  const keys = Object.keys(others);
  if (!first || keys.some(isKeyword)) return undefined;
  if (sid) {
    const plain = !secure && !hosts[1] && !database && !instance && !SERVER;
    return plain && /^[\w.-]+$/.test(first.host + sid) && !keys.map(toKeyword).some(isKeyword)
      ? `${first.host}:${first.port ?? 1521}:${sid}`
      : undefined;
  }
  const simple =
    // The driver looks for Easy Connect after the first @, even one in a password.
    !password?.includes("@") &&
    /^[a-z][\w.-]+$/i.test(database) &&
    /^([a-z]\w+)?$/i.test(instance ?? "") &&
    /^(dedicated|shared|pooled)?$/.test(SERVER ?? "") &&
    hosts.every(({ host }) => /^\w[\w.-]+$/.test(host));
  // Ahead of a comma the driver misreads a short port, and a host without one takes the next.
  const listed = hosts.every(({ port }, at) => (port ? port > 99 : !hosts[at + 1]?.port));
  if (!simple || (hosts[1] && !(listed && others.load_balance))) return undefined;
  const path = `/${database}${SERVER ? `:${SERVER}` : ""}${instance ? `/${instance}` : ""}`;
  return `${secure ? "tcps:" : ""}//${hosts.map(writeHost).join()}${path}`;
}

function writeValue(value: string): string {
  if (/^[\s\0- ]|[\s\0- ]$/.test(value)) {
    fail("INVALID_VALUE", "Oracle's driver would trim the white space around a value");
  }
  return /^[\w.:/-]+$/.test(value) ? value : `"${value.replace(/["\\]/g, "\\$&")}"`;
}

export const oracleWriter: Writer = {
  name: "Oracle's driver",
  modes: { disable: {}, "verify-ca": { ssl_server_dn_match: "false" }, "verify-full": {} },
  modeSettings: /^(oracle\.net\.)?ssl_server_dn_match=/i,
  defaultPort: 1521,
  write(value) {
    const { variant = "thin", alias, descriptor, user, password, sslMode, properties } = value;
    const secure = sslMode === "verify-ca" || sslMode === "verify-full";
    const short = descriptor === undefined ? (alias ?? writeShortForm(value, secure)) : undefined;
    const target = short ?? descriptor ?? writeDescriptor(value, secure);
    const { leaves } = descriptor === undefined ? { leaves: {} } : readDescriptor(descriptor, 0);
    const isInTarget = ([key]: Pair): boolean =>
      short ? key === "SERVER" : descriptor ? key in leaves : isKeyword(toKeyword(key));
    const settings = toPairs(properties).filter((pair) => !isInTarget(pair));
    const credentials = writeCredentials(value, settings.length > 0);
    const pairs = [...(credentials ? [] : toPairs({ user, password })), ...settings];
    return `jdbc:oracle:${variant}:${credentials}@${target}${writeQuery(pairs, writeValue)}`;
  },
};
