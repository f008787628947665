export { explainTlsError, type TlsExplanation } from "./node/explain.ts";
export { negotiate } from "./node/negotiate.ts";
export type { Negotiated, NegotiateOptions } from "./node/negotiate.ts";
export type { NegotiateTarget } from "./node/target.ts";
export { toTlsOptions, type TlsOptions, type ToTlsOptionsInput } from "./node/tls-options.ts";
