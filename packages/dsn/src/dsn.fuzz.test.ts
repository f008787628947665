import fc from "fast-check";
import { inspect } from "node:util";
import { expect, test } from "vitest";
import * as dsn from "./index.ts";

const pieces = [..."a1:/?#@[]%,=& +$'\"é", "%41", "%ff", "%00", "true", "__proto__", "::1"];
const junk = fc.string({ unit: fc.constantFrom(...pieces, "\0", "\ud800", "x://"), maxLength: 20 });
const text = fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 6 });
const port = fc.integer({ min: 1, max: 65_535 });
const plain = { noNullPrototype: true };
const address = fc.record(
  { host: fc.oneof(text, fc.ipV6(), fc.domain()), port },
  { requiredKeys: ["host"], ...plain },
);

test("a formatted DSN reads back equal", () => {
  const params = fc.dictionary(text, fc.oneof(text, fc.integer(), fc.boolean()), {
    minKeys: 1,
    ...plain,
  });
  const rest = fc.record(
    { user: text, pass: fc.oneof(text, fc.constant("")), db: text, params },
    { requiredKeys: [], ...plain },
  );
  fc.assert(
    fc.property(fc.array(address, { minLength: 1, maxLength: 3 }), rest, (hosts, fields) => {
      const value = { driver: "x+y", ...hosts[0], ...(hosts.length > 1 && { hosts }), ...fields };
      expect(dsn.parseDsnOrThrow(dsn.formatDsn(value))).toEqual(value);
    }),
  );
});

test("whatever parseConnectionString reads, it reads again once formatted", () => {
  fc.assert(
    fc.property(junk, (input) => {
      let value;
      try {
        value = dsn.parseConnectionString(input);
      } catch (error) {
        return void expect(error).toBeInstanceOf(dsn.ConnectionStringError);
      }
      expect(dsn.parseConnectionString(dsn.formatConnectionString(value))).toEqual(value);
    }),
  );
});

test("parseDsn never throws, and isParsableDsn agrees with it", () => {
  const input = fc.oneof(
    junk.map((tail) => `x://${tail}`),
    junk,
    fc.anything(),
  );
  fc.assert(
    fc.property(input, (value) => dsn.parseDsn(value).success === dsn.isParsableDsn(value)),
  );
});

test("no failure holds the password", () => {
  fc.assert(
    fc.property(junk, junk, (middle, tail) => {
      const result = dsn.parseDsn(`x://app:QQ${middle}ZZ@h${tail}`);
      expect(inspect({ ...result, value: undefined })).not.toMatch(/QQ|ZZ/);
    }),
  );
});
