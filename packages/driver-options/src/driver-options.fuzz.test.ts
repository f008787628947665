import { SSL_MODES, writeTls } from "@x/sslmode/shared";
import fc from "fast-check";
import { checkServerIdentity } from "node:tls";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import { toMssqlOptions, toTediousOptions } from "./mssql.ts";
import { ConnectionStringError, toMariadbOptions, toMysql2Options } from "./mysql.ts";
import { toIoredisOptions, toRedisOptions } from "./redis.ts";

const SECRET = "Zq7vKx2m";

const FORMS = [
  [toMysql2Options, "mysql://app:PASSWORD@db.example.com:3307/shop?ssl-mode=REQUIRED&charset=utf8"],
  [toMariadbOptions, "mariadb://db.example.com/shop?user=app&password=PASSWORD&ssl=false"],
  [toIoredisOptions, "redis://:PASSWORD@db.example.com:6380/2?family=4"],
  [toRedisOptions, "rediss://app:PASSWORD@db.example.com?ssl_cert_reqs=none&db=1"],
  [toIoredisOptions, "unix://:PASSWORD@/run/redis.sock?db=1"],
  [toMssqlOptions, "mssql://app:PASSWORD@db.example.com/shop?trustServerCertificate=true"],
  [toTediousOptions, "Server=db.example.com,1433;User ID=app;Password=PASSWORD;Encrypt=false"],
  [toMssqlOptions, "jdbc:sqlserver://db.example.com;user=app;password=PASSWORD;encrypt=false"],
];

const marks = fc.string({ unit: fc.constantFrom(..."@:/?#&;=%+ ,{}[]'\"\\$a1é"), maxLength: 3 });

/** The options or the error, and all that a log would show. */
function attempt(convert, text) {
  const warnings = [];
  try {
    const options = convert(text, { onWarning: (warning) => warnings.push(warning) });
    return { options, shown: inspect(warnings) };
  } catch (error) {
    expect(error).toBeInstanceOf(ConnectionStringError);
    return { shown: inspect([error, warnings]) };
  }
}

test("an encoded password reaches the driver whole", () => {
  const forms = fc.constantFrom(...FORMS.filter(([, form]) => /^\w+:\/\//.test(form)));
  const passwords = fc
    .string({ unit: "binary", minLength: 1 })
    .filter((text) => !text.includes("\0"));
  fc.assert(
    fc.property(forms, passwords, ([convert, form], password) => {
      const text = form.replace("PASSWORD", () => encodeURIComponent(password));
      expect(convert(text).password).toBe(password);
    }),
  );
});

test("no error or warning shows a piece of a raw password", () => {
  fc.assert(
    fc.property(fc.constantFrom(...FORMS), marks, marks, marks, ([convert, form], ...around) => {
      const text = form.replace("PASSWORD", () => around.join(SECRET));
      expect(attempt(convert, text).shown).not.toMatch(/Zq7v|Kx2m/i);
    }),
  );
});

test("a damaged string gives options or a ConnectionStringError", () => {
  fc.assert(
    fc.property(fc.constantFrom(...FORMS), fc.nat(), fc.nat(3), marks, (row, seed, cut, mark) => {
      const [convert, form] = row;
      const at = seed % form.length;
      const { options } = attempt(convert, form.slice(0, at) + mark + form.slice(at + cut));
      expect(Object.values(options ?? {})).not.toContain(undefined);
    }),
  );
});

/** How much each driver's options protect: no TLS, TLS, a checked chain, or a checked name too. */
const PROTECTIONS = {
  mysql(url) {
    const { ssl } = toMysql2Options(url);
    return [ssl, ssl?.rejectUnauthorized, ssl?.verifyIdentity];
  },
  redis(url) {
    const { tls } = toIoredisOptions(url);
    const check = tls?.checkServerIdentity ?? checkServerIdentity;
    return [tls, tls?.rejectUnauthorized, check("localhost", { subject: { CN: "other" } })];
  },
  sqlserver(url) {
    const { encrypt, trustServerCertificate } = toTediousOptions(url).options;
    return [encrypt, trustServerCertificate === false, trustServerCertificate === false];
  },
};

test.each(Object.entries(PROTECTIONS))("%s is never weaker than its URL says", (engine, read) => {
  const least = { require: 1, "verify-ca": 2, "verify-full": 3 };
  for (const mode of SSL_MODES.filter((mode) => least[mode] && writeTls(engine, mode))) {
    const { scheme = engine, params } = writeTls(engine, mode);
    const checks = read(`${scheme}://localhost?${new URLSearchParams(params)}`);
    expect(checks.filter(Boolean).length).toBeGreaterThanOrEqual(least[mode]);
  }
});
