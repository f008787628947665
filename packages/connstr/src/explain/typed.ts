// A string as its grammar splits it. That keeps the keys as they were typed, and it is all there is
// to show of a string that gives no `Connection`.
import { parseAdo, parseAdoPairs } from "@x/ado";
import { readGo } from "@x/dsn/shared";
import type { Context, Pair, Syntax } from "@x/engines";
import { parseJdbc } from "@x/jdbc";
import { checkNodeDriver } from "@x/sslmode/shared";
import { toPairs } from "@x/uri-core/shared";
import type { Dialect } from "../names.ts";
import { splitR2dbc } from "../read/r2dbc.ts";
import { readAnySyntax } from "../read/readers.ts";
import { attempt } from "./attempt.ts";
import type { Target } from "./fields.ts";
import { splitUrl } from "./typed-url.ts";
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
