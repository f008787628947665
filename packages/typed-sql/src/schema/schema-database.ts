import type { PGlite } from "@electric-sql/pglite";
import type { Database, Session } from "../database/session.ts";
import type { Problem } from "../problem.ts";
import type { Source } from "../queries/source.ts";
import { findExtensions } from "./extensions.ts";
import { readSchemaFiles, USE_A_SERVER } from "./files.ts";
import { loadSchema } from "./load.ts";
import { loadPackage, PGLITE } from "./packages.ts";
import { readSteps, type Step } from "./script.ts";
import { startEmpty, versionOf, type PGlitePackage } from "./start.ts";

interface Reports {
  progress: (status: string) => void;
  /** `engine` names the versions that ran. */
  loaded: (files: number, engine: string) => void;
}

/** The schema of some files, in PGlite. One instance is kept until its statements change. */
export class SchemaDatabase implements Database {
  readonly #root: string;
  readonly #paths: string[];
  readonly #reports: Reports;
  #db: PGlite | undefined;
  /** The statements that it holds, if all of them ran. */
  #loaded: string | undefined;

  constructor(root: string, paths: string[], reports: Reports) {
    this.#root = root;
    this.#paths = paths;
    this.#reports = reports;
  }

  async use<T>(
    work: (session: Session) => Promise<T>,
    problems: Problem[],
  ): Promise<T | undefined> {
    const found: Problem[] = [];
    try {
      const sources = readSchemaFiles(this.#root, this.#paths, found);
      const db = found.length === 0 ? await this.#open(sources, found) : undefined;
      return db && (await work(sessionOf(db)));
    } catch (error) {
      this.#loaded = undefined;
      const message = `PGlite failed: ${(error as Error).message}`;
      found.push({ message, hint: `Update ${PGLITE}, or ${USE_A_SERVER}` });
      return undefined;
    } finally {
      problems.push(...found);
    }
  }

  async close(): Promise<void> {
    const db = this.#db;
    this.#db = this.#loaded = undefined;
    // One that has crashed cannot be closed, and is already reported.
    await db?.close().catch(() => undefined);
  }

  async #open(sources: Source[], problems: Problem[]): Promise<PGlite | undefined> {
    const files: Step[][] = [];
    for (const source of sources) files.push(await readSteps(source));
    const statements = JSON.stringify(files.flat().map(({ sql }) => sql));
    if (statements === this.#loaded) return this.#db;

    await this.close();
    const problem = await this.#load(files);
    if (problem) problems.push(problem);
    else this.#loaded = statements;
    return problem ? undefined : this.#db;
  }

  async #load(files: Step[][]): Promise<Problem | undefined> {
    const pglite: PGlitePackage | undefined = loadPackage(this.#root, PGLITE);
    if (!pglite) {
      return {
        message: "--schema needs PGlite, which is not installed",
        hint: `Run npm install --save-dev ${PGLITE}`,
      };
    }
    this.#reports.progress("Starting PGlite");
    const db = (this.#db = await startEmpty(pglite, findExtensions(this.#root, files.flat())));
    const { rows } = await db.query<{ server_version: string }>("show server_version");
    const engine = `PostgreSQL ${rows[0]?.server_version} (PGlite ${versionOf(pglite)})`;

    this.#reports.progress("Loading the schema");
    const problem = await loadSchema(db, files);
    if (problem) return { ...problem, message: `${problem.message}, in ${engine}` };
    this.#reports.loaded(files.length, engine);
    return undefined;
  }
}

function sessionOf(db: PGlite): Session {
  return {
    query: (text, values) => db.query(text, values),
    async describe(text) {
      const { queryParams, resultFields } = await db.describeQuery(text);
      return {
        parameters: queryParams.map(({ dataTypeID }) => dataTypeID),
        columns: resultFields.map(({ name, dataTypeID }) => ({ name, type: dataTypeID })),
      };
    },
  };
}
