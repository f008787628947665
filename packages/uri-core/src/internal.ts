// The rules that the other @x packages share. Programs use the root entry.
export {
  formatCredentials,
  formatQuery,
  readPassword,
  readUser,
  scanConnectionUri,
  scanLibpqUri,
} from "./connection-uri.ts";
export { mendCredentials } from "./credentials.ts";
export { assertObject, assertString, fail, type WarningOptions } from "./error.ts";
export { decodeText, detectEncoding, findFs, readTextFile, withFs } from "./files.ts";
export { formatAddress, readAddress, readHost, readPort, type Address } from "./hosts.ts";
export { checkInput, readPasted, rejectStrayStart, rejectUnexpanded } from "./input.ts";
export { findNearMiss, isSecretKey, quoteKey } from "./keys.ts";
export { mapHosts, mapPairs, splitHosts, splitPairs } from "./lists.ts";
export { assertWellFormed, decodePart } from "./percent.ts";
export { setOwn, withoutUndefined } from "./records.ts";
export { findSecrets } from "./redact/redact.ts";
export { createSchema, type StandardSchema } from "./schema.ts";
export { findAuthorityStart, findSchemeEnd } from "./tokenize.ts";
