import { convertDsnToJdbc, convertJdbcToDsn, formatJdbc, parseJdbc } from "@x/jdbc";
import { areLocal, showAddress, toFields } from "../fields.ts";
import { describeMode, warnIfWeak } from "../protection.ts";
import type { Note, Reading } from "../types.ts";
import { formatJson, type Reader, type Writer } from "./syntax.ts";

/** How each driver spells verify-full. */
const FIXES: Record<string, string> = {
  postgresql: "Use sslmode=verify-full",
  mysql: "Use sslMode=VERIFY_IDENTITY",
  mariadb: "Use sslMode=verify-full",
  sqlserver: "Use encrypt=true, without trustServerCertificate",
  oracle: "Use tcps://",
  h2: "Use ssl://",
};

function explain(input: string): Reading {
  const warnings: Note[] = [];
  const url = parseJdbc(input, {
    onWarning: ({ message, hint }) => warnings.push({ message, hint }),
  });
  const { dialect, hosts, user, password, database, instance, sid, sslMode, properties } = url;
  const fields = toFields([
    ...hosts.map((address) => ["host", showAddress(address)] as const),
    ...Object.entries({ instance, user, password, database, sid }),
    ...Object.entries(properties),
  ]);
  const tls = sslMode && hosts.length > 0 ? describeMode(sslMode) : undefined;
  const local = areLocal(hosts.map(({ host }) => host));
  warnings.unshift(...warnIfWeak(tls, local, FIXES[dialect] ?? "Turn on TLS in the driver"));
  return { dialect, fields, tls, warnings };
}

export const jdbc: Reader = {
  // Prisma's `sqlserver://host;key=value` is JDBC's form without its prefix.
  matches: (text) => /^jdbc:|^sqlserver:\/\/[^?/]*;/i.test(text),
  explain,
  toUri: convertJdbcToDsn,
  toJson: (input, options) => formatJson(parseJdbc(input, options)),
  rewrite: (input, options) => formatJdbc(parseJdbc(input, options)),
};

export const writeJdbc: Writer = (reader, input, options) =>
  convertDsnToJdbc(reader.toUri(input, options), options);
