import { expect, test } from "vitest";
import { Consumer } from "../consumer.ts";
import { pnpm } from "../run.ts";
import { sampleOf } from "../samples.ts";
import { snapshotRepository } from "./repository.ts";

test("pnpm installs a single package from git", async () => {
  const repository = await snapshotRepository();
  const consumer = new Consumer();
  consumer.write(
    "pnpm-workspace.yaml",
    `overrides:
  "@x/uri-core": "${repository}#path:packages/uri-core"
allowBuilds:
  "@x/sslmode@${repository}": true
  "@x/uri-core@${repository}": true
blockExoticSubdeps: false
`,
  );
  await pnpm(consumer.dir, "add", `${repository}#path:packages/sslmode`);

  const { call, result } = sampleOf("@x/sslmode");
  consumer.write("main.mjs", `import * as api from "@x/sslmode"; console.log(${call});`);
  expect(await consumer.run(["node", "main.mjs"])).toBe(`${result}\n`);
});
