// Every host here is an address, since workerd would ask a public resolver for any name.
import { startServers, unusedPort } from "@x/test-servers";
import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { installTarballs, type Consumer } from "../consumer.ts";
import { runIn } from "./runtimes.ts";
import { WORKERD_SCENARIOS, type WorkerdScenario } from "./workerd-scenarios.ts";

/** Tries each string of `cases.json` in its way, and prints the outcomes by name. */
const PROGRAM = `
  import { resolveConnection } from "@x/pg-connection";
  import { createPool, toPgConfig } from "@x/pg-connection/pg";
  import { toPostgresOptions } from "@x/pg-connection/postgres";
  import { connect } from "node:net";
  import pg from "pg";
  import postgres from "postgres";
  import cases from "./cases.json";

  const SQL = \`select format('%s over %s', current_setting('cluster_name'),
    coalesce(version, 'plain text')) as outcome, repeat('many packets', 100000)
    from pg_stat_ssl where pid = pg_backend_pid()\`;
  const POOL = { connectionTimeoutMillis: 30_000, onStep() {} };

  const WAYS = {
    pg: (url) => new pg.Pool({ connectionString: url }),
    createPool: (url) => createPool(url, POOL),
    libpq: (url) => createPool(url, { ...POOL, libpq: true }),
    dial: (url) => createPool(url, { ...POOL, dial: (address) => connect(address) }),
    toPgConfig: (url) => new pg.Pool(toPgConfig(resolveConnection(url))),
    toPostgresOptions(url) {
      const sql = postgres(toPostgresOptions(resolveConnection(url)));
      return { query: async (text) => ({ rows: await sql.unsafe(text) }), end: () => sql.end() };
    },
  };

  async function test() {
    const outcomes = {};
    for (const [name, { way, url }] of Object.entries(cases)) {
      let pool;
      try {
        pool = WAYS[way](url);
        outcomes[name] = (await pool.query(SQL)).rows[0].outcome;
      } catch (error) {
        outcomes[name] = \`\${error.reason ?? error.name}: \${error.message}\`.replaceAll("\\n", " ");
      }
      await pool?.end();
    }
    console.log(JSON.stringify(outcomes));
  }
  export default { test };`;

/** It may reach loopback alone, and trusts the test CA as Cloudflare trusts the public ones. */
const toConfig = (date: string): string => `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (services = [
    (name = "main", worker = (
      compatibilityDate = "${date}",
      compatibilityFlags = ["nodejs_compat"],
      modules = [(name = "bundle.mjs", esModule = embed "bundle.mjs")],
    )),
    (name = "internet", network = (
      allow = ["127.0.0.1/32"],
      tlsOptions = (trustedCertificates = [embed "ca.crt"]),
    )),
  ]);`;

/** The first date with all the modules that `pg` imports, and a recent one. */
const DATES = ["2025-09-15", "2026-12-01"];

const { servers, file, stop } = await startServers({
  primary: { certificate: "good" },
  standby: { certificate: "good", standby: true },
  misnamed: { certificate: "misnamed" },
  expired: { certificate: "expired" },
  plain: {},
});
afterAll(stop);
const places = { ...servers, closed: { port: await unusedPort() } };

function toCase({ hosts = ["primary"], query, way = "createPool" }: WorkerdScenario): object {
  const addresses = hosts.map((host) => `127.0.0.1:${places[host].port}`);
  // A worker has no files, so each goes into the string as text.
  const withTexts = query.replace(/[\w-]+\.(crt|key|crl)/g, (name) =>
    encodeURIComponent(readFileSync(file(name), "utf8")),
  );
  return { way, url: `postgres://app:secret@${addresses.join()}/postgres?${withTexts}` };
}

let consumer: Consumer;

beforeAll(async () => {
  consumer = await installTarballs("@x/pg-connection");
  await consumer.install("pg", "postgres");
  const cases = Object.entries(WORKERD_SCENARIOS).map(([name, row]) => [name, toCase(row)]);
  consumer.write("cases.json", JSON.stringify(Object.fromEntries(cases)));
  consumer.write("ca.crt", readFileSync(file("ca.crt"), "utf8"));
  consumer.write("worker.mjs", PROGRAM);
  // As Wrangler bundles a worker.
  buildSync({
    absWorkingDir: consumer.dir,
    entryPoints: ["worker.mjs"],
    outfile: "bundle.mjs",
    bundle: true,
    format: "esm",
    platform: "node",
    conditions: ["workerd"],
    external: ["cloudflare:*"],
    banner: { js: 'const require = (await import("node:module")).createRequire("/");' },
  });
});

describe.each(DATES)("workerd as of %s", (date) => {
  let outcomes: Record<string, string>;
  beforeAll(async () => {
    consumer.write("workerd.capnp", toConfig(date));
    outcomes = JSON.parse(await runIn("workerd", consumer, ["test", "workerd.capnp"]));
  });

  test.each(Object.entries(WORKERD_SCENARIOS))("%s", (name, { outcome }) => {
    expect(outcomes[name]).toMatch(outcome);
  });
});
