import { connect } from "@x/pg-connection/pg";
import { startServers } from "@x/test-servers";
import pg from "pg";
import { race, report } from "./race.ts";

/** From the string to a closed connection, on one host on loopback. */
export async function benchConnecting(): Promise<void> {
  const { servers, file, stop } = await startServers({ main: { certificate: "good" } });
  const cases = {
    "no password, no TLS": "user=trusted&sslmode=disable",
    "SCRAM, no TLS": "sslmode=disable",
    "SCRAM, verify-full": `sslmode=verify-full&sslrootcert=${file("ca.crt")}`,
  };
  for (const [name, query] of Object.entries(cases)) {
    const connectionString = `${servers.main.url}?${query}`;
    const times = await race({
      [`connect: ${name}`]: async () => (await connect(connectionString)).end(),
      pg: async () => (await new pg.Client({ connectionString }).connect()).end(),
    });
    report(times, (time) => `${time.toFixed(2)} ms`);
  }
  stop();
}
