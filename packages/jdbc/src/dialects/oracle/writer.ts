import type { SslMode } from "@x/sslmode";
import { fail, toPairs } from "@x/uri-core/shared";
import { hasOuterSpace, writeQuery } from "../../syntax/pairs.ts";
import type { Jdbc, Properties } from "../../types.ts";
import type { Writer } from "../dialect.ts";
import { readDescriptor } from "./read-descriptor.ts";
import { DEFAULT_PORT } from "./target.ts";
import { fitsDescriptor, writeDescriptor } from "./write-descriptor.ts";
import { writeShortForm } from "./write-short-form.ts";

/** A user name that can stand before the `@`: `app`, `proxy[app]` or `"App"`. */
const LOGIN_USER = /^("[^"@]+"|[\w$#[\]]+)$/;

/** The target selects TLS, so a property is needed only to leave the name unchecked. */
const MODE_SETTINGS: Partial<Record<SslMode, Properties>> = {
  disable: {},
  "verify-ca": { ssl_server_dn_match: "false" },
  "verify-full": {},
};

interface WrittenTarget {
  text: string;
  /** Whether a property is in the target, so that the query need not repeat it. */
  holds(key: string): boolean;
}

/** The descriptor or alias that was given; else a short form; else a new descriptor. */
function writeTarget(value: Jdbc): WrittenTarget {
  const { descriptor, alias } = value;
  if (descriptor !== undefined) {
    const { leaves } = readDescriptor(descriptor, 0);
    return { text: descriptor, holds: (key) => key in leaves };
  }
  const short = alias ?? writeShortForm(value);
  if (short !== undefined) return { text: short, holds: (key) => key === "SERVER" };
  return { text: writeDescriptor(value), holds: fitsDescriptor };
}

/** `user/password` as the driver takes it before the `@`, where that can be written. */
function writeLogin({ user = "", password = "" }: Jdbc, hasQuery: boolean): string | undefined {
  // The driver looks for the query after the first @, even one in quotes.
  const hidesQuery = password.includes("@") && (hasQuery || password.includes("?"));
  if (hidesQuery || !LOGIN_USER.test(user) || !password || password.includes('"')) return undefined;
  return /\W/.test(password) ? `${user}/"${password}"` : `${user}/${password}`;
}

function writeValue(value: string): string {
  if (hasOuterSpace(value)) {
    fail("INVALID_VALUE", "Oracle's driver would trim the white space around a value");
  }
  return /^[\w.:/-]+$/.test(value) ? value : `"${value.replace(/["\\]/g, "\\$&")}"`;
}

export const oracleWriter: Writer = {
  name: "Oracle's driver",
  selectMode: (mode) => MODE_SETTINGS[mode],
  isModeSetting: (key) => /^(oracle\.net\.)?ssl_server_dn_match$/i.test(key),
  defaultPort: DEFAULT_PORT,
  write(value) {
    const { variant = "thin", user, password, properties } = value;
    const target = writeTarget(value);
    const settings = toPairs(properties).filter(([key]) => !target.holds(key));
    const login = writeLogin(value, settings.length > 0);
    const pairs = login ? settings : [...toPairs({ user, password }), ...settings];
    return `jdbc:oracle:${variant}:${login ?? ""}@${target.text}${writeQuery(pairs, writeValue)}`;
  },
};
