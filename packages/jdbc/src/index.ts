export type { SslMode } from "@x/sslmode";
export { ConnectionStringError } from "@x/uri-core";
export type { ConnectionStringWarning, ErrorReason, Position } from "@x/uri-core";
export type { WarningOptions } from "@x/uri-core/shared";
export { convertDsnToJdbc, convertJdbcToDsn, type DsnToJdbcOptions } from "./convert/convert.ts";
export { formatJdbc } from "./format.ts";
export { parseJdbc } from "./parse.ts";
export type { Jdbc, JdbcHost, JdbcInput } from "./types.ts";
