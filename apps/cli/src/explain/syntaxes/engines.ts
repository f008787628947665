// The TLS verdict for a DSN that is not PostgreSQL's.
import { ConnectionStringError, resolveSslMode } from "@x/sslmode";
import {
  checkNodeDriver,
  findDefaultMode,
  findEngine,
  readTls,
  writeTls,
  type Engine,
} from "@x/sslmode/shared";
import type { Address } from "@x/uri-core/shared";
import { areLocal, type Pair } from "../fields.ts";
import { judge, type Verdict } from "../protection.ts";

/** How to ask for verify-full, in the engine's own spelling. */
function toFix(engine: Engine): string {
  const { scheme, params = {} } = writeTls(engine, "verify-full") ?? {};
  const settings = Object.entries(params).map((pair) => pair.join("="));
  return `Use ${scheme ? `${scheme}://` : settings.join("&")}`;
}

function judgeDefault(engine: Engine, hosts: readonly Address[]): Verdict {
  const names = hosts.map(({ host }) => host);
  const { tls } = judge(findDefaultMode(engine, names), hosts, toFix(engine));
  if (areLocal(hosts)) return { tls, warnings: [] };
  const message = `With no TLS setting this is ${tls?.mode} here, but most drivers would settle for less, or for no TLS`;
  return { tls, warnings: [{ message, hint: toFix(engine) }] };
}

function judgeEngine(
  engine: Engine,
  scheme: string,
  hosts: readonly Address[],
  pairs: Pair[],
): Verdict {
  const { mode } = readTls(engine, pairs, scheme);
  if (!mode) return judgeDefault(engine, hosts);
  const waiver =
    mode === "require" && engine !== "mysql" ? ", with no setting that waives the check" : "";
  const { tls, warnings } = judge(mode, hosts, toFix(engine) + waiver);
  const ignored = checkNodeDriver(engine, pairs, scheme);
  return { tls, warnings: ignored ? [...warnings, ignored] : warnings };
}

/** For other schemes, only a mode that is spelt out means the same in every driver. */
function judgeOther(hosts: readonly Address[], pairs: Pair[]): Verdict {
  const [key, sslmode] =
    pairs.findLast(([name]) => name === "sslmode" || name === "ssl-mode") ?? [];
  if (sslmode === undefined) return { warnings: [] };
  const fix = key === "sslmode" ? "Use sslmode=verify-full" : toFix("mysql");
  return judge(resolveSslMode({ sslmode }).mode, hosts, fix);
}

/** A setting that cannot be read leaves no verdict, but a warning, since some driver may know it. */
export function judgeOrWarn(findVerdict: () => Verdict): Verdict {
  try {
    return findVerdict();
  } catch (error) {
    if (!(error instanceof ConnectionStringError)) throw error;
    return { warnings: [error] };
  }
}

export function judgeDsn(scheme: string, hosts: readonly Address[], pairs: Pair[]): Verdict {
  const engine = findEngine(scheme);
  return judgeOrWarn(() =>
    engine ? judgeEngine(engine, scheme.toLowerCase(), hosts, pairs) : judgeOther(hosts, pairs),
  );
}
