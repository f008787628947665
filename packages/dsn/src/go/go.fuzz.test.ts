import fc from "fast-check";
import { expect, test } from "vitest";
import { ConnectionStringError, convertDsnToGo, convertGoToDsn } from "../go.ts";
import { parseDsnOrThrow } from "../index.ts";

const PUNCTUATION = [..." !\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~"];
const text = fc.string({ unit: fc.constantFrom(...PUNCTUATION, ..."abZ09é😀\t"), minLength: 1 });

test("any password and database survive both ways, with the protection", () => {
  const hosts = fc.constantFrom("db.example.com:1", "192.0.2.1", "[2001:db8::1]:2");
  const modes = fc.constantFrom("DISABLED", "PREFERRED", "REQUIRED", "VERIFY_IDENTITY");
  fc.assert(
    fc.property(text, text, hosts, modes, (password, database, host, mode) => {
      const [pass, db] = [password, database].map(encodeURIComponent);
      const dsn = `mysql://app:${pass}@${host}/${db}?ssl-mode=${mode}`;
      const go = convertDsnToGo(dsn);
      expect(go.startsWith(`app:${password}@tcp(${host})/`)).toBe(true);
      expect(parseDsnOrThrow(convertGoToDsn(go))).toEqual(parseDsnOrThrow(dsn));
    }),
  );
});

/** Everything that a call shows other than its result. Only ConnectionStringError is caught. */
function observe(convert, input) {
  const shown = [];
  try {
    convert(input, { onWarning: (warning) => shown.push(warning) });
  } catch (error) {
    if (!(error instanceof ConnectionStringError)) throw error;
    shown.push(error.message, { ...error });
    const { start = 0, end = 0 } = error.position ?? {};
    if (start < 0 || start > end || end > input.length) expect.fail("position is out of range");
  }
  return JSON.stringify(shown);
}

const PIECES = [
  ...PUNCTUATION,
  ..."tcp( unix( )/ h:1 [::1] %41 %00 %E9 \ud800 tls= timeout= socket= __proto__= 1s".split(" "),
];

test.each(["", "a:b@", "a:b@tcp(", "tcp(h)/d?", "mysql://", "mysql://h/d?"])(
  "after %j, nothing but ConnectionStringError is thrown",
  (head) => {
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...PIECES), { maxLength: 10 }), (pieces) => {
        observe(convertGoToDsn, head + pieces.join(""));
        observe(convertDsnToGo, head + pieces.join(""));
      }),
    );
  },
);

test.each([
  "app:§@tcp(h)/d?tls=custom",
  "app:§@tcp(h:x)/d",
  "app:§@tcp(h)",
  "app:§@h:1/d",
  "app:§@/d?a=1",
  "app:§",
  "mysql://app:§@tcp(h)/d",
  "mysql://app:§@h/d",
  "mysql://h/d?password=§",
])("no error or warning shows a raw password in %s", (form) => {
  const piece = fc.constantFrom("Zq9x", "Zq9x", "Zq9x=", "@/", "?", ...PUNCTUATION);
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 10 }), (pieces) => {
      // A string that is cut short in its password, but has an @, is a whole one with another host.
      const kept = form.endsWith(":§") ? pieces.filter((item) => !item.includes("@")) : pieces;
      const input = form.split("§").join(kept.join(""));
      expect(observe(convertGoToDsn, input) + observe(convertDsnToGo, input)).not.toMatch(/Zq9x/i);
    }),
  );
});
