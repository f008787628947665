// The compiler checks that each driver's own types accept our options. Nothing here is run.
import { Cluster, Redis } from "ioredis";
import * as mariadb from "mariadb";
import * as mssql from "mssql";
import * as mysql from "mysql2";
import * as mysqlPromises from "mysql2/promise";
import { createClient, createCluster, createSentinel } from "redis";
import { Connection } from "tedious";
import { toMssqlOptions, toTediousOptions } from "../mssql.ts";
import { toMariadbOptions, toMysql2Options } from "../mysql.ts";
import { toIoredisClusterArguments, toIoredisOptions, toRedisClusterOptions } from "../redis.ts";
import { toRedisOptions, toRedisSentinelOptions } from "../redis.ts";

export function accept(url: string | undefined): unknown[] {
  return [
    mysql.createConnection(toMysql2Options(url)),
    mysqlPromises.createPool({ ...toMysql2Options(url), connectionLimit: 5 }),
    mariadb.createConnection(toMariadbOptions(url)),
    mariadb.createPool(toMariadbOptions(url)),
    new Redis(toIoredisOptions(url)),
    createClient(toRedisOptions(url)),
    new Cluster(...toIoredisClusterArguments(url)),
    createCluster(toRedisClusterOptions(url)),
    createSentinel(toRedisSentinelOptions(url)),
    new mssql.ConnectionPool(toMssqlOptions(url)),
    new Connection(toTediousOptions(url)),
    // @ts-expect-error The types are exact enough to tell one driver's options from another's.
    new Connection(toMysql2Options(url)),
  ];
}
