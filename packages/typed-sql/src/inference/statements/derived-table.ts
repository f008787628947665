import type { Alias } from "libpg-query";
import { words } from "../../syntax.ts";
import { fieldsOf, plain, slotOf, type Scope, type Table } from "../scope.ts";
import { renamed, type Output } from "../value.ts";

/** A table of these columns under its alias. Without columns, it is open. */
export function derivedTable(
  scope: Scope,
  name: string,
  alias: Alias | undefined,
  columns?: Output[],
): Table {
  return {
    name: alias?.aliasname ?? name,
    fields: fieldsOf(renamed(columns ?? [], words(alias?.colnames))),
    hidden: [],
    open: !columns,
    row: slotOf(plain(scope, "record")),
  };
}
