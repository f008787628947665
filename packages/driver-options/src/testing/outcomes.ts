import type { ConnectionStringWarning } from "@x/uri-core";
import type { DriverOptionsInput } from "../options.ts";

type Convert = (text: string, options?: DriverOptionsInput) => unknown;

export function collectWarnings(
  convert: Convert,
  text: string,
  options?: DriverOptionsInput,
): ConnectionStringWarning[] {
  const warnings: ConnectionStringWarning[] = [];
  convert(text, { ...options, onWarning: (warning) => warnings.push(warning) });
  return warnings;
}

export function catchError(convert: Convert, text: string, options?: DriverOptionsInput): unknown {
  try {
    convert(text, options);
  } catch (error) {
    return error;
  }
  return undefined;
}
