export type { SslMode } from "@x/sslmode";
export { ConnectionStringError } from "@x/uri-core";
export type { ConnectionStringWarning, ErrorReason, Position } from "@x/uri-core";
export { formatAdoPairs, parseAdoPairs } from "./grammar/pairs.ts";
