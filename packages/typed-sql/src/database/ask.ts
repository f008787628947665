import type { Problem } from "../problem.ts";
import { findOddSpace } from "../queries/odd-space.ts";
import type { Query } from "../queries/query.ts";
import type { Catalog } from "./catalog.ts";
import { loadCatalog } from "./load-catalog.ts";
import { statementProblem } from "./server-error.ts";
import { isRefusal, type Description, type Session } from "./session.ts";

interface Answers {
  /** Only of the statements that the server accepts. */
  descriptions: Map<Query, Description>;
  catalog: Catalog;
}

/** All that is needed from the database. */
export async function askDatabase(
  session: Session,
  queries: Query[],
  progress: (status: string) => void,
  problems: Problem[],
): Promise<Answers> {
  const descriptions = new Map<Query, Description>();
  for (const [index, query] of queries.entries()) {
    progress(`Describing query ${index + 1} of ${queries.length}`);
    try {
      descriptions.set(query, await session.describe(query.sql));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      problems.push(findOddSpace(query.draft.section) ?? statementProblem(query, error));
    }
  }
  progress("Reading the catalog");
  const statements = [...descriptions.keys()].map((query) => query.statement);
  return { descriptions, catalog: await loadCatalog(session, statements) };
}
