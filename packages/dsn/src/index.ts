export { ConnectionStringError } from "@x/uri-core";
export type { ConnectionStringWarning, ErrorReason, Position } from "@x/uri-core";
export type { Address, StandardSchema } from "@x/uri-core/shared";
export { formatConnectionString, parseConnectionString } from "./connection-string.ts";
export type { ConnectionString, ConnectionStringHost } from "./connection-string.ts";
export { formatDsn } from "./format.ts";
export { assertParsableDsn, dsnSchema, isParsableDsn, parseDsn, parseDsnOrThrow } from "./parse.ts";
export type { ParsableDsn, ParsedDsn, ParseDsnOptions, ParseDsnResult } from "./types.ts";
