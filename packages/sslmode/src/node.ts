export { explainTlsError, type TlsExplanation } from "./node/explain.ts";
export { negotiate } from "./node/negotiate.ts";
export type { Negotiated, NegotiateOptions, NegotiateTarget } from "./node/negotiate.ts";
export { toTlsOptions, type TlsOptions, type ToTlsOptionsInput } from "./node/tls-options.ts";
