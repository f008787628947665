import {
  formatConnectionString,
  parseConnectionString,
  parseDsn,
  type ConnectionString,
} from "@x/dsn";
import { ConnectionStringError, resolveSslMode } from "@x/sslmode";
import { scanConnectionUri } from "@x/uri-core/internal";
import { areLocal, showAddress, toFields } from "../fields.ts";
import { describeMode, warnIfWeak } from "../protection.ts";
import type { Note, Protection, Reading } from "../types.ts";
import { formatJson, unwrap, type Reader } from "./syntax.ts";

/** Only a mode that is spelt out means the same in every driver. */
function findProtection(
  { params = {} }: ConnectionString,
  warnings: Note[],
): Protection | undefined {
  const sslmode = params.sslmode ?? params["ssl-mode"];
  if (sslmode === undefined) return undefined;
  try {
    return describeMode(resolveSslMode({ sslmode }).mode);
  } catch (error) {
    if (!(error instanceof ConnectionStringError)) throw error;
    warnings.push({ message: error.message, hint: error.hint });
    return undefined;
  }
}

function explain(input: string): Reading {
  const parts = parseConnectionString(input);
  const { protocol = "", user, password, segments, params = {} } = parts;
  const warnings: Note[] = [];
  // parseDsn also finds a socket in the parameters, but refuses a string with no host at all.
  const result = parseDsn(input, { onWarning: ({ message }) => warnings.push({ message }) });
  const hosts = result.success ? (result.value.hosts ?? [result.value]) : [];
  const fields = toFields([
    ...hosts.map((address) => ["host", showAddress(address)] as const),
    ...Object.entries({ user, password, database: segments?.join("/") }),
    ...Object.entries(params),
  ]);
  const tls = findProtection(parts, warnings);
  const fix = params.sslmode ? "Use sslmode=verify-full" : "Use ssl-mode=VERIFY_IDENTITY";
  warnings.unshift(...warnIfWeak(tls, areLocal(hosts.map(({ host }) => host)), fix));
  return { dialect: protocol, fields, tls, warnings };
}

export const dsn: Reader = {
  matches: (text) => /^[a-z][\w+.-]*:\/\//i.test(text),
  explain,
  toUri(input) {
    // The query stays as typed, since repeated and bare keys mean something to some drivers.
    const { params, ...rest } = parseConnectionString(input);
    const text = unwrap(input);
    const { pathEnd } = scanConnectionUri(text, text.indexOf("://") + 3);
    return formatConnectionString(rest) + (params ? text.slice(pathEnd) : "");
  },
  toJson(input, { onWarning }) {
    const parts = parseConnectionString(input);
    const result = parseDsn(input, { onWarning, castParams: false });
    return formatJson(result.success ? result.value : parts);
  },
};
