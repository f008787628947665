export { ConnectionStringError } from "./error.ts";
export type { ConnectionStringWarning, ErrorReason, Position } from "./error.ts";
export { percentDecode, percentEncode } from "./percent.ts";
export { redact } from "./redact/redact.ts";
export { normalizeUri, resolveUri } from "./resolve.ts";
export { tokenize, type ParseOptions, type Tokens } from "./tokenize.ts";
export { formatUri, parse, parseUri, parseUrl, type Uri, type Url } from "./uri.ts";
