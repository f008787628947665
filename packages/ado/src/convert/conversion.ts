import type { SslMode } from "@x/sslmode";
import type { ConversionContext, DsnParts } from "@x/uri-core/shared";
import type { Ado, AdoInput } from "../types.ts";

export interface Context extends ConversionContext {
  defaultSslMode?: SslMode | undefined;
}

export interface Conversion {
  takesScheme(scheme: string): boolean;
  /** The value's properties are all keywords that its provider has. */
  toDsn(value: Ado, context: Context): DsnParts;
  toAdo(context: Context): AdoInput;
}
