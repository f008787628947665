export { analyzeAll, type AnalyzeOptions, type AnalyzeResult } from "./adapters/analyze.ts";
export { connect, createPool, withConnection } from "./adapters/connect.ts";
export type { Connectable, ConnectOptions, PoolOptions } from "./adapters/connect.ts";
export { toPgConfig } from "./adapters/pg-config.ts";
export type { ConnectStep, TrustOptions } from "./session/types.ts";
