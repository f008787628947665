import { convertDsnToJdbc, convertJdbcToDsn, formatJdbc, parseJdbc } from "@x/jdbc";
import { lookUp } from "@x/uri-core/shared";
import { listFields, warnOfStandIns } from "../fields.ts";
import { gatherNotes } from "../notes.ts";
import { judge } from "../protection.ts";
import type { Reading } from "../types.ts";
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
  const { notes, onWarning } = gatherNotes();
  const url = parseJdbc(input, { onWarning });
  const { dialect, hosts, sid, alias, wrappers, sslMode, properties } = url;
  // Testcontainers has no host yet, and names what it will start.
  const image = dialect === "tc" ? url.variant : undefined;
  const own = Object.entries({ sid, alias, image, wrapper: wrappers?.join(", ") });
  const fields = listFields(url, [...own, ...Object.entries(properties)]);
  const fix = lookUp(FIXES, dialect) ?? "Turn on TLS in the driver";
  const { tls, warnings } = judge(hosts.length > 0 ? sslMode : undefined, hosts, fix);
  return { dialect, fields, tls, warnings: [...warnOfStandIns(url), ...warnings, ...notes] };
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
