import { ConnectionStringError, resolveConnection } from "@x/pg-connection";
import { connect } from "@x/pg-connection/pg";
import type { Client } from "pg";
import type { Problem } from "../problem.ts";
import { describe } from "./describe.ts";
import type { Database, Session } from "./session.ts";

const NAMING_VARIABLES = ["PGHOST", "PGHOSTADDR", "PGPORT", "PGDATABASE", "PGUSER", "PGSERVICE"];

class NoDatabase extends Error {}

type Environment = Record<string, string | undefined>;

/** The server that the environment names. Each use has one connection of its own. */
export function serverDatabase(env: Environment, warn: (warning: Problem) => void): Database {
  return {
    async use(work, problems) {
      let client: Client | undefined;
      try {
        client = await open(env, warn);
        return await work(sessionOf(client));
      } catch (error) {
        problems.push(connectionProblem(error, client !== undefined));
        return undefined;
      } finally {
        await client?.end();
      }
    },
  };
}

function sessionOf(client: Client): Session {
  return {
    query: (text, values) => client.query<never>(text, values),
    describe: (text) => describe(client, text),
  };
}

async function open(env: Environment, onWarning: (warning: Problem) => void): Promise<Client> {
  const url = env.DATABASE_URL?.trim() ? env.DATABASE_URL : undefined;
  // The default database would give "relation does not exist" for every file, which misleads.
  if (!url && !NAMING_VARIABLES.some((name) => env[name])) throw new NoDatabase();
  const client = await connect(resolveConnection(url, { env, onWarning }), { env, onWarning });
  // A lost connection also fails the query in progress, which is where it is reported.
  client.on("error", () => undefined);
  return client;
}

function connectionProblem(error: unknown, connected: boolean): Problem {
  if (error instanceof NoDatabase) {
    return {
      message: "No database is set",
      hint: "Name your schema's files, as in --schema db/migrations. Or set DATABASE_URL, or PGHOST, PGDATABASE and PGUSER, to a database that has it",
    };
  }
  const { message, code } = error as NodeJS.ErrnoException;
  const hint =
    "Check that the server is running, and that DATABASE_URL or the PG* variables are right";
  if (error instanceof ConnectionStringError) {
    // The message of a failed connection ends with its hint, which is shown once.
    return { message: message.replace(` ${error.hint}.`, ""), hint: error.hint ?? hint };
  }
  const action = connected ? "read from" : "connect to";
  return { message: `Cannot ${action} the database: ${message || code}`, hint };
}
