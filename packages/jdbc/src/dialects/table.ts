import type { Reader, Writer } from "./dialect.ts";
import { h2Reader, h2Writer } from "./h2.ts";
import { mariadbReader, mariadbWriter } from "./mariadb.ts";
import { mysqlReader, mysqlWriter } from "./mysql.ts";
import { oracleReader } from "./oracle/reader.ts";
import { oracleWriter } from "./oracle/writer.ts";
import { postgresqlReader, postgresqlWriter } from "./postgresql.ts";
import { sqliteReader, sqliteWriter } from "./sqlite.ts";
import { sqlserverReader, sqlserverWriter } from "./sqlserver.ts";
import { testcontainersReader, testcontainersWriter } from "./testcontainers.ts";

/** Tried in order: MariaDB claims some `jdbc:mysql:` URLs. */
export const READERS: Record<string, Reader> = {
  postgresql: postgresqlReader,
  mariadb: mariadbReader,
  mysql: mysqlReader,
  sqlserver: sqlserverReader,
  oracle: oracleReader,
  sqlite: sqliteReader,
  h2: h2Reader,
  tc: testcontainersReader,
};

export const WRITERS: Record<string, Writer> = {
  postgresql: postgresqlWriter,
  mariadb: mariadbWriter,
  mysql: mysqlWriter,
  sqlserver: sqlserverWriter,
  oracle: oracleWriter,
  sqlite: sqliteWriter,
  h2: h2Writer,
  tc: testcontainersWriter,
};
