export { ConnectionStringError } from "@x/uri-core";
export type { ConnectionStringWarning, ErrorReason, Position } from "@x/uri-core";
export { findDefaultTlsFiles } from "./default-files.ts";
export { parseSslMode, type SslMode } from "./mode.ts";
export type { SslParams } from "./params.ts";
export type { SslPlan, TlsVersion } from "./plan.ts";
export { resolveSslMode, type SslModeOptions } from "./resolve.ts";
