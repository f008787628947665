import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { entryPoints, LIBRARIES, ROOT } from "../workspace.ts";
import { reportMembers } from "./members.ts";
import { reportApi } from "./report.ts";

const SNAPSHOTS = join(import.meta.dirname, "../../api");

const ENTRIES = LIBRARIES.flatMap((found) =>
  entryPoints(found).map(({ id, file }) => ({
    id,
    dir: join(ROOT, found.folder),
    declarations: file.replace(/\.js$/, ".d.ts"),
    snapshot: `${id.replace("@x/", "").replace("/", ".")}.api.txt`,
  })),
);

test.each(ENTRIES)(
  "$id has the API in its snapshot",
  async ({ id, dir, declarations, snapshot }) => {
    const api = reportApi(dir, declarations);
    const members = api.includes("@x/engines") ? reportMembers(declarations) : "";
    const report = `// The API of ${id}. Written by \`npm run update:api\`.\n\n${api}\n${members}`;
    await expect(report).toMatchFileSnapshot(
      join(SNAPSHOTS, snapshot),
      "If the change is meant, run `npm run update:api` and add a changeset",
    );
  },
);

test("no entry point with a snapshot has gone", () => {
  const known = ENTRIES.map(({ snapshot }) => snapshot);
  expect(readdirSync(SNAPSHOTS).filter((name) => !known.includes(name))).toEqual([]);
});
