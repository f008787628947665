import type { SslMode } from "@x/sslmode";

/** From the weakest to the strongest. */
export const MODES: SslMode[] = [
  "disable",
  "allow",
  "prefer",
  "require",
  "verify-ca",
  "verify-full",
];

/** A URL is as safe as its least protected host. */
export function weakest(modes: (SslMode | undefined)[]): SslMode | undefined {
  return MODES.find((mode) => modes.includes(mode));
}
