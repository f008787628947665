import { startServers, unusedPort } from "@x/test-servers";
import { readFileSync } from "node:fs";
import pg from "pg";
import { writeInto } from "./folder.ts";

/** What a block may connect to. */
export interface Network {
  ports: number[];
  env: Record<string, string>;
  /** From the ports that a page shows to those in use. */
  toReal(text: string): string;
  toShown(text: string): string;
}

export interface Cluster extends Network {
  /** Gives a page a new database, and its folder the certificates. */
  prepare(folder: string): Promise<void>;
  query(sql: string): Promise<void>;
  stop(): void;
}

export const NO_SERVERS: Network = { ports: [], env: {}, toReal: String, toShown: String };

function replaceNumbers(pairs: number[][]): (text: string) => string {
  const table = new Map(pairs.map(([from, to]) => [`${from}`, `${to}`]));
  return (text) => text.replace(/\b\d+\b/g, (number) => table.get(number) ?? number);
}

async function execute(connectionString: string, statements: string[]): Promise<void> {
  const client = new pg.Client({ connectionString });
  await client.connect();
  try {
    for (const sql of statements) await client.query(sql);
  } finally {
    await client.end();
  }
}

export async function startCluster(): Promise<Cluster> {
  const { servers, file, stop } = await startServers({
    primary: { certificate: "good" },
    standby: { certificate: "good", standby: true },
    plain: {},
  });
  const pairs: [shown: number, real: number][] = [
    [5432, servers.primary.port],
    [5433, servers.standby.port],
    [5434, servers.plain.port],
    [5439, await unusedPort()],
  ];
  const url = `postgres://app:secret@localhost:${servers.primary.port}/shop`;
  return {
    ports: pairs.map(([, real]) => real),
    env: { DATABASE_URL: url },
    toReal: replaceNumbers(pairs),
    toShown: replaceNumbers(pairs.map((pair) => pair.toReversed())),
    async prepare(folder) {
      for (const name of ["ca.crt", "stranger.crt", "client.crt", "client.key"]) {
        writeInto(folder, name, readFileSync(file(name), "utf8"));
      }
      await execute(servers.primary.url, [
        "drop database if exists shop with (force)",
        "create database shop owner app",
      ]);
    },
    query: (sql) => execute(url.replace("localhost", "127.0.0.1"), [sql]),
    stop,
  };
}
