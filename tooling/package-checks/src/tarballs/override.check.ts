import { expect, test } from "vitest";
import { Consumer, tarball, tarballOverrides } from "../consumer.ts";
import { useServer } from "../server.ts";

const server = useServer();

/** An ordinary pg program, which runs the statement that it is given. */
const PROGRAM = `
  import pg from "pg";
  const client = new pg.Client({ connectionString: process.env.DATABASE_URL });
  await client.connect();
  console.log(JSON.stringify((await client.query(process.argv[2])).rows));
  await client.end();`;

async function installPg(
  overrides: Record<string, string>,
): Promise<(url: string, sql: string) => Promise<string>> {
  const consumer = new Consumer({ dependencies: { pg: "^8.23.0" }, overrides });
  consumer.write("query.mjs", PROGRAM);
  await consumer.install();
  return (url, sql) => consumer.run(["node", "query.mjs", sql], { DATABASE_URL: url });
}

test("an override of pg-connection-string lets pg take a raw # in a password", async () => {
  const plain = await installPg({});
  const overridden = await installPg({
    ...tarballOverrides(["@x/pg-connection"]),
    "pg-connection-string": `file:${tarball("@x/pg-connection")}`,
  });
  await plain(server().url, "create role test_hash login password 'pa#ss'");
  const url = `postgres://test_hash:pa#ss@127.0.0.1:${server().port}/postgres`;

  await expect(plain(url, "select current_user")).rejects.toThrow("Invalid URL");
  expect(await overridden(url, "select current_user")).toBe('[{"current_user":"test_hash"}]\n');
});
