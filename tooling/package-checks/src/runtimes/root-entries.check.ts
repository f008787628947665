import { beforeAll, expect, test } from "vitest";
import type { Consumer } from "../consumer.ts";
import { bundleResults, EXPECTED, installRootEntries } from "../root-entries.ts";
import { runIn, type Runtime } from "./runtimes.ts";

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

const RUNS: [Runtime, words: string[]][] = [
  ["bun", ["main.mjs"]],
  // With no permission granted.
  ["deno", ["run", "--no-prompt", "main.mjs"]],
  ["workerd", ["test", "workerd.capnp"]],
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

test.each(RUNS)("the root entries run in %s", async (runtime, words) => {
  expect(JSON.parse(await runIn(runtime, consumer, words))).toEqual(EXPECTED);
});
