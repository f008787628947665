import type { SslMode } from "@x/sslmode";
import type { ToTlsOptionsInput } from "@x/sslmode/node";
import { assertObject, fail, readPasted, type ConversionContext } from "@x/uri-core/shared";
import { hideSecrets } from "./secrets.ts";

export interface DriverOptionsInput extends Pick<
  ToTlsOptionsInput,
  "ca" | "cert" | "key" | "onWarning"
> {
  /** The mode of a MySQL or SQL Server string that has no TLS setting. */
  defaultSslMode?: SslMode | undefined;
}

/** One call of one of the package's functions. */
export interface Context extends ConversionContext {
  options: DriverOptionsInput;
  /** For a driver that must be given the roots to trust even where the string names none. */
  listsRoots?: boolean;
}

/**
 * Checks both arguments, and calls `read` with the connection string in a pasted text. The result
 * masks its secrets when it is logged.
 */
export function readArguments<Result>(
  input: unknown,
  options: DriverOptionsInput | undefined,
  read: (context: Context) => Result,
): Result {
  if (options !== undefined) assertObject(options, "Options");
  if (input === undefined) {
    fail(
      "INVALID_ARGUMENT",
      "The connection string is undefined",
      "Check that its variable is set",
    );
  }
  return readPasted(input, "Connection string", (text) => {
    if (!text) fail("EMPTY_DSN", "The connection string is empty");
    return hideSecrets(read({ text, warn: options?.onWarning, options: options ?? {} }));
  });
}
