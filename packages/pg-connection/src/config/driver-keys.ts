// Keys of other tools that libpq lacks, but a Node driver can honour. They stay among `extras`.
import { SERVER_TIMEOUTS } from "./timeouts.ts";

/** Every time is in milliseconds. */
export interface DriverSettings {
  statement_timeout?: number;
  lock_timeout?: number;
  idle_in_transaction_session_timeout?: number;
  queryMillis?: number;
  /** Whether statements may be prepared under a name, which a pooler may lose. */
  prepare?: boolean;
  maxConnections?: number;
  minConnections?: number;
  /** The longest wait for a connection of the pool. */
  queueMillis?: number;
  idleMillis?: number;
  lifetimeMillis?: number;
}

interface Form<Value> {
  /** What to write, for a hint. */
  expected: string;
  read(text: string): Value | undefined;
}

type Row = {
  [Name in keyof DriverSettings]-?: [Name, Form<NonNullable<DriverSettings[Name]>>];
}[keyof DriverSettings];

/** No timer, and no setting of the server, holds more. */
function fitting(value: number): number | undefined {
  return value < 2 ** 31 ? value : undefined;
}

function whole(expected: string, scale = 1, least = 0): Form<number> {
  return {
    expected,
    read: (text) => (/^\d+$/.test(text) && +text >= least ? fitting(+text * scale) : undefined),
  };
}

const BOOLEANS = new Map([
  ["true", true],
  ["1", true],
  ["false", false],
  ["0", false],
]);

/** Go's units and the server's, in milliseconds. */
const UNITS: Record<string, number> = {
  ms: 1,
  s: 1000,
  m: 60_000,
  min: 60_000,
  h: 3_600_000,
  d: 86_400_000,
};
const DURATION_PART = /(\d+(?:\.\d+)?) ?(ms|s|min|m|h|d)/gy;

/** Such as `5s` or `1h30m`. Only zero needs no unit. */
function readDuration(text: string): number | undefined {
  if (text === "0") return 0;
  if (!text || text.replace(DURATION_PART, "")) return undefined;
  let millis = 0;
  for (const [, count = "", unit = ""] of text.matchAll(DURATION_PART)) {
    millis += +count * (UNITS[unit] ?? 0);
  }
  return fitting(Math.ceil(millis));
}

const COUNT = /* @__PURE__ */ whole("a whole number");
const SIZE = /* @__PURE__ */ whole("a whole number, 1 or more", 1, 1);
const SECONDS = /* @__PURE__ */ whole("whole seconds", 1000);
const DURATION: Form<number> = { expected: "a time such as 1h30m", read: readDuration };
const MILLIS: Form<number> = {
  expected: "milliseconds, or a time such as 5s",
  read: (text) => COUNT.read(text) ?? readDuration(text),
};
const FLAG: Form<boolean> = {
  expected: "true or false",
  read: (text) => BOOLEANS.get(text.toLowerCase()),
};
const OPPOSITE_FLAG: Form<boolean> = {
  expected: FLAG.expected,
  read: (text) => (FLAG.read(text) === undefined ? undefined : !FLAG.read(text)),
};

/** Of two keys for one setting, the later row wins. */
const DRIVER_KEYS: Record<string, Row> = {
  // pg's
  statement_timeout: ["statement_timeout", MILLIS],
  lock_timeout: ["lock_timeout", MILLIS],
  idle_in_transaction_session_timeout: ["idle_in_transaction_session_timeout", MILLIS],
  query_timeout: ["queryMillis", MILLIS],
  // Prisma's
  pgbouncer: ["prepare", OPPOSITE_FLAG],
  connection_limit: ["maxConnections", SIZE],
  pool_timeout: ["queueMillis", SECONDS],
  max_idle_connection_lifetime: ["idleMillis", SECONDS],
  max_connection_lifetime: ["lifetimeMillis", SECONDS],
  // pgx's
  pool_max_conns: ["maxConnections", SIZE],
  pool_min_conns: ["minConnections", COUNT],
  pool_max_conn_idle_time: ["idleMillis", DURATION],
  pool_max_conn_lifetime: ["lifetimeMillis", DURATION],
  // postgres.js's
  prepare: ["prepare", FLAG],
};

/** The form of a key's value, if it is one of these keys. */
export function findDriverKey(key: string): Form<unknown> | undefined {
  return Object.hasOwn(DRIVER_KEYS, key) ? DRIVER_KEYS[key]?.[1] : undefined;
}

/** A value that cannot be read is left out. It got a warning when the string was resolved. */
export function readDriverSettings(extras: Readonly<Record<string, string>>): DriverSettings {
  const settings: Record<string, unknown> = {};
  for (const [key, [name, form]] of Object.entries(DRIVER_KEYS)) {
    const value = form.read(extras[key] ?? "");
    if (value !== undefined) settings[name] = value;
  }
  return settings;
}

/** As text, so that a driver also sends a `0`, which lifts the role's own limit. */
export function toServerTimeouts(settings: DriverSettings): Record<string, string> {
  const given = SERVER_TIMEOUTS.filter((name) => name in settings);
  return Object.fromEntries(given.map((name) => [name, `${settings[name]}`]));
}
