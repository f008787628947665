import { beforeAll, describe, expect, test } from "vitest";
import { Consumer, tarball } from "../consumer.ts";
import { useServer } from "../server.ts";
import { PACKAGES, withDependencies } from "../workspace.ts";

// npm stops at a peer that is out of range, even an optional one that the program never uses.
test.each(PACKAGES)("$name takes any version of a peer", ({ manifest }) => {
  const ranges = Object.values(manifest.peerDependencies ?? {});
  expect(ranges.filter((range) => range !== "*")).toEqual([]);
});

describe("beside drivers that are older than we support", () => {
  const getServer = useServer();
  const dependencies = { postgres: "3", pg: "8.7.3", "@types/pg": "7" };
  let consumer: Consumer;

  beforeAll(async () => {
    consumer = new Consumer({ dependencies });
    await consumer.install();
    await consumer.install(...withDependencies("@x/pg-connection").map(tarball));
    consumer.write(
      "postgres.mjs",
      `import { resolveConnection } from "@x/pg-connection";
      import { toPostgresOptions } from "@x/pg-connection/postgres";
      import postgres from "postgres";
      const sql = postgres(toPostgresOptions(resolveConnection(process.argv[2], { env: {} })));
      console.log((await sql\`select user\`)[0].user);
      await sql.end();`,
    );
    consumer.write(
      "pg.mjs",
      `import { connect } from "@x/pg-connection/pg";
      await connect(process.argv[2], { env: {} }).catch((error) => console.log(error.message));`,
    );
  });

  const tryWith = (program: string, query: string): Promise<string> =>
    consumer.run(["node", program, `${getServer().url}?sslmode=disable&${query}`]);

  test("postgres.js 3 connects", async () => {
    expect(await tryWith("postgres.mjs", "")).toBe("postgres\n");
  });

  test.each(["channel_binding=require", "require_auth=md5"])(
    "postgres.js 3 gets no password under %s, which it would ignore",
    async (query) => {
      // It catches no error from a password function.
      await expect(tryWith("postgres.mjs", query)).rejects.toThrow("This postgres.js ignores");
    },
  );

  test("an old pg is named as the cause", async () => {
    expect(await tryWith("pg.mjs", "")).toContain("This pg is too old");
  });
});
