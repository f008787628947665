export { ConnectionStringError, type ConnectionStringWarning } from "@x/uri-core";
export { createConfig } from "./config/create.ts";
export { resolveConnection, type ResolveOptions } from "./config/resolve.ts";
export type {
  ConfigFields,
  ConnectionConfig,
  Endpoint,
  PasswordProvider,
  Source,
} from "./config/types.ts";
export { findEnvConflicts, toEnv, toJson, toKeywords, toUri } from "./config/write.ts";
export { formatConninfo, type FormatConninfoOptions } from "./conninfo/format.ts";
export { conninfoSchema, parseConninfo, type ParseConninfoOptions } from "./conninfo/parse.ts";
export type { Conninfo } from "./conninfo/record.ts";
export { parse as default, parse, parseIntoClientConfig, toClientConfig } from "./drop-in/parse.ts";
export type { ClientConfig, ConnectionOptions, Options } from "./drop-in/types.ts";
