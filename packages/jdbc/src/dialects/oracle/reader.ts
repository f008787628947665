// An Oracle URL is `jdbc:oracle:thin:[user/password]@target[?properties]`.
import type { SslMode } from "@x/sslmode";
import { fail } from "@x/uri-core/shared";
import { collect, type KeyRules } from "../../syntax/keys.ts";
import { matchAt, search } from "../../syntax/search.ts";
import type { Pair, Properties } from "../../types.ts";
import type { Reader } from "../dialect.ts";
import { readDescriptor } from "./read-descriptor.ts";
import { FORM, readShortForm } from "./read-short-form.ts";
import type { Target } from "./target.ts";

const RULES: KeyRules = { keys: ["user", "password", "ssl_server_dn_match"] };

/** `@`, `user/password@` or `user/"password"@`. The quotes of `"user"` are part of the name. */
const LOGIN = /(?:("[^"]+"|[\w$#[\]]*)\/(?:"([^"]+)"|([\w$#!()]*)))?@\s*/y;
/** A name in `tnsnames.ora`, or the URL of an entry in a directory. */
const ALIAS = /^([\w.-]+|ldaps?:\/\/.*)$/;
/** `key=value&`. In quotes a value may hold anything; a backslash escapes a quote or itself. */
const PROPERTY = /([^=&"\\]+)=((?:"(?:[^"\\]|\\["\\])*"|[^=&"\\])*)(?:&|$)/y;
const QUOTED_OR_SPACE = /"((?:[^"\\]|\\.)*)"|\s/g;

function readLogin(text: string, start: number): { user?: string; password?: string; end: number } {
  const [login, user, quoted, bare] =
    matchAt(text, LOGIN, start) ??
    fail(
      "PARSE_ERROR",
      "The target does not follow @ or user/password@",
      "Put a password that has punctuation in double quotes",
    );
  const end = start + login.length;
  return user ? { user, password: quoted ?? bare, end } : { end };
}

function readTarget(text: string, start: number): Target {
  if (text[start] === "(") return readDescriptor(text, start);
  const end = search(text, /\?/g, start);
  const target = text.slice(start, end);
  if (target.includes("@")) {
    fail(
      "AMBIGUOUS_CREDENTIALS",
      "Cannot tell which @ ends the password",
      "Put it in double quotes",
    );
  }
  if (ALIAS.test(target)) return { hosts: [], secure: false, leaves: {}, alias: target, end };
  return readShortForm(text, start, end);
}

/** White space counts only inside quotes, and not at either end. */
function unquote(value: string): string {
  const unescape = (_: string, quoted = ""): string => quoted.replace(/\\(.)/g, "$1");
  return value.replace(QUOTED_OR_SPACE, unescape).trim();
}

/** Reads `?key=value&…`, if anything follows the target. */
function readProperties(text: string, targetEnd: number): Pair[] {
  const mark = search(text, /\S/g, targetEnd);
  if (mark < text.length && text[mark] !== "?") fail("PARSE_ERROR", "Text follows the descriptor");
  const pairs: Pair[] = [];
  for (let at = mark + 1; at < text.length;) {
    const [pair, key = "", value = ""] =
      matchAt(text, PROPERTY, at) ??
      fail("PARSE_ERROR", "A property is not key=value", "Put a value that has & or = in quotes");
    pairs.push([key.replace(/\s/g, ""), unquote(value)]);
    at += pair.length;
  }
  return pairs;
}

/** Easy Connect spreads the load over its hosts, unless it is told otherwise. */
function withImpliedSettings({ descriptor, hosts }: Target, given: Properties): Properties {
  if (descriptor || hosts.length < 2 || given.LOAD_BALANCE) return given;
  return { ...given, load_balance: given.load_balance ?? "on" };
}

function findMode(target: Target, given: Properties): SslMode | undefined {
  if (target.alias) return undefined;
  if (!target.secure) return "disable";
  const stated =
    target.leaves.SSL_SERVER_DN_MATCH ??
    given["oracle.net.ssl_server_dn_match"] ??
    given.ssl_server_dn_match;
  // Easy Connect checks the certificate's name by default, and a descriptor does not.
  const checksName = stated === undefined ? !target.descriptor : /^(true|yes|on)$/i.test(stated);
  return checksName ? "verify-full" : "verify-ca";
}

export const oracleReader: Reader = {
  prefixes: [/^jdbc:oracle:(?:thin|(oci8?)):/],
  form: FORM,
  read(text, start, warn) {
    const login = readLogin(text, start);
    const target = readTarget(text, login.end);
    const { user, password, ...given } = collect(readProperties(text, target.end), RULES, warn);
    const { SERVICE_NAME, SID, INSTANCE_NAME, ...keywords } = target.leaves;
    return {
      hosts: target.hosts,
      database: SERVICE_NAME?.trim() || undefined,
      user: login.user ?? user,
      password: login.password || password,
      instance: INSTANCE_NAME,
      sid: SID,
      alias: target.alias,
      descriptor: target.descriptor,
      sslMode: findMode(target, given),
      properties: { ...keywords, ...withImpliedSettings(target, given) },
    };
  },
};
