import { askLibpq } from "@x/test-servers";
import fc from "fast-check";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { afterAll, expect, test } from "vitest";
import { ConnectionStringError, formatConninfo, resolveConnection } from "../index.ts";
import { KEYWORDS } from "../keyword-table.ts";
import { findPassword, parsePassfile } from "./passfile.ts";
import { parseServiceFile } from "./service-file.ts";

const dir = mkdtempSync(join(tmpdir(), "resolve-"));
afterAll(() => rmSync(dir, { recursive: true }));

const VALUES = {
  host: ["a", "b", "a,b", "::1", "/tmp", "/run/x", ""],
  hostaddr: ["127.0.0.1", ""],
  port: ["1", "5432", "1,2", ""],
  user: ["ann", "b:b", "*", ""],
  dbname: ["shop", "a\\b", ""],
  password: ["given", ""],
  sslmode: ["require", "disable", "verify-full", "bogus"],
  sslrootcert: ["system", "ca.pem"],
  application_name: ["job", "a b"],
  require_auth: ["md5", "!none,!password", "md5,md5"],
  target_session_attrs: ["standby", "any"],
};
const pair = fc
  .constantFrom(...Object.keys(VALUES))
  .chain((key) => fc.tuple(fc.constant(key), fc.constantFrom(...VALUES[key])));
const pairs = fc.array(pair, { maxLength: 4 });
const field = (...values) => fc.constantFrom("*", "*", "*", ...values);
const passLine = fc.tuple(
  field("a", "b", "localhost", "::1", "\\:\\:1", "/run/x", "127.0.0.1", "#"),
  field("1", "5432"),
  field("shop", "a\\\\b"),
  field("ann", "b\\:b", "\\*"),
  fc.constantFrom("one", "t\\:wo", "thr:ee", "four\\", " five ", ""),
);
const mix = fc.record({
  string: pairs,
  env: pairs,
  service: pairs,
  naming: fc.constantFrom("string", "env", "none", "missing"),
  where: fc.constantFrom("home", "named", "system"),
  passfile: fc.array(passLine, { maxLength: 4 }),
  mode: fc.constantFrom(0o600, 0o600, 0o640),
  syntax: fc.constantFrom("uri", "keywords"),
});

function stage({ string, env, service, naming, where, passfile, mode, syntax }, index) {
  const HOME = join(dir, `${index}`);
  mkdirSync(HOME);
  const serviceFile = join(
    HOME,
    { home: ".pg_service.conf", named: "named", system: "pg_service.conf" }[where],
  );
  writeFileSync(
    serviceFile,
    `[other]\nbad line\n [s] \n# note\n${service.map((item) => `  ${item.join("=")} \n`).join("")}[s]\nuser=late\n`,
  );
  writeFileSync(join(HOME, ".pgpass"), passfile.map((fields) => `${fields.join(":")}\n`).join(""), {
    mode,
  });
  const record = { ...Object.fromEntries(string), ...(naming === "string" && { service: "s" }) };
  const variables = Object.fromEntries(env.map(([key, value]) => [KEYWORDS[key].env, value]));
  if (naming === "env" || naming === "missing") variables.PGSERVICE = naming === "env" ? "s" : "t";
  if (where === "named") variables.PGSERVICEFILE = serviceFile;
  return {
    op: "resolve",
    text: formatConninfo(record, { syntax }),
    env: { HOME, PGSYSCONFDIR: HOME, ...variables },
  };
}

const COMPARED = [
  "user",
  "sslmode",
  "sslrootcert",
  "application_name",
  "require_auth",
  "target_session_attrs",
];

function ours({ text, env }) {
  try {
    const config = resolveConnection(text, { env, libpq: true });
    const [first] = config.endpoints;
    return [
      ...COMPARED.map((key) => config[key]),
      config.database,
      first.password ?? config.password,
      first.port,
    ];
  } catch (error) {
    expect(error).toBeInstanceOf(ConnectionStringError);
    return "refused";
  }
}

test("mixes of string, environment, service file and passfile resolve as in libpq", async () => {
  const requests = fc.sample(mix, Math.min(fc.readConfigureGlobal().numRuns, 20_000)).map(stage);
  const answers = await askLibpq(requests);
  for (const [index, { value }] of answers.entries()) {
    const theirs = value && [
      ...COMPARED.map((key) => value[key]),
      value.dbname,
      value.password || undefined,
      parseInt(value.port) || 5432,
    ];
    expect([requests[index], ours(requests[index])]).toEqual([
      requests[index],
      theirs ?? "refused",
    ]);
  }
  expect(answers.filter(({ value }) => value?.password).length).toBeGreaterThan(
    requests.length / 20,
  );
});

const junk = fc.string({
  unit: fc.constantFrom(..."*:\\#[]= \r\n\ufffda", "*:*:", "[s]\n", "password=", "QQ"),
});

test("no passfile throws, and no warning shows a line", () => {
  fc.assert(
    fc.property(junk, (text) => {
      const lines = parsePassfile(text, "File", (warning) =>
        expect(inspect(warning)).not.toContain("QQ"),
      );
      expect(findPassword(lines, ["a", "1", "a", "a"]) ?? "").not.toMatch(/[\r\n]/);
    }),
  );
});

test("a bad service file throws only our error, which shows no line", () => {
  fc.assert(
    fc.property(junk, (text) => {
      try {
        parseServiceFile(`[s]\n${text}`, "s", "File");
      } catch (error) {
        expect(error).toBeInstanceOf(ConnectionStringError);
        expect(error.message + error.hint).not.toContain("QQ");
      }
    }),
  );
});
