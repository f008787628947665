// What becomes of a setting that the other side does not have: a warning, or a refusal.
import {
  describeSetting,
  findNearMiss,
  isSecurityKey,
  lookUp,
  refuse,
  simplifyKey,
  warnDropped,
} from "@x/uri-core/shared";
import type { Connection, Context, Pair, Syntax } from "./connection.ts";
import type { Engine } from "./engine.ts";
import { findKnownKey, fits, listKeys, listKnownKeys } from "./spellings.ts";
import type { DialectName } from "./table.ts";

/** One connection on its way to another syntax, or to a driver. */
export interface Writing {
  engine: Engine;
  connection: Connection;
  context: Context;
}

const DIALECTS: Record<Syntax, DialectName> = {
  uri: "uri",
  keywords: "uri",
  json: "uri",
  jdbc: "jdbc",
  r2dbc: "r2dbc",
  ado: "ado",
  // Its grammar files each keyword under ADO.NET's name.
  odbc: "ado",
  go: "go",
  stackexchange: "stackexchange",
};

/** Simplified keys with which some tool would connect elsewhere, or as someone else. */
const ELSEWHERE = [
  ...["hostaddr", "dsn", "instance", "userinstance", "cloudsqlinstance"],
  ...["readdefaultfile", "readdefaultgroup", "defaultfile", "optionfiles"],
  ...["socket", "unixsock", "localsocket", "path", "pipe", "namedpipe", "networklibrary"],
  ...["sentinel", "sentinels", "redissentinel", "mastername", "sentinelmasterid"],
  ...["cluster", "rediscluster", "dbindex", "schema", "currentschema", "attachdbfilename"],
];

/** The dialect that a connection was read in. */
export function findSource({ engine, connection }: Omit<Writing, "context">): DialectName {
  return engine.findDialect?.(connection) ?? DIALECTS[connection.syntax];
}

/** `The setting "name"`, or `A setting` where the name could be the tail of a raw password. */
export function describeKey(engine: Engine, key: string, context: Context): string {
  const known = findKnownKey(engine, key);
  return known ? `The setting "${known}"` : describeSetting(key, context);
}

/** The known key that an unknown one was likely meant to be. */
function findMeant(engine: Engine, dialects: DialectName[], key: string): string | undefined {
  const keys = dialects.flatMap((dialect) => listKnownKeys(engine, dialect));
  const meant = findNearMiss(key, keys);
  return meant === key ? undefined : meant;
}

/** Leaves out a known setting, unless the connection would then be another. */
export function dropSetting(writing: Writing, name: string, target?: DialectName): void {
  const { engine, connection, context } = writing;
  const row = lookUp(engine.rows, name);
  // Another engine's setting, in a connection that was put together by hand.
  if (!row) return dropExtra(writing, [name, `${connection.settings[name as never]}`]);
  const keys = listKeys(engine, findSource(writing), name).map(({ key }) => key);
  const typed = keys.find((key) => context.text.includes(`${key}=`)) ?? keys[0] ?? name;
  const hint = row.hint ?? (row.tls && target ? engine.dialects[target]?.tlsHint : undefined);
  if (row.vital) refuse(row.noun ?? `The setting "${typed}"`, hint);
  warnDropped(`The setting "${typed}"`, context);
}

/** Leaves out a pair that the table has no row for. `target` lends its keys to the hint. */
export function dropExtra(writing: Writing, [key, value]: Pair, target?: DialectName): void {
  const { engine, connection, context } = writing;
  const source = findSource(writing);
  const { borrows, harmless, vital } = engine.dialects[source] ?? {};
  const meant = findMeant(engine, target ? [source, target] : [source], key);
  const hint = meant && `Did you mean ${meant}?`;
  // Without the text, a key is known to be no piece of a password only if reading it has named it.
  const named = `The setting "${key}"`;
  const isNamed = connection.warnings.some(({ message }) => message.startsWith(named));
  const what = isNamed ? named : describeKey(engine, key, context);
  if (!fits(harmless, key, value)) {
    const place = borrows && ELSEWHERE.find((name) => name === simplifyKey(key));
    if (place) refuse(`The setting "${place}"`, "The driver would connect as if it were not there");
    if (fits(vital, key, value) || [key, simplifyKey(key)].some(isSecurityKey)) refuse(what, hint);
  }
  warnDropped(what, context, hint);
}

/** Warns of each extra that none of the engine's tools is known to have. */
export function warnOfExtras(engine: Engine, connection: Connection, context: Context): void {
  const source = findSource({ engine, connection });
  // Its grammar has done so.
  if (source === "ado") return;
  for (const key of Object.keys(connection.extras)) {
    if (findKnownKey(engine, key)) continue;
    const meant = findMeant(engine, [source], key);
    const message = `${describeSetting(key, context)} is not a known one`;
    context.warn?.({
      reason: "IGNORED_PARAMETER",
      message,
      ...(meant && { hint: `Did you mean ${meant}?` }),
    });
  }
}
