import pg from "pg";
import type { Problem } from "../problem.ts";
import { findOddSpace } from "../queries/odd-space.ts";
import type { Query } from "../queries/query.ts";
import type { Catalog } from "./catalog.ts";
import { connectionProblem, openDatabase } from "./connection.ts";
import { describe, type Description } from "./describe.ts";
import { loadCatalog } from "./load-catalog.ts";
import { statementProblem } from "./server-error.ts";

export interface Settings {
  env: Record<string, string | undefined>;
  progress: (status: string) => void;
  warn: (warning: Problem) => void;
}

interface Answers {
  /** Only of the statements that the server accepts. */
  descriptions: Map<Query, Description>;
  catalog: Catalog;
}

/** All that is needed from the server, over one connection. Undefined if that fails. */
export async function askDatabase(
  queries: Query[],
  { env, progress, warn }: Settings,
  problems: Problem[],
): Promise<Answers | undefined> {
  let client: pg.Client | undefined;
  try {
    progress("Connecting");
    client = await openDatabase(env, warn);
    const descriptions = new Map<Query, Description>();
    for (const [index, query] of queries.entries()) {
      progress(`Describing query ${index + 1} of ${queries.length}`);
      const answer = await describeQuery(client, query);
      if ("message" in answer) problems.push(answer);
      else descriptions.set(query, answer);
    }
    progress("Reading the catalog");
    const statements = [...descriptions.keys()].map((query) => query.statement);
    return { descriptions, catalog: await loadCatalog(client, statements) };
  } catch (error) {
    problems.push(connectionProblem(error, client !== undefined));
    return undefined;
  } finally {
    await client?.end();
  }
}

async function describeQuery(client: pg.Client, query: Query): Promise<Description | Problem> {
  try {
    return await describe(client, query.sql);
  } catch (error) {
    // Classes 08 and 57P are about the connection, not the statement.
    if (!(error instanceof pg.DatabaseError) || /^(08|57P)/.test(error.code ?? "")) throw error;
    return findOddSpace(query.draft.section) ?? statementProblem(query, error);
  }
}
