import { fail } from "@x/uri-core/shared";
import type { AdoDialect } from "../types.ts";
import { mySqlConnector, mySqlConnectorWriter } from "./mysql-connector.ts";
import { npgsql, npgsqlWriter } from "./npgsql.ts";
import type { Provider, Writer } from "./provider.ts";
import { sqlClient, sqlClientWriter } from "./sqlclient.ts";

export const DIALECTS: AdoDialect[] = ["sqlserver", "postgresql", "mysql"];

export const PROVIDERS: Record<AdoDialect, Provider> = {
  sqlserver: sqlClient,
  postgresql: npgsql,
  mysql: mySqlConnector,
};

export const WRITERS: Record<AdoDialect, Writer> = {
  sqlserver: sqlClientWriter,
  postgresql: npgsqlWriter,
  mysql: mySqlConnectorWriter,
};

export function assertDialect(value: AdoDialect): void {
  if (!DIALECTS.includes(value)) {
    fail("INVALID_ARGUMENT", `dialect must be one of ${DIALECTS.join(", ")}`);
  }
}
