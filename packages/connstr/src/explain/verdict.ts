// What protects a string that is not PostgreSQL's own, and how its syntax would ask for more.
import { findEngineOf, type Connection, type Host, type Syntax } from "@x/engines";
import { resolveSslMode, type SslMode } from "@x/sslmode";
import { findDefaultMode, findEngine, writeTls } from "@x/sslmode/shared";
import { lookUp } from "@x/uri-core/shared";
import { writeConnection } from "../write-connection.ts";
import { attempt } from "./attempt.ts";
import { areLocal } from "./fields.ts";
import { describeMode, ON_SOCKET, warnIfWeak } from "./protection.ts";
import type { Typed } from "./typed.ts";
import type { Reading } from "./types.ts";

/** verify-full, by syntax and dialect, where no writer spells it as a pair. */
const SPELLINGS: Record<string, string> = {
  "odbc sqlserver": "Encrypt=yes",
  "odbc postgresql": "sslmode=verify-full",
  "odbc mysql": "SSLMODE=VERIFY_IDENTITY",
  "r2dbc sqlserver": "ssl=true",
  "r2dbc postgresql": "sslMode=VERIFY_FULL",
  "r2dbc mariadb": "sslMode=VERIFY_FULL",
  "r2dbc mysql": "sslMode=VERIFY_IDENTITY",
  "jdbc oracle": "tcps://",
  "jdbc jtds": "ssl=authenticate",
  "jdbc h2": "ssl://",
  "stackexchange redis": "ssl=True",
};

function spellInUrl({ dialect, settings }: Typed): string {
  const engine = findEngine(findEngineOf(dialect.toLowerCase())?.name ?? dialect);
  if (!engine) return "sslmode=verify-full";
  const { scheme, params = {} } = writeTls(engine, "verify-full") ?? {};
  const suffix = settings?.topology ? `+${settings.topology}` : "";
  return scheme ? `${scheme}${suffix}://` : `${new URLSearchParams(params)}`;
}

/** The pairs that a writer gives a connection with nothing else to it. */
function spellInFormat(format: "jdbc" | "ado" | "go", dialect: string): string | undefined {
  const bare = {
    engine: findEngine(dialect) ?? dialect,
    flavor: dialect === "mariadb" ? dialect : undefined,
    hosts: [{ host: "host" }],
    sslMode: "verify-full",
  } as Connection;
  return attempt(() => writeConnection(bare, format).replace(/^[^?;]*./, ""));
}

function toFix(syntax: Syntax, typed: Typed, mode: SslMode): string {
  const { dialect } = typed;
  const hasWriter = syntax === "jdbc" || syntax === "ado" || syntax === "go";
  const spelling =
    lookUp(SPELLINGS, `${syntax} ${dialect}`) ??
    (hasWriter ? spellInFormat(syntax, dialect) : spellInUrl(typed));
  // Where no one key holds the mode, require is a waiver beside the switch.
  const hasWaiver = mode === "require" && (findEngine(dialect) ?? "mysql") !== "mysql";
  return `Use ${spelling ?? "the driver's TLS"}${hasWaiver ? ", with no setting that waives the check" : ""}`;
}

/** The mode that these packages choose for a string that names none. */
function findDefault(dialect: string, hosts: Host[]): SslMode | undefined {
  const names = hosts.map(({ host }) => host);
  if (dialect === "postgresql") return resolveSslMode({ host: names.join() }).mode;
  const engine = findEngine(dialect);
  return engine && findDefaultMode(engine, names);
}

export function judge(
  syntax: Syntax,
  typed: Typed,
  connection: Connection | undefined,
): Pick<Reading, "tls" | "warnings"> {
  const { hosts } = connection ?? typed;
  const named = connection?.sslMode ?? typed.sslMode;
  const mode = named ?? (typed.takesDefault ? findDefault(typed.dialect, hosts) : undefined);
  if (!mode) return { warnings: [] };
  const onSocket = hosts.length > 0 && hosts.every(({ host }) => host.startsWith("/"));
  const tls = onSocket && mode === "disable" ? ON_SOCKET : describeMode(mode);
  const hint = toFix(syntax, typed, mode);
  if (named || areLocal(hosts)) return { tls, warnings: warnIfWeak(tls, hosts, hint) };
  const message = `With no TLS setting this is ${mode} here, but most drivers would settle for less, or for no TLS`;
  return { tls, warnings: [{ message, hint }] };
}
