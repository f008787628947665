import { baseOf, type Type } from "../database/catalog.ts";
import { holdsJson } from "../inference/parameters.ts";
import type { Findings } from "../problem.ts";
import { columnFor, oneRowOnly } from "../queries/bulk-insert.ts";
import type { Query } from "../queries/query.ts";
import { quoteName } from "../sql-text.ts";

/** The statement for many rows. Its parameters are arrays of text, since an array can hold no arrays. */
export function bulkSqlOf(query: Query, types: Type[], { warn }: Findings): string | undefined {
  if (!query.bulk) return undefined;
  if (takesOneList(query, types)) {
    const hint = "An array is one value of $1. For many rows, name the parameter, as in @tags";
    warn(oneRowOnly(query, hint));
    return undefined;
  }
  const { head, row, tail } = query.bulk;
  const columns = types.map(
    (type, index) =>
      `  unnest($${index + 1}::text[])::${typeName(type)} as ${columnFor(index + 1)}`,
  );
  return `${head}select ${row} from (select\n${columns.join(",\n")}\n) as given${tail}`;
}

/** A call with many rows could not be told from a call with one. */
function takesOneList({ draft }: Query, [first, ...others]: Type[]): boolean {
  if (!first || others.length > 0 || draft.named.length > 0) return false;
  return baseOf(first).element !== undefined || holdsJson(first);
}

/** A cast to a length would cut a value short. Unquoted, `bit` has one, and a domain may. */
function typeName(declared: Type): string {
  const { schema, name, visible } = baseOf(declared);
  return (visible ? [name] : [schema, name]).map(quoteName).join(".");
}
