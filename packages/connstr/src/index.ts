export type { Connection, Settings } from "@x/engines";
export type { SslMode } from "@x/sslmode";
export { ConnectionStringError } from "@x/uri-core";
export type { ConnectionStringWarning, ErrorReason, Position } from "@x/uri-core";
export { readConnection, type ReadOptions } from "./read-connection.ts";
export { writeConnection, type Format, type WriteOptions } from "./write-connection.ts";
