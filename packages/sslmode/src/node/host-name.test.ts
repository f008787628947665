import { expect, test } from "vitest";
import { checkHostName } from "./host-name.ts";

test.each([
  ["A.db.example", "DNS:*.DB.example", "", true],
  ["a.b.db.example", "DNS:*.db.example", "", false],
  ["db.example", "DNS:*.db.example", "", false],
  ["ab.example", "DNS:a*.example", "", false],
  ["db", undefined, "db", true],
  ["db", "DNS:other", "db", false],
  ["db", "IP Address:192.0.2.1", "db", true],
  ["192.0.2.1", "DNS:other", "192.0.2.1", true],
  ["192.0.2.1", "IP Address:192.0.2.2", "192.0.2.1", false],
  ["192.0.2.1", "DNS:192.0.2.1", "", true],
  ["::1", "DNS:a, IP Address:0:0:0:0:0:0:0:1", "", true],
  ["db", 'DNS:"x, DNS:db, y"', "", false],
])("%s against %s and CN=%s: %s", (host, subjectaltname, CN, fits) => {
  expect(checkHostName(host, { subjectaltname, subject: { CN } }) === undefined).toBe(fits);
});
