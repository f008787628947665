import { findEngineOf, findSocket, findSpellings, isRole, toConnection } from "@x/engines";
import type { Context, Engine, Pair } from "@x/engines";
import { isSqliteFile, readSqliteUrl } from "@x/jdbc/shared";
import { checkNodeDriver, findEngine } from "@x/sslmode/shared";
import type { ConnectionStringError } from "@x/uri-core";
import {
  fail,
  findBuriedPair,
  findRepeats,
  readDsnQuery,
  splitDsn,
  type SplitDsn,
} from "@x/uri-core/shared";
import { isRedisOnly, splitAnyUrl, toStandard } from "../convert/url.ts";
import { findMode } from "../other-engines.ts";
import { attempt } from "./attempt.ts";
import type { Target } from "./fields.ts";
import { decodeAscii } from "./pem.ts";
import type { Typed } from "./typed.ts";

/** Keys that the drivers of engines with no table take more than once. */
const LIST_KEYS = ["readPreferenceTags", "addr", "host", "node"];

/** Scripts may count on an error from these for a bad `port=`, or for a setting in the wrong place. */
const STRICT_ENGINES = ["mysql", "sqlserver"];
const SECURITY_KEY = /^(ssl|tls|encrypt|channel_binding|require)/i;

function splitSqlite(context: Context): Typed {
  const { text } = context;
  const scheme = text.slice(0, text.indexOf(":"));
  return {
    ...readSqliteUrl(context),
    dialect: /^file$/i.test(scheme) ? "sqlite" : scheme,
    pairs: readDsnQuery(text, text.indexOf("?") + 1 || text.length),
  };
}

/** Where a URL connects, which a bad setting of another kind does not change. */
function findPlace(engine: Engine, url: SplitDsn, text: string): Target {
  const pairs = url.pairs.filter(([key]) => isRole(findSpellings(engine, "uri", key)[0]?.name));
  const parts = { ...url, syntax: "uri", dialect: "uri", pairs } as const;
  const rejectPort = (error: ConnectionStringError): void => {
    if (STRICT_ENGINES.includes(engine.name) && error.reason === "INVALID_PORT") throw error;
  };
  return attempt(() => toConnection(engine, parts, { text, warn: undefined }), rejectPort) ?? url;
}

function rejectMisplaced(text: string): void {
  if (findBuriedPair(text, splitDsn(text).queryStart, { marks: "?", keys: SECURITY_KEY })) {
    fail("PARSE_ERROR", "A security setting follows a second ?", "Join parameters with &");
  }
}

/** A grammar makes a pair of what a path holds, such as a master's name. It goes by its row's name. */
function nameUntyped(engine: Engine, pairs: Pair[], text: string): Pair[] {
  const typed = new Set(decodeAscii(text).split(/[?&=]/));
  return pairs.map(([key, value]) => {
    const name = typed.has(key) ? key : findSpellings(engine, "uri", key)[0]?.name;
    return [name ?? key, value];
  });
}

export function splitUrl(context: Context): Typed {
  if (isSqliteFile(context.text)) return splitSqlite(context);
  const text = toStandard(context.text);
  // This comes first, since it names the texts that only look like a URL.
  const plain = isRedisOnly(text) ? undefined : splitAnyUrl(text);
  const protocol = text.slice(0, text.indexOf(":"));
  const scheme = protocol.toLowerCase();
  const engine = findEngineOf(scheme);
  if (engine && STRICT_ENGINES.includes(engine.name)) rejectMisplaced(text);
  const url = attempt(() => engine?.splitUrl?.(text)) ?? plain ?? splitDsn(text);
  const { pairs } = url;
  if (!engine && findRepeats(pairs).some((key) => !LIST_KEYS.includes(key))) {
    context.warn?.({ reason: "DOUBTFUL_VALUE", message: "A parameter is repeated" });
  }
  const tlsEngine = findEngine(scheme);
  const place = engine ? findPlace(engine, url, text) : url;
  const isRedisSocket = engine?.name === "redis" && !!findSocket(place);
  return {
    ...place,
    dialect: isRedisSocket ? "redis" : protocol,
    sslMode: undefined,
    ...attempt(() => ({ sslMode: findMode(scheme, pairs), takesDefault: true })),
    pairs: engine ? nameUntyped(engine, pairs, text) : pairs,
    misreading: tlsEngine && attempt(() => checkNodeDriver(tlsEngine, pairs, scheme)),
  };
}
