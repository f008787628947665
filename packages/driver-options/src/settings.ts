import {
  dropSetting,
  fail,
  findBuriedPair,
  findNearMiss,
  lookUp,
  refuse,
  simplifyKey,
  withoutUndefined,
} from "@x/uri-core/shared";
import type { Cast } from "./casts.ts";
import type { Context } from "./options.ts";

export type Pair = [key: string, value: string];

/** A driver's own options that a string may set, each with its type. */
export type Known = Record<string, Cast>;

/** Other tools' keys for those options, with a cast where the unit differs. */
export type Aliases<Table> = Record<string, [name: keyof Table & string, cast?: Cast]>;

export type Settings<Table extends Known> = {
  [Name in keyof Table]?: Exclude<ReturnType<Table[Name]>, undefined>;
};

/** Keys that say where to connect or as whom, in lower case and with no `_`, `-` or space. */
const TARGET_KEYS = [
  ...["host", "hostname", "hostaddr", "addr", "address", "server", "servername", "port"],
  ...["datasource", "dsn", "instance", "userinstance", "cloudsqlinstance"],
  ...["readdefaultfile", "readdefaultgroup", "defaultfile", "optionfiles"],
  ...["socket", "unixsock", "localsocket", "path", "pipe", "namedpipe", "networklibrary"],
  ...["sentinel", "sentinels", "redissentinel", "mastername", "sentinelmasterid", "servicename"],
  ...["cluster", "rediscluster"],
  ...["database", "db", "dbname", "dbindex", "schema", "currentschema", "attachdbfilename"],
  ...["user", "username", "uid", "userid"],
];

const GUARDED = /ssl|tls|encrypt|pass|pwd/i;

function dropUnknown(key: string, names: string[], context: Context): void {
  const target = TARGET_KEYS.find((name) => name === simplifyKey(key));
  if (target) refuse(`The setting "${target}"`, "The driver would connect as if it were not there");
  dropSetting(key, context, findNearMiss(key, names));
}

/**
 * The options that the tables know, with their types. Any other pair is a warning, or an error if
 * it bears on security or on where the connection goes.
 */
export function readSettings<Table extends Known>(
  pairs: Pair[],
  known: Table,
  aliases: Aliases<Table>,
  context: Context,
): Settings<Table> {
  const settings: Record<string, unknown> = {};
  const names = Object.keys({ ...known, ...aliases });
  for (const [key, value] of pairs) {
    if (findBuriedPair(value, 0, { keys: GUARDED })) {
      fail("PARSE_ERROR", "A security setting does not follow &", "Join parameters with &");
    }
    const [name, ownCast] = lookUp(aliases, key) ?? [key];
    const cast = ownCast ?? lookUp(known, name);
    if (!cast) dropUnknown(key, names, context);
    // A template leaves a value empty where its variable is not set.
    else if (value) settings[name] = cast(value, key);
  }
  return withoutUndefined(settings) as Settings<Table>;
}

/** Leaves out what the driver does anyway. A pattern is for the simplified `key=value`. */
export function omitNeedless(pairs: Pair[], patterns: RegExp[]): Pair[] {
  return pairs.filter((pair) => !patterns.some((each) => each.test(simplifyKey(pair.join("=")))));
}

/** The settings that `table` lists, and the others. */
export function splitSettings<All extends object, Table extends Known>(
  settings: All,
  table: Table,
): [Settings<Table>, Omit<All, keyof Table>] {
  const entries = Object.entries(settings);
  const listed = entries.filter(([name]) => name in table);
  const others = entries.filter(([name]) => !(name in table));
  return [Object.fromEntries(listed), Object.fromEntries(others)] as [
    Settings<Table>,
    Omit<All, keyof Table>,
  ];
}
