// What the connstr command needs. It is not offered to programs, and may change in any release.
export { findToolPairs, isClientKey } from "./config/tool-pairs.ts";
export { keywordRows } from "./keyword-table.ts";
export { reopenLink, type Place } from "./session/link.ts";
export type { Session } from "./session/login.ts";
export { openSession } from "./session/open.ts";
export { deriveKeys, hmac } from "./session/scram.ts";
export type { ConnectStep, SessionOptions, Startup } from "./session/types.ts";
export { int32 } from "./session/wire.ts";
