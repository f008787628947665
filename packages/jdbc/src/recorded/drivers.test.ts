import { readFileSync } from "node:fs";
import { parseSslMode } from "@x/sslmode";
import { expect, test } from "vitest";
import { ConnectionStringError, convertDsnToJdbc, formatJdbc, parseJdbc } from "../index.ts";

// Both files hold what the real drivers' parsers answered: pgjdbc 42.7.3, MariaDB Connector/J 3.3.3,
// mssql-jdbc 12.6.1 and ojdbc8 19.22; readings.jsonl also MySQL Connector/J 9.1.0.
const load = (name) =>
  readFileSync(new URL(name, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

const PORTS = { postgresql: 5432, mysql: 3306, mariadb: 3306, oracle: 1521, sqlserver: null };

const list = (hosts, dialect) =>
  hosts
    .map(
      ({ host, port }) =>
        `${(host || "localhost").replace(/^\[|]$/g, "")}:${port ?? PORTS[dialect]}`,
    )
    .join()
    .toLowerCase();

/** A parsed URL with the defaults that the driver fills in. */
function summarize({ dialect, hosts, database, sid, user = "", password = "", sslMode }) {
  database ??= sid ?? (dialect === "postgresql" ? user : "");
  return { hosts: list(hosts, dialect), database, user, password, sslMode };
}

function findDriverMode({ dialect, tls, hosts, properties }) {
  if (dialect === "oracle") {
    const named = /true/i.test(properties.SSL_SERVER_DN_MATCH);
    if (!/tcps/i.test(hosts[0].protocol)) return "disable";
    return named ? "verify-full" : "verify-ca";
  }
  if (dialect !== "sqlserver")
    return parseSslMode((tls.sslmode ?? tls.sslMode).replace("trust", "require"));
  if (tls.encrypt === "false") return "allow";
  return tls.encrypt === "true" && tls.trustServerCertificate === "true"
    ? "require"
    : "verify-full";
}

/** The driver's parser takes these, and connecting could only fail. */
const UNUSABLE = [
  "jdbc:postgresql://app:secret@db.example.com:5432/shop",
  "jdbc:postgresql://::1/shop",
  "jdbc:postgresql://%2Fvar%2Frun%2Fpostgresql/shop",
  "jdbc:postgresql://a.example.com, b.example.com/shop",
  "jdbc:mariadb:///shop",
  "jdbc:mariadb://db.example.com:99999/shop",
  "jdbc:sqlserver://db.example.com:1444\\SQLEXPRESS",
  "jdbc:sqlserver://db.example.com,1444;databaseName=shop",
  "jdbc:sqlserver://db.example.com:1433/shop",
  "jdbc:sqlserver://[2001:db8::1]:1433;databaseName=shop",
  "jdbc:sqlserver://db.example.com;encrypt=true;trustServerCertificate=yes",
];

/** The recording has the mode that was selected for the first host; ours is the one in force. */
const WEAKER_IN_FORCE = [
  [/NonValidatingFactory/, "require"],
  [/sslMode=REQUIRED\).*sslMode=DISABLED/, "disable"],
];

// Release 2 of MariaDB's driver has aurora:, and the recording is of release 3.
const readings = load("readings.jsonl").filter(({ url }) => !url.includes(":aurora:"));
const isRefused = ({ url, result }) =>
  !result.ok || Object.values(result.tls ?? {}).includes("invalid") || UNUSABLE.includes(url);

test.each(readings.filter(isRefused))("refuses $url", ({ url }) => {
  expect(() => parseJdbc(url)).toThrow(ConnectionStringError);
});

// Oracle's parser leaves some targets to be read while connecting, which is no verdict on them.
test.each(readings.filter((row) => !isRefused(row) && !row.result.unresolved))(
  "reads $url as $driver does",
  ({ url, result }) => {
    const { dialect, hosts, database, user, password, properties } = result;
    const late = dialect === "oracle" ? properties : {};
    const value = parseJdbc(url);
    expect(summarize(value)).toEqual({
      hosts: list(hosts, dialect),
      database: database ?? "",
      user: user ?? late.user ?? "",
      password: (password ?? late.password ?? "").replace(/^"(.*)"$/, "$1"),
      sslMode:
        WEAKER_IN_FORCE.find(([pattern]) => pattern.test(url))?.[1] ?? findDriverMode(result),
    });
    expect(summarize(parseJdbc(formatJdbc(value)))).toEqual(summarize(value));
  },
);

test.each(load("writings.jsonl"))(
  "the driver read $url as it was meant",
  ({ value, dsn, url, driver }) => {
    expect(dsn ? convertDsnToJdbc(dsn) : formatJdbc(value)).toBe(url);
    expect(summarize(value ?? parseJdbc(url))).toEqual(driver);
  },
);
