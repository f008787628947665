// A cold start is mostly the loading of files, so this holds `createPool` to few and to what it needs.
import { buildSync } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { installTarballs, type Consumer } from "../consumer.ts";

const ENTRY = "@x/pg-connection/pg";

/** The build puts each source file's path in a comment, above its code. */
const SOURCE_PATH = /^\/\/ (\S*src\/\S+)$/gm;
const UNNEEDED = /\/(redact|engines|conversion|drop-in)\//;

let consumer: Consumer;

beforeAll(async () => {
  consumer = await installTarballs("@x/pg-connection");
  await consumer.install("pg");
});

/** The files of ours that Node loads for an entry. */
function listFiles(program: string): string[] {
  const { metafile } = buildSync({
    absWorkingDir: consumer.dir,
    stdin: { contents: program, resolveDir: consumer.dir },
    bundle: true,
    platform: "node",
    external: ["pg"],
    metafile: true,
    write: false,
  });
  return Object.keys(metafile.inputs).filter((path) => path.includes("@x/"));
}

function listSources(files: string[]): string[] {
  const code = files.map((path) => consumer.read(path)).join("\n");
  return [...code.matchAll(SOURCE_PATH)].map(([, path = ""]) => path);
}

test.each([
  ["import", (id: string) => `export * from "${id}";`],
  ["require", (id: string) => `require("${id}");`],
])("%s loads three files, with no rule of redaction or of another engine", (_, load) => {
  const files = listFiles(load(ENTRY));
  expect(files).toHaveLength(3);
  expect(listSources(files).filter((path) => UNNEEDED.test(path))).toEqual([]);
  // Or the line above could not fail.
  expect(listSources(files)).toContain("../sslmode/src/resolve.ts");
  expect(listSources(listFiles(load("@x/uri-core"))).join()).toMatch(UNNEEDED);
});

test.each([
  ["mjs", "await import"],
  ["cjs", "require"],
])("in a .%s file, it throws the error class of uri-core itself", async (extension, load) => {
  consumer.write(
    `main.${extension}`,
    `const { ConnectionStringError } = ${load}("@x/uri-core");
    const { createPool } = ${load}("${ENTRY}");
    try {
      createPool("postgres://app@db.example.com?sslmode=none");
    } catch (error) {
      console.log(error.constructor === ConnectionStringError);
    }`,
  );
  expect(await consumer.run(["node", `main.${extension}`])).toBe("true\n");
});
