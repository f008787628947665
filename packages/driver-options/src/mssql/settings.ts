import { lookUp, simplifyKey, warnDropped } from "@x/uri-core/shared";
import {
  flag,
  LONGEST_TIMEOUT,
  milliseconds,
  oneOf,
  positive,
  seconds,
  text,
  whole,
} from "../casts.ts";
import type { Context } from "../options.ts";
import { omitNeedless, readSettings } from "../settings.ts";
import type { Aliases, Known, Pair, Settings } from "../settings.ts";
import { LOGIN } from "./authentication.ts";

/** FreeTDS writes 7.4 for tedious's 7_4. */
function tdsVersion(value: string, key: string): string {
  const versions = { "7_1": "7_1", "7_2": "7_2", "7_3_a": "7_3_A", "7_3_b": "7_3_B", "7_4": "7_4" };
  return oneOf({ ...versions, "7_3": "7_3_B" })(value.replace(".", "_"), key);
}

/** The options of tedious, which mssql passes on. */
export const TEDIOUS = {
  abortTransactionOnError: flag,
  appName: text,
  cancelTimeout: milliseconds,
  connectionRetryInterval: milliseconds,
  connectTimeout: milliseconds,
  datefirst: whole,
  dateFormat: text,
  enableArithAbort: flag,
  fallbackToDefaultDb: flag,
  language: text,
  localAddress: text,
  lowerCaseGuids: flag,
  maxRetriesOnTransientErrors: whole,
  multiSubnetFailover: flag,
  packetSize: whole,
  readOnlyIntent: flag,
  requestTimeout: milliseconds,
  tdsVersion,
  textsize: whole,
  useUTC: flag,
  workstationId: text,
};

/** Those of mssql's pool. */
export const POOL = {
  "pool.max": positive,
  "pool.min": whole,
  "pool.idleTimeoutMillis": milliseconds,
};

const KNOWN = { ...TEDIOUS, ...LOGIN };

/** To JDBC, -1 is no limit. */
function jdbcSeconds(value: string, key: string): number {
  return value === "-1" ? 0 : seconds(value, key);
}

/** ADO.NET's, JDBC's, Prisma's and Go's keys. */
const ALIASES: Aliases<typeof KNOWN> = {
  App: ["appName"],
  "Application Name": ["appName"],
  ApplicationIntent: [
    "readOnlyIntent",
    /* @__PURE__ */ oneOf({ readonly: true, readwrite: false }),
  ],
  "Command Timeout": ["requestTimeout", seconds],
  queryTimeout: ["requestTimeout", jdbcSeconds],
  "Connect Timeout": ["connectTimeout", seconds],
  "Connection Timeout": ["connectTimeout", seconds],
  loginTimeout: ["connectTimeout", seconds],
  Timeout: ["connectTimeout", seconds],
  ConnectRetryCount: ["maxRetriesOnTransientErrors"],
  ConnectRetryInterval: ["connectionRetryInterval", seconds],
  "Current Language": ["language"],
  domainName: ["domain"],
  fedauth: ["authentication"],
  Trusted_Connection: ["integratedSecurity"],
};

const POOL_ALIASES: Aliases<typeof POOL> = {
  connectionLimit: ["pool.max"],
  "Max Pool Size": ["pool.max"],
  "Min Pool Size": ["pool.min"],
};

/** Common keys with no counterpart. Being no piece of a password, they can be named. */
const DROPPED = [
  ...["MultipleActiveResultSets", "Failover Partner", "Pooling", "Enlist", "Load Balance Timeout"],
  ...["isolationLevel", "sendStringParametersAsUnicode"],
  ...["connectionLimit", "Max Pool Size", "Min Pool Size"],
];

/** In a URL these are the Node drivers' own, in milliseconds; elsewhere they count seconds. */
const URL_TIMEOUTS = { connectTimeout: "connectTimeout", connectionTimeout: "connectTimeout" };

const NEEDLESS = [
  /^persistsecurityinfo=/,
  /^(multipleactiveresultsets|marsconnection)=(false|no)$/,
  /^columnencryptionsetting=disabled$/,
  /^schema=dbo$/,
  /^driver=/,
  /^authenticationscheme=nativeauthentication$/,
  /^networklibrary=dbmssocn$/,
  /^userinstance=(false|no)$/,
];

/** The key as the tables spell it. SQL Server's tools take any case. */
function respell(key: string, names: string[], isUrl: boolean): string {
  const own = isUrl ? lookUp(URL_TIMEOUTS, key) : undefined;
  return own ?? names.find((name) => simplifyKey(name) === simplifyKey(key)) ?? key;
}

export function readSqlServerSettings(
  pairs: Pair[],
  { isUrl, hasPool }: { isUrl: boolean; hasPool: boolean },
  context: Context,
): Settings<typeof KNOWN & typeof POOL> {
  const known: Known = { ...KNOWN, ...(hasPool && POOL) };
  const aliases = { ...ALIASES, ...(hasPool && POOL_ALIASES) };
  const names = [...Object.keys(aliases), ...Object.keys(known), ...DROPPED];
  const wanted: Pair[] = [];
  for (const [typed, value] of omitNeedless(pairs, NEEDLESS)) {
    const key = respell(typed, names, isUrl);
    if (DROPPED.includes(key) && !(key in aliases)) warnDropped(`The setting "${key}"`, context);
    else wanted.push([key, value]);
  }
  const settings: Settings<typeof KNOWN> = readSettings(wanted, known, aliases, context);
  // Everywhere else 0 means no limit, but tedious would give up at once.
  return settings.connectTimeout === 0
    ? { ...settings, connectTimeout: LONGEST_TIMEOUT }
    : settings;
}
