import { startServers, unusedPort } from "@x/test-servers";
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { installTarballs, type Consumer } from "../consumer.ts";
import { startForgedServer } from "./forged-server.ts";
import { runIn, type Runtime } from "./runtimes.ts";
import { SCENARIOS, type Host, type Scenario } from "./scenarios.ts";

/** Tries each string of `strings.json` through a pool, and prints the outcomes by name. */
const PROGRAM = `
  import { createPool } from "@x/pg-connection/pg";
  import strings from "./strings.json" with { type: "json" };

  const SQL = \`select format('%s@%s over %s', user, current_setting('cluster_name'),
    coalesce(version, 'plain text')) as outcome from pg_stat_ssl where pid = pg_backend_pid()\`;

  const outcomes = {};
  for (const [name, string] of Object.entries(strings)) {
    let pool;
    try {
      pool = createPool(string, { connectionTimeoutMillis: 30_000 });
      outcomes[name] = (await pool.query(SQL)).rows[0].outcome;
    } catch (error) {
      outcomes[name] = \`\${error.reason ?? error.name}: \${error.message}\`.replaceAll("\\n", " ");
    }
    await pool?.end();
  }
  console.log(JSON.stringify(outcomes));`;

/** Node shows that the scenarios themselves are right. */
const RUNS: [Runtime, words: string[]][] = [
  ["node", ["main.mjs"]],
  ["bun", ["main.mjs"]],
  ["deno", ["run", "--allow-net", "--allow-read", "--allow-env", "--allow-sys", "main.mjs"]],
];

const DEFAULTS = { user: "app", password: "secret", sslmode: "verify-full", sslrootcert: "ca.crt" };
const FILE_NAME = /\.(crt|key|crl)$/;

interface Network {
  hosts: Record<Host, { port: number }>;
  file(name: string): string;
  stop(): void;
}

async function startNetwork(): Promise<Network> {
  const { servers, file, stop } = await startServers({
    primary: { certificate: "good" },
    standby: { certificate: "good", standby: true },
    misnamed: { certificate: "misnamed" },
    expired: { certificate: "expired" },
    old: { certificate: "good", settings: "ssl_max_protocol_version='TLSv1.2'" },
  });
  const forged = await startForgedServer(
    readFileSync(file("common-name.crt")),
    readFileSync(file("common-name.key")),
  );
  return {
    hosts: { ...servers, forged, closed: { port: await unusedPort() } },
    file,
    stop() {
      forged.stop();
      stop();
    },
  };
}

function toUrl({ hosts, settings }: Scenario, network: Network): string {
  const addresses = hosts.map((host) => `127.0.0.1:${network.hosts[host].port}`);
  const pairs = Object.entries({ ...DEFAULTS, ...settings })
    .filter(([, value]) => value)
    .map(([key, value]) => [key, FILE_NAME.test(value) ? network.file(value) : value] as const)
    .map(([key, value]) => `${key}=${encodeURIComponent(value)}`);
  return `postgres://${addresses.join()}/postgres?${pairs.join("&")}`;
}

let network: Network;
let consumer: Consumer;

beforeAll(async () => {
  network = await startNetwork();
  consumer = await installTarballs("@x/pg-connection");
  await consumer.install("pg");
  const strings = Object.entries(SCENARIOS).map(([name, row]) => [name, toUrl(row, network)]);
  consumer.write("strings.json", JSON.stringify(Object.fromEntries(strings)));
  consumer.write("main.mjs", PROGRAM);
});
afterAll(() => network?.stop());

describe.each(RUNS)("%s", (runtime, words) => {
  let outcomes: Record<string, string>;
  beforeAll(async () => void (outcomes = JSON.parse(await runIn(runtime, consumer, words))));

  test.each(Object.entries(SCENARIOS))("%s", (name, { outcome, except }) => {
    expect(outcomes[name]).toMatch(except?.[runtime] ?? outcome);
  });
});
