export type { SslMode } from "@x/sslmode";
export { ConnectionStringError } from "@x/uri-core";
export type { ConnectionStringWarning, ErrorReason, Position } from "@x/uri-core";
export type { WarningOptions } from "@x/uri-core/shared";
export { convertDsnToGo, type DsnToGoOptions } from "./go/from-dsn.ts";
export { convertGoToDsn } from "./go/to-dsn.ts";
