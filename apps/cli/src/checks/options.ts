import type { Environment, Note } from "@x/connstr/shared/light";

export interface CheckOptions {
  env: Environment;
  libpq: boolean | undefined;
  /** How long to wait for a server that is still starting. */
  waitMillis: number | undefined;
  onWarning(note: Note): void;
}

/** The seconds that an address gets if the string sets no limit. A short wait shortens them. */
export function findPatience({ waitMillis }: CheckOptions): number {
  return waitMillis ? Math.min(Math.max(Math.ceil(waitMillis / 1000), 2), 10) : 10;
}
