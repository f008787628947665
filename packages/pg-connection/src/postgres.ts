export { toPostgresOptions, type PostgresOptions } from "./adapters/postgres-options.ts";
export type { TrustOptions } from "./session/types.ts";
