import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectMaker } from "../testing/project.ts";
import { loadPackage, PGLITE } from "./packages.ts";
import { startEmpty } from "./start.ts";

const project = projectMaker();
const CACHE = "node_modules/.cache/typed-sql";

/** A project with a stand-in for PGlite, which notes what each start was given. */
function withStandIn(files = {}) {
  const app = project({
    [`node_modules/${PGLITE}/package.json`]: '{ "version": "9.9.9", "main": "dist/index.cjs" }',
    [`node_modules/${PGLITE}/dist/index.cjs`]: `
      exports.starts = [];
      exports.PGlite = {
        async create(options) {
          exports.starts.push((await options?.loadDataDir.text()) ?? "nothing");
          return { dumpDataDir: async () => new Blob(["saved"]), close() {} };
        },
      };`,
    ...files,
  });
  const pglite = loadPackage(app.root, PGLITE);
  const start = async () => {
    await startEmpty(pglite, {});
    return pglite.exports.starts.splice(0);
  };
  return { app, start };
}

test("the project's own PGlite makes an empty database once, and again if that is damaged", async () => {
  const { app, start } = withStandIn();
  expect(await start()).toEqual(["nothing", "saved"]);
  expect(await start()).toEqual(["saved"]);
  expect(fs.readdirSync(join(app.root, CACHE))).toEqual(["empty-9.9.9.tar.gz"]);

  fs.truncateSync(join(app.root, CACHE, "empty-9.9.9.tar.gz"), 15);
  expect(await start()).toEqual(["nothing", "saved"]);
  expect(await start()).toEqual(["saved"]);
});

test("it starts where nothing can be saved", async () => {
  expect(await withStandIn({ [CACHE]: "in the way" }).start()).toEqual(["nothing", "saved"]);
});
