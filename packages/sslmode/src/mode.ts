import { fail } from "@x/uri-core/internal";

export type SslMode = "disable" | "allow" | "prefer" | "require" | "verify-ca" | "verify-full";

/** From the weakest to the strongest. */
export const MODES: readonly string[] = [
  "disable",
  "allow",
  "prefer",
  "require",
  "verify-ca",
  "verify-full",
];

/** The spellings of Node drivers and MySQL. */
const SPELLINGS: Record<string, SslMode> = {
  false: "disable",
  0: "disable",
  disabled: "disable",
  preferred: "prefer",
  required: "require",
  "no-verify": "require",
  "verify-identity": "verify-full",
  true: "verify-full",
  1: "verify-full",
};

/**
 * Reads one value, in any spelling in use. With `libpq`, only libpq's six names count.
 *
 * @example
 * parseSslMode("VERIFY_IDENTITY"); // "verify-full"
 */
export function parseSslMode(value: string | boolean, options?: { libpq?: boolean }): SslMode {
  if (typeof value !== "string" && typeof value !== "boolean") {
    fail("INVALID_ARGUMENT", "sslmode must be a string");
  }
  const name = options?.libpq ? `${value}` : `${value}`.toLowerCase().replace("_", "-");
  const mode = (options?.libpq ? name : (SPELLINGS[name] ?? name)) as SslMode;
  return MODES.includes(mode)
    ? mode
    : fail("INVALID_SSLMODE", "sslmode has an unknown value", `Use one of ${MODES.join(", ")}`);
}
