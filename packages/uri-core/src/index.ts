export { ConnectionStringError } from "./error.ts";
export type { ConnectionStringWarning, ErrorReason, Position } from "./error.ts";
export { percentDecode, percentEncode } from "./uri/percent.ts";
export { redact } from "./redact/redact.ts";
export { normalizeUri, resolveUri } from "./uri/resolve.ts";
export { tokenize, type ParseOptions, type Tokens } from "./uri/tokenize.ts";
export { formatUri, parse, parseUri, parseUrl, type Uri, type Url } from "./uri/uri.ts";
