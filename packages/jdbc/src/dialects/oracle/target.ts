import type { JdbcHost, Properties } from "../../types.ts";

export const DEFAULT_PORT = 1521;

/** What follows the `@` of an Oracle URL, up to its properties. */
export interface Target {
  hosts: JdbcHost[];
  /** Whether every address is reached over TLS. */
  secure: boolean;
  /** All else that it says, under the keywords of a descriptor, such as `SERVICE_NAME`. */
  leaves: Properties;
  /** Its text, if it is an alias. */
  alias?: string;
  /** Its text, if it is a descriptor. */
  descriptor?: string;
  end: number;
}
