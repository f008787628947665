// A wrong CA does not show that a library has lost `stream`, which makes mysql2 verify an address.
import { toMysql2Options } from "@x/driver-options/mysql";
import { makeCertificates } from "@x/test-servers/certificates";
import { startMariadb } from "@x/test-servers/mariadb";
import knex from "knex";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Sequelize } from "sequelize";
import { DataSource } from "typeorm";
import { afterAll, expect, test } from "vitest";

const dir = mkdtempSync(join(tmpdir(), "libraries-"));
await makeCertificates(dir);
const { port, stop } = await startMariadb(dir, { certificate: "name-only" });
afterAll(() => stop().then(() => rmSync(dir, { recursive: true })));

const LIBRARIES = {
  Sequelize(dialectOptions) {
    const db = new Sequelize({ dialect: "mysql", dialectOptions, logging: false });
    return db.authenticate().finally(() => db.close());
  },
  async TypeORM(extra) {
    const db = await new DataSource({ type: "mysql", database: "shop", extra }).initialize();
    await db.destroy();
  },
  Knex(connection) {
    const db = knex({ client: "mysql2", connection, log: { warn() {} } });
    return db.raw("select 1").finally(() => db.destroy());
  },
};

test.each(Object.entries(LIBRARIES))("%s verifies the address that it dials", async (_, use) => {
  const at = (host) =>
    toMysql2Options(`mysql://app:secret@${host}:${port}/shop?ssl-ca=${dir}/ca.crt`);
  await use(at("localhost"));
  await expect(use(at("127.0.0.1"))).rejects.toThrow(/altnames/);
});
