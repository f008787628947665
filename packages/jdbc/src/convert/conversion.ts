// A dialect whose database has a DSN gets a file here that exports a `Conversion`, and a row in
// convert.ts. oracle.ts is a short example.
import type { SslMode } from "@x/sslmode";
import type { ConversionContext } from "@x/uri-core/shared";
import type { Jdbc, JdbcInput } from "../types.ts";

export interface Context extends ConversionContext {
  defaultSslMode?: SslMode | undefined;
}

/** Both ways keep the credentials and the protection, or throw; and warn of what they drop. */
export interface Conversion {
  /** Whether a DSN's scheme, in lower case and without its `+driver`, is one of this dialect's. */
  takes(scheme: string): boolean;
  toDsn(value: Jdbc, context: Context): string;
  /** Reads the DSN in `context.text`, for `formatJdbc` to write. */
  toJdbc(context: Context): JdbcInput;
}
