import { beforeAll, describe, expect, test } from "vitest";
import { installTarballs, type Consumer } from "../consumer.ts";
import { sampleOf } from "../samples.ts";
import { entryPoints, hasRootEntry, LIBRARIES, withDependencies } from "../workspace.ts";

const LOADERS = {
  mts: (name: string, id: string) => `import * as ${name} from "${id}";`,
  cts: (name: string, id: string) => `import ${name} = require("${id}");`,
};

/** What a project has that was set up before TypeScript 6, and never asked for more. */
const WITHOUT_INTEROP = {
  module: "commonjs",
  moduleResolution: "node10",
  esModuleInterop: false,
  allowSyntheticDefaultImports: false,
  ignoreDeprecations: "6.0",
};

async function expectWorking(consumer: Consumer, ids: string[], types: string[]): Promise<void> {
  const files = Object.entries(LOADERS).flatMap(([extension, load]) =>
    ids.map((id, i) => {
      const { call, result, root } = sampleOf(id);
      const lines = [
        load("api", id),
        ...(root ? [load("root", root)] : []),
        `const result: string | undefined = ${call};`,
        "// @ts-expect-error: this would pass if the types had decayed to any.",
        `const wrong: number = ${call};`,
        "console.log(result);",
      ];
      consumer.write(`${i}.${extension}`, lines.join("\n"));
      return { file: `${i}.${extension}`, result };
    }),
  );
  await consumer.compile(
    files.map(({ file }) => file),
    { types },
  );
  const commonJs = files.map(({ file }) => file).filter((file) => file.endsWith(".cts"));
  await consumer.compile(commonJs, { types, ...WITHOUT_INTEROP, noEmit: true });
  for (const { file, result } of files) {
    // Without the flag, an ES module in place of CommonJS would go unseen.
    const flag = "--no-experimental-require-module";
    expect(await consumer.run(["node", flag, file.replace(/ts$/, "js")])).toBe(`${result}\n`);
  }
}

describe.each(LIBRARIES.map((found) => [found.name, found] as const))("%s", (name, found) => {
  const subpaths = entryPoints(found)
    .map(({ id }) => id)
    .filter((id) => id !== name);
  let consumer: Consumer;
  beforeAll(async () => void (consumer = await installTarballs(name)));

  test("brings no third-party package", () => {
    expect(consumer.installed().sort()).toEqual(withDependencies(name).sort());
  });

  if (hasRootEntry(found)) {
    test("works through import and require, with types that need nothing else", async () => {
      await expectWorking(consumer, [name], []);
    });
  }

  if (subpaths.length > 0) {
    test(`${subpaths.join(", ")}: both loaders work, given peers and Node's types`, async () => {
      const withPeers = await installTarballs(name);
      await withPeers.install(
        "@types/node@20",
        ...subpaths.flatMap((id) => sampleOf(id).peers ?? []),
      );
      await expectWorking(withPeers, subpaths, ["node"]);
    });
  }
});

test("what require gives for @x/pg-connection is parse itself, with types", async () => {
  const consumer = await installTarballs("@x/pg-connection");
  consumer.write(
    "call.cts",
    `import parse = require("@x/pg-connection");
    import byDefault, { parse as byName, type Options } from "@x/pg-connection";
    const options: Options = {};
    const read: parse.ConnectionOptions = parse("postgres://app:p#ss@db.example.com", options);
    console.log(read.password, parse === byName, parse === byDefault);`,
  );
  for (const options of [{}, WITHOUT_INTEROP]) {
    await consumer.compile(["call.cts"], options);
    expect(await consumer.run(["node", "call.cjs"])).toBe("p#ss true true\n");
  }
});
