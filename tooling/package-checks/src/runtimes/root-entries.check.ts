import { beforeAll, expect, test } from "vitest";
import type { Consumer } from "../consumer.ts";
import { bundleResults, EXPECTED, installRootEntries } from "../root-entries.ts";

const PRINT = "console.log(JSON.stringify(results))";

/** Without nodejs_compat, so that none of Node's modules or globals is there. */
const WORKERD_CONFIG = `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (services = [(name = "main", worker = (
    compatibilityDate = "2025-01-01",
    modules = [
      (name = "worker.mjs", esModule = embed "worker.mjs"),
      (name = "bundle.mjs", esModule = embed "bundle.mjs"),
    ],
  ))]);`;

const RUNTIMES = [
  { name: "bun", version: "1.4.5", words: ["main.mjs"] },
  // With no permission granted.
  { name: "deno", version: "2.9.6", words: ["run", "--no-prompt", "main.mjs"] },
  { name: "workerd", version: "1.20261211.1", words: ["test", "workerd.capnp"] },
];

let consumer: Consumer;

beforeAll(async () => {
  consumer = await installRootEntries();
  bundleResults(consumer);
  consumer.write("main.mjs", `import results from "./results.mjs"; ${PRINT};`);
  consumer.write(
    "worker.mjs",
    `import results from "./bundle.mjs"; export default { test() { ${PRINT}; } };`,
  );
  consumer.write("workerd.capnp", WORKERD_CONFIG);
});

test.each(RUNTIMES)("the root entries run in $name $version", async ({ name, version, words }) => {
  await consumer.install(`${name}@${version}`);
  const env = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  expect(JSON.parse(await consumer.run([consumer.bin(name), ...words], env))).toEqual(EXPECTED);
});
