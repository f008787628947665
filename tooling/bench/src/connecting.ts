import { connect, createPool } from "@x/pg-connection/pg";
import { startServers } from "@x/test-servers";
import { execFileSync } from "node:child_process";
import pg from "pg";
import { compare, inMilliseconds, race, report } from "./race.ts";

/** From the string to a closed connection. */
async function benchLogins(url: string, verified: string): Promise<void> {
  const cases = {
    "no password, no TLS": `${url}?user=trusted&sslmode=disable`,
    "SCRAM, no TLS": `${url}?sslmode=disable`,
    "SCRAM, verify-full": verified,
  };
  for (const [name, connectionString] of Object.entries(cases)) {
    const times = await race({
      [`connect: ${name}`]: async () => (await connect(connectionString)).end(),
      pg: async () => (await new pg.Client({ connectionString }).connect()).end(),
    });
    report(times, inMilliseconds);
  }
}

/** The client's CPU time for a pool's new connection and one query. */
async function benchPooled(connectionString: string): Promise<void> {
  const connections = 25;
  const spend = (pool: pg.Pool) => async (): Promise<number> => {
    const before = process.cpuUsage();
    for (let count = 0; count < connections; count++) await pool.query("select 1");
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1000 / connections;
  };
  await compare(15, {
    "CPU for a new pooled connection": spend(createPool(connectionString, { maxUses: 1 })),
    pg: spend(new pg.Pool({ connectionString, maxUses: 1 })),
  });
}

/** From the first `require` to the first row in a new process, verified against the default roots. */
async function benchColdStart(url: string, ca: string, home: string): Promise<void> {
  const env = { HOME: home, NODE_EXTRA_CA_CERTS: ca, DATABASE_URL: `${url}?sslmode=verify-full` };
  const start = (makePool: string) => (): number => {
    const program = `const start = performance.now();
      const pool = ${makePool};
      pool.query("select 1").then(() => (console.log(performance.now() - start), pool.end()));`;
    return Number(
      execFileSync(process.execPath, ["-e", program], { cwd: import.meta.dirname, env }),
    );
  };
  await compare(21, {
    "cold start": start(`require("@x/pg-connection/pg").createPool(process.env.DATABASE_URL)`),
    pg: start(`new (require("pg").Pool)({ connectionString: process.env.DATABASE_URL })`),
  });
}

/** With one host on loopback. */
export async function benchConnecting(): Promise<void> {
  const { servers, file, stop } = await startServers({ main: { certificate: "good" } });
  const { url } = servers.main;
  const verified = `${url}?sslmode=verify-full&sslrootcert=${file("ca.crt")}`;
  await benchLogins(url, verified);
  await benchPooled(verified);
  await benchColdStart(url, file("ca.crt"), file("home"));
  stop();
}
