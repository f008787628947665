import type { Output } from "../inference/value.ts";
import type { Findings } from "../problem.ts";
import { indexOfByte, typedIndex } from "../queries/draft.ts";
import type { Embed } from "../queries/macros.ts";
import type { Query } from "../queries/query.ts";
import { at } from "../queries/source.ts";
import { applyEdits, padded, quoteName, type Edit } from "../sql-text.ts";
import { as, each } from "../syntax.ts";

/** The columns that one `sqlc.embed` gives. */
export interface Span {
  embed: Embed;
  /** Of its `a.*` in the draft. */
  index: number;
  outputs: Output[];
  /** How many of the statement's columns there are up to its end. */
  last: number;
  /** An outer join may find no row. */
  optional: boolean;
  /** The label of an added column that tells a row of NULLs from no row, if none of its own does. */
  probe?: string;
}

/** One for each call that is an item of the outermost select list. */
export function findSpans(query: Query, outputs: Output[], findings: Findings): Span[] {
  const { draft, statement } = query;
  if (draft.embeds.length === 0) return [];
  const { larg, groupClause, distinctClause } = as("SelectStmt", statement) ?? {};
  // Where rows are merged, one more column would be refused, or would change the result.
  const canProbe = !larg && !groupClause && !distinctClause;
  const indexes = outputs.map(({ item }) => indexOfByte(draft.text, item?.location ?? 0));

  const spans = draft.embeds.flatMap((embed, order): Span[] => {
    const isOwn = (index: number): boolean => typedIndex(draft, index) === embed.start;
    const [first, last] = [indexes.findIndex(isOwn), indexes.findLastIndex(isOwn) + 1];
    if (first < 0) return [];
    const own = outputs.slice(first, last);
    const optional = own.some(({ ifFound }) => ifFound);
    const needsProbe = optional && !own.some(({ ifFound }) => ifFound?.notNull);
    const probe = needsProbe && canProbe ? `embed ${order + 1} found` : undefined;
    return [{ embed, index: indexes[first] ?? 0, outputs: own, last, optional, probe }];
  });
  reportStrays(query, outputs, spans, findings);
  return spans;
}

function reportStrays(query: Query, outputs: Output[], spans: Span[], findings: Findings): void {
  const { embeds, section } = query.draft;
  const followed = outputs.every(({ item }) => item);
  // The later parts of a UNION only add rows.
  const addRows = spans.length > 0 && as("SelectStmt", query.statement)?.larg;
  for (const embed of embeds) {
    const span = spans.find((each) => each.embed === embed);
    const place = at(section.source, embed.start);
    if (!followed) {
      const message = `The columns of ${embed.table} cannot be told from the others`;
      findings.problems.push({
        message,
        ...place,
        hint: "List the columns in place of each * and sqlc.embed",
      });
    } else if (span?.outputs[0]?.item?.name) {
      const message = "An alias of sqlc.embed needs AS";
      findings.problems.push({ message, ...place, hint: "Put AS before the alias" });
    } else if (!span && !addRows) {
      const message = `sqlc.embed is taken as ${embed.text} here`;
      findings.warn({
        message,
        ...place,
        hint: "It gives an object only as an item of the outermost SELECT or RETURNING",
      });
    }
  }
}

/** The statement with each embedded column by name, so that a column added later changes nothing. */
export function spellOut({ draft, statement, sql, start }: Query, spans: Span[]): string {
  const { larg, sortClause } = as("SelectStmt", statement) ?? {};
  // The parts of a UNION must keep one width, so all keep their stars.
  if (larg || spans.length === 0) return sql;
  const lists = spans.map((span) => {
    const end = span.index + span.embed.text.length;
    return padded({ start: span.index, end, text: columnList(span) }, draft.text);
  });
  // `order by 3` must go on meaning the column that it did.
  const positions = each("SortBy", sortClause).flatMap(({ node }): Edit[] => {
    const { ival: { ival: position = 0 } = {}, location = 0 } = as("A_Const", node) ?? {};
    const added = spans.filter(({ probe, last }) => probe && last < position).length;
    if (added === 0) return [];
    const index = indexOfByte(draft.text, location);
    const end = index + draft.text.slice(index).search(/\W|$/);
    return [{ start: index, end, text: String(position + added) }];
  });
  return applyEdits(draft.text, [...lists, ...positions], start, start + sql.length);
}

function columnList({ embed: { table, text }, outputs, probe }: Span): string {
  const names = outputs.map(({ name }) =>
    /^[a-z_][a-z\d_]*$/.test(name) ? name : quoteName(name),
  );
  // A subquery may have two columns of one name, which only the star can reach.
  const reachable = new Set(names).size === names.length;
  const columns = reachable ? names.map((name) => `${table}.${name}`) : [text];
  // IS NOT NULL would look at the row's columns. This looks at the row itself.
  if (probe) columns.push(`nullif(${text} is distinct from null, false) as ${quoteName(probe)}`);
  return columns.join(", ");
}
