export type { SslMode } from "@x/sslmode";
export { ConnectionStringError } from "@x/uri-core";
export type { ConnectionStringWarning, ErrorReason, Position } from "@x/uri-core";
export { convertAdoToDsn, convertDsnToAdo, type DsnToAdoOptions } from "./convert/convert.ts";
export { formatAdo } from "./format.ts";
export { formatAdoPairs, parseAdoPairs } from "./grammar/pairs.ts";
export { isAdo } from "./is-ado.ts";
export { parseAdo, type AdoOptions } from "./parse.ts";
export type { Ado, AdoDialect, AdoHost, AdoInput } from "./types.ts";
