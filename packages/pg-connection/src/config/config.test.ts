import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect, isDeepStrictEqual } from "node:util";
import { afterAll, describe, expect, test, vi } from "vitest";
import {
  createConfig,
  findEnvConflicts,
  resolveConnection,
  toEnv,
  toJson,
  toKeywords,
  toUri,
} from "../index.ts";
import { KEYWORDS } from "../keyword-table.ts";

const dir = mkdtempSync(join(tmpdir(), "config-"));
afterAll(() => rmSync(dir, { recursive: true }));
const save = (name, content, mode = 0o600) => (
  writeFileSync(join(dir, name), content, { mode }),
  join(dir, name)
);
const resolve = (text, env = {}, options = {}) => resolveConnection(text, { env, ...options });
const URL = "postgres://app@db.example.com/shop";

test("the table has libpq's 50 keywords", () => {
  expect(Object.keys(KEYWORDS)).toHaveLength(50);
});

test("each value comes from the strongest source, and says which", () => {
  const PGSERVICEFILE = save("layers", "[s]\nhost=weak\nport=1\nuser=weak\n");
  const env = {
    PGSERVICEFILE,
    PGSERVICE: "s",
    PGPORT: "2",
    PGDATABASE: "shop",
    PGPASSFILE: save("pass", "*:1:*:app:pw"),
  };
  const config = resolve("host=h user=weak", env, { overrides: { user: "app" } });
  expect(config).toMatchObject({
    endpoints: [{ host: "h", port: 1 }],
    user: "app",
    database: "shop",
    password: "pw",
  });
  expect(config.sources).toMatchObject({
    user: { kind: "code" },
    host: { kind: "string" },
    port: { kind: "service", name: PGSERVICEFILE },
    dbname: { kind: "env", name: "PGDATABASE" },
    password: { kind: "passfile" },
    sslmode: { kind: "default" },
  });
});

test("env is the only environment read", () => {
  mkdirSync(join(dir, "home"));
  save("home/.pgpass", "*:*:*:*:pw");
  vi.stubEnv("HOME", join(dir, "home")).stubEnv("PGPORT", "1");
  expect(resolve(URL)).toEqual(
    createConfig({ host: "db.example.com", user: "app", database: "shop" }),
  );
  expect(resolveConnection(URL)).toMatchObject({ password: "pw", endpoints: [{ port: 1 }] });
  vi.unstubAllEnvs();
});

test("the passfile is searched by host, even where hostaddr is dialled", () => {
  const PGPASSFILE = save("by-host", "127.0.0.1:*:*:*:address\n/run/x:*:*:*:host");
  expect(resolve("host=/run/x hostaddr=127.0.0.1", { PGPASSFILE }).password).toBe("host");
});

test("ssl=true in the string wins over PGSSLMODE", () => {
  expect(resolve(`${URL}?ssl=true`, { PGSSLMODE: "disable" }).sslmode).toBe("verify-full");
});

test("other tools' keys are kept apart, and a schema stays one name", () => {
  const config = resolve(`${URL}?pgbouncer=true&schema=My%20%22x%22%20-c%20a%3Db`, { PGTZ: "UTC" });
  expect(config.extras).toEqual({ pgbouncer: "true" });
  expect(config.options).toBe('-c search_path="My\\ ""x""\\ -c\\ a=b"');
});

test("PGTZ and its kin stay out of options, but for forms that have no other place", () => {
  const config = resolve(URL, { PGTZ: "Asia/Tokyo", PGDATESTYLE: "ISO, DMY", PGGEQO: "Default" });
  expect(config.options).toBeUndefined();
  expect(config.serverSettings).toEqual({ timezone: "Asia/Tokyo", datestyle: "ISO, DMY" });
  expect(createConfig(toJson(config))).toEqual(config);
  expect(toEnv(config)).toMatchObject({ PGTZ: "Asia/Tokyo", PGDATESTYLE: "ISO, DMY" });
  expect(resolve(toUri(config)).options).toBe("-c datestyle=ISO,\\ DMY -c timezone=Asia/Tokyo");
  expect(() => createConfig({ user: "app", serverSettings: { user: "root" } })).toThrow("only");
});

test("a keep-alive setting that Node lacks says what happens in its place", () => {
  expect(resolve(`${URL}?keepalives_idle=30&keepalives_count=5`).warnings).toMatchObject([
    {
      message: expect.stringContaining("keepalives_count"),
      hint: expect.stringContaining("every second"),
    },
  ]);
});

test.each([
  ["?sslMode=require", {}, "UNKNOWN_PARAMETER", "sslmode"],
  ["?channelBinding=require", {}, "UNKNOWN_PARAMETER", "channel_binding"],
  ["?database=other", {}, "UNKNOWN_PARAMETER", "dbname"],
  ["?sslfactory=a.Factory", {}, "UNSUPPORTED_PARAMETER", "TLS"],
  ["?gssencmode=require", {}, "UNSUPPORTED_PARAMETER", "gssencmode"],
  ["?oauth_issuer=x", {}, "UNSUPPORTED_PARAMETER", "oauth_issuer"],
  ["?require_auth=gss", {}, "UNSUPPORTED_PARAMETER", "GSS"],
  ["?host=/run&requirepeer=postgres", {}, "UNSUPPORTED_PARAMETER", "requirepeer"],
  ["?require_auth=md5,!none", {}, "INVALID_VALUE", "mixes"],
  ["?connect_timeout=5s", {}, "INVALID_VALUE", "whole number"],
  ["?host=a:5432", {}, "INVALID_VALUE", "Host"],
  ["?host=1.2.3.999", {}, "INVALID_VALUE", "Host"],
  ["?hostaddr=1::2::3", {}, "INVALID_VALUE", "hostaddr"],
  ["?port=1,2", {}, "CONFLICTING_PARAMETERS", "2 ports"],
  [`?dbname=${"é".repeat(32)}`, {}, "INVALID_VALUE", "63 bytes"],
  [`?password=${"x".repeat(4097)}`, {}, "INVALID_VALUE", "4096 bytes"],
  ["", { PGPORT: "54x2" }, "INVALID_PORT", "PGPORT"],
  ["", { PGSSLMODE: "yes" }, "INVALID_SSLMODE", "PGSSLMODE"],
  ["?service=s", {}, "UNKNOWN_SERVICE", '"s"'],
  ["?service=s", { PGSERVICEFILE: join(dir, "none") }, "FILE_ERROR", 'none" does not exist'],
  [
    "?service=s",
    { PGSERVICEFILE: save("spaced", "[s]\n\nhost = h") },
    "FILE_ERROR",
    'spaced", line 3',
  ],
  [
    "?service=s",
    { PGSERVICEFILE: save("legacy", Buffer.from("[s]\npassword=é", "latin1")) },
    "FILE_ERROR",
    "not UTF-8",
  ],
])("refusal %# names its cause", (query, env, reason, words) => {
  expect(() => resolve(URL + query, env)).toThrow(
    expect.objectContaining({ reason, message: expect.stringContaining(words) }),
  );
});

describe("files as editors save them", () => {
  const windows = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
  test.each([
    ["BOM and CRLF", windows],
    ["UTF-16", (text) => Buffer.from(windows(text), "utf16le")],
    ["CR", (text) => text.replaceAll("\n", "\r")],
    [
      "a Latin-1 comment",
      (text) => Buffer.concat([Buffer.from("# é\n", "latin1"), Buffer.from(text)]),
    ],
  ])("%s", (_, encode) => {
    const env = {
      PGSERVICEFILE: save("saved-s", encode("[s]\nhost=h\nuser=é\n")),
      PGPASSFILE: save("saved-p", encode("h:*:*:é:pé\n")),
    };
    expect(resolve("service=s", env)).toMatchObject({ user: "é", password: "pé", warnings: [] });
  });

  test.each([
    [join(dir, "none"), "does not exist"],
    [dir, "not a plain file"],
    [save("open", "*:*:*:*:pw", 0o644), "permissions"],
    [save("short", "# a\n*:*:pw"), "line 2"],
  ])("an unusable passfile is named in a warning: %#", (PGPASSFILE, words) => {
    const onWarning = vi.fn();
    expect(resolve(URL, { PGPASSFILE }, { onWarning }).password).toBeUndefined();
    expect(onWarning.mock.calls[0][0].message).toMatch(new RegExp(`${PGPASSFILE}.*${words}`));
  });
});

describe("a config", () => {
  const PGPASSFILE = save("two", "a:*:*:*:hush-a\nb:*:*:*:hush-b");
  const configs = [
    resolve(
      "postgres://app:hush$%20@a,[::1]:1/my%20db?sslpassword=hush&keepalives=0&connect_timeout=3",
    ),
    resolve("host=/run hostaddr='' user=app options='-c a=b'"),
    resolve("host=a,b hostaddr=192.0.2.1, user=app sslmode=require", { PGPASSFILE }),
  ];

  test.each(configs)("%# shows no secret and cannot be changed", (config) => {
    expect(
      inspect(config, { depth: 9, customInspect: false }) + JSON.stringify(config),
    ).not.toContain("hush");
    expect(() => (config.user = "x")).toThrow(TypeError);
    expect(() => (config.endpoints[0].port = 1)).toThrow(TypeError);
  });

  test.each(configs)("%# is written out whole", (config) => {
    for (const copy of [
      resolve(toUri(config)),
      resolve(toKeywords(config)),
      createConfig(toJson(config)),
      createConfig({ ...config }),
    ]) {
      expect(isDeepStrictEqual(copy, config)).toBe(true);
    }
  });

  test("differs from one with another password", () => {
    expect(isDeepStrictEqual(resolve(`${URL}?password=a`), resolve(`${URL}?password=b`))).toBe(
      false,
    );
  });

  test("goes into variables, or says what cannot", () => {
    expect(resolve(undefined, toEnv(configs[2]))).toEqual(configs[2]);
    expect(() => toEnv(configs[0])).toThrow("sslpassword");
    expect(() => toUri(createConfig({ user: "a", password: () => "b" }))).toThrow("function");
  });

  test("lists the variables that would be slipped in", () => {
    const env = {
      PGHOST: "x",
      PGPASSWORD: "x",
      PGOPTIONS: "x",
      PGAPPNAME: "",
      PGTARGETSESSIONATTRS: "any",
      PATH: "x",
    };
    expect(findEnvConflicts(resolve(URL), env)).toEqual(["PGPASSWORD", "PGOPTIONS"]);
  });
});

test.each([
  [{}, "no user"],
  [{ user: "" }, "user is empty"],
  [{ user: "a\0" }, "NUL"],
  [{ user: "a", port: 0 }, "Port"],
  [{ user: "a", sslMode: "require" }, "sslmode"],
  [{ user: "a", password: {} }, "password must be a string"],
  [{ user: "a", endpoints: [{ kind: "socket", directory: "run", port: 1 }] }, "absolute"],
  ['{"password": "hush', /^The text is not JSON$/],
  [null, "must be an object"],
])("createConfig refuses %j", (fields, words) => {
  expect(() => createConfig(fields)).toThrow(words);
});
