// The manual runs MikroORM 7, and tells in words how to set up the major before it.
import { createDriver } from "@x/pg-connection/pg";
import { startServers } from "@x/test-servers";
import { MikroORM, PostgreSqlKnexDialect } from "@mikro-orm/postgresql";
import { expect, onTestFinished, test } from "vitest";

test("a Knex dialect with our driver follows the string", async () => {
  const { servers, file, stop } = await startServers({ primary: { certificate: "good" } });
  onTestFinished(stop);
  const driver = createDriver(
    `postgres://app:secret@localhost:${servers.primary.port}/postgres` +
      `?sslmode=verify-full&sslrootcert=${file("ca.crt")}&channel_binding=require`,
  );
  class Dialect extends PostgreSqlKnexDialect {
    _driver() {
      return driver;
    }
  }
  const orm = await MikroORM.init({
    driverOptions: { client: Dialect },
    dbName: "postgres",
    user: "app",
    discovery: { warnWhenNoEntities: false },
  });
  onTestFinished(() => orm.close());

  const sql = "select user, ssl from pg_stat_ssl where pid = pg_backend_pid()";
  expect(await orm.em.execute(sql)).toEqual([{ user: "app", ssl: true }]);
});
