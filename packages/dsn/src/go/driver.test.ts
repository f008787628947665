import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ConnectionStringError, convertDsnToGo, convertGoToDsn } from "../go.ts";
import { parseDsnOrThrow } from "../index.ts";

// What `ParseDSN` of go-sql-driver/mysql 1.5.0 answered.
const readings = readFileSync(new URL("samples/driver-readings.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

const TLS = {
  DISABLED: "false",
  PREFERRED: "preferred",
  REQUIRED: "skip-verify",
  VERIFY_IDENTITY: "true",
};

/** A string's meaning in the driver's terms, with its defaults. */
function read(text) {
  const {
    user = "",
    pass = "",
    host,
    port = 3306,
    db = "",
    params,
  } = parseDsnOrThrow(convertGoToDsn(text));
  const addr = params.socket ?? `${host.includes(":") ? `[${host}]` : host}:${port}`;
  const timeout = params.connect_timeout ?? 0;
  return { user, password: pass, addr, db, tls: TLS[params["ssl-mode"]], timeout };
}

test.each(readings.filter(({ driver }) => driver.error))("refuses $text", ({ text }) => {
  expect(() => convertGoToDsn(text)).toThrow(ConnectionStringError);
});

test.each(readings.filter(({ driver }) => !driver.error))(
  "reads $text as the driver does, also once it is rewritten",
  ({ text, driver }) => {
    const expected = { ...driver, tls: driver.tls || "false" };
    expect(read(text)).toEqual(expected);
    expect(read(convertDsnToGo(convertGoToDsn(text)))).toEqual(expected);
  },
);
