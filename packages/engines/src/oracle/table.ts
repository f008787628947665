import { fail, lookUp } from "@x/uri-core/shared";
import { text, toMillis, type Kind } from "../kinds.ts";
import type { Rows, Table } from "../table.ts";

const UNITS = { "": 1000, sec: 1000, min: 60_000, ms: 1 };

/** Seconds, unless a unit follows. */
const duration: Kind<number> = {
  read(value, key) {
    const [, count, name = "?"] = /^(\d+) ?([a-z]*)$/.exec(value.toLowerCase()) ?? [];
    const unit = lookUp(UNITS, name) ?? fail("INVALID_VALUE", `${key} is not a duration`);
    return toMillis(Number(count), unit);
  },
  write: (millis) => (millis % 1000 ? `${millis}ms` : `${millis / 1000}`),
};

const ROWS = {
  database: { kind: text, uri: "service_name" },
  user: { kind: text, uri: "user" },
  password: { kind: text, secret: true, uri: "password" },
  sid: { kind: text, vital: true, uri: "sid|SID" },
  instanceName: { kind: text, vital: true, uri: "instance_name" },
  connectTimeoutMillis: { kind: duration, jdbc: "connect_timeout" },
  loadBalance: { kind: text, jdbc: "load_balance" },
  retryCount: { kind: text, jdbc: "retry_count" },
  retryDelayMillis: { kind: duration, jdbc: "retry_delay" },
} as const satisfies Rows;

export type OracleRows = typeof ROWS;

export const ORACLE: Table = {
  rows: ROWS,
  dialects: {
    uri: { borrows: ["jdbc"] },
    jdbc: {
      modeKeys: "ssl_server_dn_match|oracle.net.ssl_server_dn_match",
      others: ["wallet_location"],
    },
  },
};
