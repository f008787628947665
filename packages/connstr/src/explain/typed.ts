// A string as its grammar splits it. That keeps the keys as they were typed, and it is all there is
// to show of a string that gives no `Connection`.
import { parseAdo, parseAdoPairs } from "@x/ado";
import { parseConnectionString } from "@x/dsn";
import { readGo } from "@x/dsn/shared";
import {
  checkQuery,
  findEngineOf,
  findSocket,
  findSpellings,
  isRole,
  toConnection,
} from "@x/engines";
import type { Context, Engine, Pair, Syntax } from "@x/engines";
import { parseJdbc } from "@x/jdbc";
import { isSqliteFile, readSqliteUrl } from "@x/jdbc/shared";
import { checkNodeDriver, findEngine } from "@x/sslmode/shared";
import type { ConnectionStringError } from "@x/uri-core";
import { findRepeats, readDsnQuery, splitDsn, toPairs, type SplitDsn } from "@x/uri-core/shared";
import { toStandard } from "../convert/url.ts";
import type { Dialect } from "../names.ts";
import { findMode } from "../other-engines.ts";
import { splitR2dbc } from "../read/r2dbc.ts";
import { readAnySyntax } from "../read/readers.ts";
import { attempt } from "./attempt.ts";
import type { Target } from "./fields.ts";
import type { Note } from "./types.ts";

export interface Typed extends Target {
  dialect: string;
  /** Whether no `sslMode` means that these packages choose one, and not that none can be told. */
  takesDefault?: boolean;
  pairs: Pair[];
  /** What the usual Node driver gets wrong if it is handed this very string. */
  misreading?: Note | undefined;
}

type Grammar = (context: Context, dialect?: Dialect) => Typed;

/** Keys that the drivers of engines with no table take more than once. */
const LIST_KEYS = ["readPreferenceTags", "addr", "host", "node"];

/** For these, a bad `port=` or a TLS setting after a second `?` is an error, and not a warning. */
const STRICT_ENGINES = ["mysql", "sqlserver"];

function splitAdo({ text, warn }: Context, chosen?: Dialect): Typed {
  const ado = parseAdo(text, { dialect: chosen, onWarning: warn });
  const { dialect, variant, driver, protocol, pipe, instance, properties } = ado;
  const isForMssql = dialect === "sqlserver" && !variant;
  return {
    ...ado,
    settings: { instanceName: instance },
    pairs: toPairs({ driver, protocol, pipe, ...properties }),
    misreading: isForMssql
      ? attempt(() => checkNodeDriver(dialect, parseAdoPairs(text)))
      : undefined,
  };
}

function splitJdbc({ text, warn }: Context): Typed {
  const url = parseJdbc(text, { onWarning: warn });
  const { dialect, hosts, instance, sid, alias, wrappers, properties } = url;
  // Testcontainers has no host yet, and names what it will start.
  const image = dialect === "tc" ? url.variant : undefined;
  const own = toPairs({ sid, alias, image, wrapper: wrappers?.join(", ") });
  return {
    ...url,
    sslMode: hosts.length > 0 ? url.sslMode : undefined,
    settings: { instanceName: instance },
    pairs: [...own, ...toPairs(properties)],
  };
}

/** The driver passes over a pair that it cannot read, so only what stands before them must be good. */
export function splitGo({ text, warn }: Context): Typed {
  const mark = text.indexOf("?", text.lastIndexOf("/"));
  const head = mark < 0 ? text : text.slice(0, mark);
  const { host, ...parts } = readGo({ text: head, warn });
  const pairs = [...new URLSearchParams(text.slice(head.length))];
  return { ...parts, dialect: "mysql", hosts: [host], pairs };
}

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
  const context = { text, warn: undefined };
  const isStrict = STRICT_ENGINES.includes(engine.name);
  if (isStrict) checkQuery(context, url.queryStart);
  const rejectPort = (error: ConnectionStringError): void => {
    if (isStrict && error.reason === "INVALID_PORT") throw error;
  };
  return attempt(() => toConnection(engine, parts, context), rejectPort) ?? url;
}

function splitUrl(context: Context): Typed {
  if (isSqliteFile(context.text)) return splitSqlite(context);
  const text = toStandard(context.text);
  const { protocol = "" } = parseConnectionString(text);
  const scheme = protocol.toLowerCase();
  const engine = findEngineOf(scheme);
  const url = attempt(() => engine?.splitUrl?.(text)) ?? splitDsn(text);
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
    pairs,
    misreading: tlsEngine && attempt(() => checkNodeDriver(tlsEngine, pairs, scheme)),
  };
}

/** For a syntax with no parser of its own, the settings are under their table's names. */
function listConnection(context: Context, dialect?: Dialect): Typed {
  const connection = readAnySyntax(context, dialect);
  const { engine, flavor, settings, extras } = connection;
  const pairs = Object.entries(settings).map(([name, value]): Pair => [name, `${value}`]);
  pairs.push(...toPairs(extras));
  return { ...connection, dialect: flavor ?? engine, takesDefault: true, pairs };
}

export const GRAMMARS: Record<Syntax, Grammar> = {
  uri: splitUrl,
  jdbc: splitJdbc,
  r2dbc: splitR2dbc,
  ado: splitAdo,
  odbc: splitAdo,
  go: splitGo,
  keywords: listConnection,
  stackexchange: listConnection,
  json: listConnection,
};
