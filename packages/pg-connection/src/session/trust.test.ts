import { resolveSslMode } from "@x/sslmode";
import { toTlsOptions } from "@x/sslmode/node";
import { startServers } from "@x/test-servers";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { createConfig, resolveConnection } from "../index.ts";
import { createPool, toPgConfig } from "../pg.ts";
import { toPostgresOptions } from "../postgres.ts";
import { findTargets } from "./lookup.ts";

const { servers, file, stop } = await startServers({ main: { certificate: "good" } });
afterAll(stop);

const urlOf = (query, user = "app") =>
  `postgres://${user}:secret@localhost:${servers.main.port}/postgres?${query}`;

/** A new home, with a way to put test files into its ~/.postgresql or take them out. */
function createHome(files = {}) {
  const env = { HOME: mkdtempSync(file("home-")) };
  const change = (changes) => {
    for (const [name, source] of Object.entries(changes)) {
      const path = `${env.HOME}/.postgresql/${name}`;
      if (source) cpSync(file(source), path);
      else rmSync(path);
    }
  };
  change(files);
  return { env, change };
}

/** Gives a function that logs in anew through one pool, and tells as whom or why not. */
function createLogin(target, options) {
  const pool = createPool(target, { maxUses: 1, ...options });
  onTestFinished(() => pool.end());
  return () =>
    pool.query("select user").then(
      ({ rows }) => rows[0].user,
      (error) => error.message,
    );
}

describe.each([
  ["an empty list", [], /not trusted/],
  ["null", null, /not trusted/],
  ["an empty string", "", /holds no PEM certificate/],
  ["an empty buffer", Buffer.alloc(0), /holds no PEM certificate/],
  ["a list of nothing but an empty string", [""], /holds no PEM certificate/],
])("%s as the option ca does not undo a pinned root", (_, ca, refusal) => {
  const { env } = createHome({ "root.crt": "stranger.crt" });

  test.each(["prefer", "require", "verify-ca", "verify-full"])("under %s", async (mode) => {
    // The system's roots would take this server.
    const options = { ca, env: { ...env, SSL_CERT_FILE: file("ca.crt") } };
    expect(await createLogin(urlOf(`sslmode=${mode}`), options)()).toMatch(refusal);
  });

  test("under libpq's prefer, which goes on in plain text past a bad file", async () => {
    const trusting = createHome({ "root.crt": "ca.crt" });
    const logIn = createLogin(urlOf("sslmode=prefer"), { ca, env: trusting.env, libpq: true });
    expect(await logIn()).toMatch(refusal.test("not trusted") ? "app" : refusal);
  });

  test.each([
    ["toTlsOptions", (url) => toTlsOptions(resolveSslMode(url), { ca, env })],
    ["toPgConfig", (url) => toPgConfig(resolveConnection(url, { env }), { ca }).ssl],
    ["postgres.js", (url) => toPostgresOptions(resolveConnection(url, { env }), { ca }).ssl],
  ])("in %s", (_, getSsl) => {
    const pinned = { rejectUnauthorized: true, ca: [readFileSync(file("stranger.crt"), "utf8")] };
    const url = urlOf("sslmode=require");
    if (refusal.test("not trusted")) expect(getSsl(url)).toMatchObject(pinned);
    else expect(() => getSsl(url)).toThrow(refusal);
  });

  test("where plain options would go unverified", () => {
    const config = resolveConnection(urlOf(""), { env });
    expect(() => toPgConfig(config, { ca })).toThrow("cannot keep");
    expect(() => toPostgresOptions(config, { ca })).toThrow("cannot keep");
  });
});

test("the option ca does not undo the default list of a named root", () => {
  const { env } = createHome({ "root.crl": "good-revoked.crl" });
  const plan = resolveSslMode({ sslrootcert: file("ca.crt") });
  expect(toTlsOptions(plan, { env, ca: readFileSync(file("stranger.crt")) }).crl).toHaveLength(1);
});

describe.each([false, true])("each login looks for the default files; libpq: %s", (libpq) => {
  test("a revocation list that comes, is replaced, and goes", async () => {
    const { env, change } = createHome({ "root.crt": "ca.crt" });
    const logIn = createLogin(urlOf("sslmode=verify-full"), { env, libpq });
    expect(await logIn()).toBe("app");
    change({ "root.crl": "client-revoked.crl" });
    expect(await logIn()).toBe("app");
    change({ "root.crl": "good-revoked.crl" });
    expect(await logIn()).toMatch("revoked");
    change({ "root.crl": undefined });
    expect(await logIn()).toBe("app");
  });

  test("a root that comes, and is replaced", async () => {
    const { env, change } = createHome();
    const logIn = createLogin(urlOf("sslmode=require"), { env, libpq });
    expect(await logIn()).toBe("app");
    change({ "root.crt": "stranger.crt" });
    expect(await logIn()).toMatch("not trusted");
    change({ "root.crt": "ca.crt" });
    expect(await logIn()).toBe("app");
  });

  test("a client certificate that goes, and comes back", async () => {
    const identity = { "postgresql.crt": "client.crt", "postgresql.key": "client.key" };
    const { env, change } = createHome(identity);
    const logIn = createLogin(urlOf("sslmode=require", "certuser"), { env, libpq });
    change({ "postgresql.crt": undefined, "postgresql.key": undefined });
    expect(await logIn()).toMatch("requires a valid client certificate");
    change(identity);
    expect(await logIn()).toBe("certuser");
  });
});

test("a root that comes takes the place of the system's, unless those were named", async () => {
  const { env, change } = createHome();
  const options = { env: { ...env, SSL_CERT_FILE: file("ca.crt") } };
  const byDefault = createLogin(urlOf("sslmode=verify-full"), options);
  const byName = createLogin(urlOf("sslrootcert=system"), options);
  expect(await byDefault()).toBe("app");
  change({ "root.crt": "stranger.crt" });
  expect(await byDefault()).toMatch("not trusted");
  expect(await byName()).toBe("app");
});

test("a pinned root that goes missing is an error, and not the end of the checks", async () => {
  const { env, change } = createHome({ "root.crt": "stranger.crt" });
  const logIn = createLogin(urlOf("sslmode=require"), { env });
  change({ "root.crt": undefined });
  expect(await logIn()).toMatch("does not exist");
});

test("the home is the one that the config was resolved with", async () => {
  const [own, other] = [createHome(), createHome({ "root.crt": "stranger.crt" })];
  const config = resolveConnection(urlOf("sslmode=require"), { env: own.env });
  expect(await createLogin(config, { env: other.env })()).toBe("app");
  own.change({ "root.crt": "stranger.crt" });
  expect(await createLogin(config)()).toMatch("not trusted");
  expect(await createLogin(createConfig({ ...config }), { env: own.env })()).toBe("app");
});

// The checks in real workerd can give it no name.
test("workerd gets a host's name, which it must look up and verify by itself", async () => {
  vi.stubGlobal("navigator", { userAgent: "Cloudflare-Workers" });
  onTestFinished(() => vi.unstubAllGlobals());
  const config = createConfig({ host: "localhost", port: servers.main.port, user: "app" });
  expect(await findTargets({ config }, { endpoint: config.endpoints[0] })).toEqual([
    { host: "localhost", port: servers.main.port },
  ]);
});
