import type { Connection } from "@x/connstr";
import { toMssqlOptions, toTediousOptions } from "@x/driver-options/mssql";
import type { DriverOptionsInput, TediousOptions } from "@x/driver-options/mssql";
import type * as Mssql from "mssql";
import type * as Tedious from "tedious";
import { toProtection, type Engine, type Visit } from "./driver.ts";

const ROLE_QUERY = `select case databasepropertyex(db_name(), 'Updateability')
  when 'READ_ONLY' then 'read-only' else 'read-write' end as role`;

/** mssql hands its options on to tedious, so those of tedious describe both. */
function describe({ server, options, authentication }: TediousOptions): Omit<Visit, "logIn"> {
  const { port = 1433, instanceName, database, encrypt, trustServerCertificate } = options;
  const login: { userName?: string; password?: string; clientId?: string } = authentication.options;
  return {
    host: server,
    port: instanceName ? undefined : port,
    user: login.userName,
    password: login.password,
    database,
    protection: toProtection(encrypt ? { rejectUnauthorized: !trustServerCertificate } : undefined),
    timeoutMillis: options.connectTimeout,
  };
}

function planMssql(mssql: typeof Mssql, target: Connection, input: DriverOptionsInput): Visit {
  const options = toMssqlOptions(target, input);
  const logIn: Visit["logIn"] = async () => {
    const pool = new mssql.ConnectionPool({ ...options, pool: { max: 1 } });
    await pool.on("error", () => {}).connect();
    const result = await pool.query<{ role: string }>(ROLE_QUERY).catch(() => undefined);
    await pool.close();
    return result?.recordset?.[0]?.role;
  };
  return { ...describe(toTediousOptions(target)), logIn };
}

function askRole(
  tedious: typeof Tedious,
  connection: Tedious.Connection,
): Promise<string | undefined> {
  return new Promise((resolve) => {
    let role: string | undefined;
    const request = new tedious.Request(ROLE_QUERY, () => resolve(role));
    connection.execSqlBatch(request.on("row", ([column]) => (role = column.value)));
  });
}

function planTedious(
  tedious: typeof Tedious,
  target: Connection,
  input: DriverOptionsInput,
): Visit {
  const options = toTediousOptions(target, input);
  const logIn: Visit["logIn"] = async () => {
    const connection = new tedious.Connection(options).on("error", () => {});
    await new Promise<void>((resolve, reject) =>
      connection.connect((error) => (error ? reject(error) : resolve())),
    );
    return askRole(tedious, connection).finally(() => connection.close());
  };
  return { ...describe(options), logIn };
}

export const SQL_SERVER: Engine = {
  title: "SQL Server",
  drivers: [
    { name: "mssql", plan: planMssql },
    { name: "tedious", plan: planTedious },
  ],
};
