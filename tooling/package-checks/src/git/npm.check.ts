import { join } from "node:path";
import { expect, test } from "vitest";
import { expectWorkingCommand } from "../command.ts";
import { Consumer } from "../consumer.ts";
import { useServer } from "../server.ts";
import { readManifest, ROOT } from "../workspace.ts";
import { snapshotRepository } from "./repository.ts";

const server = useServer();

test("the root depends on the same third-party packages as the command that it bundles", () => {
  const needed = Object.entries(readManifest(join(ROOT, "apps/cli")).dependencies ?? {});
  expect(readManifest(ROOT).dependencies).toEqual(
    Object.fromEntries(needed.filter(([name]) => !name.startsWith("@x/"))),
  );
});

test("npm installs a working connstr from git", async () => {
  const consumer = new Consumer();
  await consumer.install(await snapshotRepository());
  await expectWorkingCommand(consumer, server().url);
});
