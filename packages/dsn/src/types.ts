import type { ErrorReason, Position } from "@x/uri-core";
import type { Address, WarningOptions } from "@x/uri-core/shared";

/** What a DSN says, decoded. No default is filled in. */
export interface ParsedDsn {
  driver: string;
  /** A name, an IP address without brackets, or a socket path. */
  host: string;
  user?: string;
  pass?: string;
  port?: number;
  /** Only when there are several; `host` and `port` are those of the first. */
  hosts?: Address[];
  db?: string;
  params?: Record<string, boolean | number | string>;
}

export interface ParseDsnOptions extends WarningOptions {
  lowercaseDriver?: boolean | undefined;
  /** Replace parsed fields. An `undefined` one removes the field. */
  overrides?:
    | { [Field in Exclude<keyof ParsedDsn, "params" | "hosts">]?: ParsedDsn[Field] | undefined }
    | undefined;
  /** With `false`, every parameter stays a string. */
  castParams?: boolean | undefined;
}

export type ParseDsnResult =
  | { success: true; value: ParsedDsn }
  | { success: false; reason: ErrorReason; message: string; hint?: string; position?: Position };

declare const parsable: unique symbol;

/** A string that `parseDsn` is known to accept. */
export type ParsableDsn = string & { readonly [parsable]: true };
