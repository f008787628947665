import fc from "fast-check";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { readConnection, writeConnection } from "./index.ts";

const FORMATS = ["uri", "keywords", "jdbc", "ado", "go"];

const STRINGS = [
  "postgres://app:§@a:1,b/shop?sslmode=require&schema=s&connect_timeout=5",
  "host=h user=app password=§ sslmode=require",
  "mysql://h/shop?user=app&password=§&ssl-mode=REQUIRED&charset=utf8mb4",
  "mssql://app:§@h\\i:1/shop?encrypt=strict&connectionTimeout=2000",
  "rediss://:§@h:1/2?family=6",
  "mongodb://app:§@a,b/shop?tls=true",
  "jdbc:mariadb://h/shop?user=app&password=§&useSsl=true",
  "jdbc:sqlserver://h;user=app;password=§;loginTimeout=5",
  "r2dbc:postgresql://app:§@h/shop?sslMode=require",
  "Host=h;Username=app;Password=§;Timeout=5",
  "app:§@tcp(h:1)/shop?tls=true&parseTime=true",
  "h:6380,password=§,ssl=True",
  '{"engine":"mysql","host":"h","username":"app","password":"§"}',
];

const marks = fc.string({ unit: fc.constantFrom(..."?&;=@/:,% #{}\"'\\()a1"), maxLength: 3 });

/** What a call gives, or the error that it throws, which must be ours. */
function attempt(call) {
  try {
    return { value: call() };
  } catch (error) {
    if (error.name !== "ConnectionStringError") throw error;
    return { error };
  }
}

test("whatever is read from a damaged string is written so that it reads back, or is refused", () => {
  fc.assert(
    fc.property(fc.constantFrom(...STRINGS), fc.nat(), marks, (sample, at, damage) => {
      // The start is spared, since it tells the syntax.
      const cut = 5 + (at % (sample.length - 5));
      const text = (sample.slice(0, cut) + damage + sample.slice(cut + 1)).replace("§", "pw");
      const { value: connection } = attempt(() => readConnection(text));
      for (const format of connection ? FORMATS : []) {
        const { value: written } = attempt(() => writeConnection(connection, format));
        // Nothing tells Go's form from other text if its user name could be a key.
        if (!written || (format === "go" && /[=\s]/.test(connection.user))) continue;
        const dialect = format === "ado" ? connection.engine : undefined;
        const back = readConnection(written, { dialect });
        for (const field of ["engine", "user", "password", "database"]) {
          expect(back[field] || "", `${field} of ${written}`).toBe(connection[field] || "");
        }
      }
    }),
  );
});

test("no error, warning or logged setting shows a piece of a raw password", () => {
  fc.assert(
    fc.property(fc.constantFrom(...STRINGS), marks, (sample, middle) => {
      const { value, error } = attempt(() =>
        readConnection(sample.replace("§", `Zq7v${middle}Kx2m`)),
      );
      const shown = error ?? [value.settings, value.extras, value.warnings];
      expect(inspect(shown)).not.toMatch(/Zq7v|Kx2m/);
    }),
  );
});
