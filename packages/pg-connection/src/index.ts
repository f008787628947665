export type { SslMode, SslPlan, TlsVersion } from "@x/sslmode";
export { ConnectionStringError } from "@x/uri-core";
export type { ConnectionStringWarning, ErrorReason, Position } from "@x/uri-core";
export type { StandardSchema, WarningOptions } from "@x/uri-core/shared";
export { createConfig } from "./config/create.ts";
export { resolveConnection, type ResolveOptions } from "./config/resolve.ts";
export type {
  ConfigFields,
  ConnectionConfig,
  Endpoint,
  NetworkEndpoint,
  PasswordProvider,
  ServerSettings,
  SocketEndpoint,
  Source,
} from "./config/types.ts";
export { findEnvConflicts, toEnv, toJson, toKeywords, toUri } from "./config/write.ts";
export { formatConninfo, type FormatConninfoOptions } from "./conninfo/format.ts";
export { conninfoSchema, parseConninfo, type ParseConninfoOptions } from "./conninfo/parse.ts";
export type { Conninfo } from "./conninfo/record.ts";
export { parse as default, parse, parseIntoClientConfig, toClientConfig } from "./drop-in/parse.ts";
export type { ClientConfig, ConnectionOptions, Options } from "./drop-in/types.ts";
