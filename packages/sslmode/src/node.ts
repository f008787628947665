export { explainTlsError, type TlsExplanation } from "./node/explain.ts";
export { negotiate } from "./node/negotiate.ts";
export type { Negotiated, NegotiateOptions } from "./node/negotiate.ts";
export type { NegotiateTarget } from "./node/target.ts";
export { toTlsOptions } from "./node/tls-options.ts";
export type { TlsOptions, ToTlsOptionsInput } from "./node/types.ts";
