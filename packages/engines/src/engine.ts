import type { EngineTls } from "@x/sslmode/shared";
import type { SplitDsn } from "@x/uri-core/shared";
import type { Connection, Context, Pair, Parts } from "./connection.ts";
import type { DialectName, OptionsName, Role, Table } from "./table.ts";

/** What the pairs say of where to connect. They beat what stands before them. */
export type Overrides = Partial<Record<Role, string>>;

/** A table, and those rules of a database that are no row of it. */
export interface Engine extends Table {
  name: string;
  /** `scheme` is in lower case. */
  takesScheme(scheme: string): boolean;
  /** For a URL that departs from the usual grammar. */
  splitUrl?(text: string): SplitDsn & Pick<Parts, "flavor" | "settings">;
  readTls(pairs: Pair[], parts: Parts, context: Context): EngineTls;
  /** Applies the rules that span several settings, and refuses what cannot be meant. */
  settle(connection: Connection, parts: Parts, overrides: Overrides, context: Context): void;
  writeUrl(connection: Connection, context: Context): string;
  /** Whose keys the extras have, where the syntax alone does not tell. */
  findDialect?(connection: Connection): DialectName | undefined;
  /** The columns of each Node driver that `@x/driver-options` serves. */
  drivers?: readonly (readonly OptionsName[])[];
}
