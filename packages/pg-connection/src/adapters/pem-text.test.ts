import { KEY_PASSWORD, startServers } from "@x/test-servers";
import { createPrivateKey } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { inspect } from "node:util";
import pg from "pg";
import { afterAll, describe, expect, test, vi } from "vitest";
import { createConfig, resolveConnection, toEnv, toJson, toKeywords, toUri } from "../index.ts";
import { createPool, toPgConfig, withConnection } from "../pg.ts";

const { servers, file, stop } = await startServers({ main: { certificate: "good" } });
afterAll(stop);

const read = (name) => readFileSync(file(name), "utf8");
const [ca, cert, key] = ["ca.crt", "client.crt", "client.key"].map(read);
const url = `postgres://certuser@localhost:${servers.main.port}/postgres?sslmode=verify-full`;
const whoAmI = async (db) => (await db.query("select current_user as name")).rows[0].name;
// The second line of the body, since the first is alike in all keys of a kind.
const keyPiece = key.split("\n")[2].slice(0, 16);
const shown = (value) =>
  `${inspect(value, { depth: 9, showHidden: true })} ${JSON.stringify(value)}`;

const FORMS = {
  "as it is": (pem) => pem,
  "with CRLF": (pem) => pem.replaceAll("\n", "\r\n"),
  "with a written \\n": (pem) => pem.replaceAll("\n", "\\n"),
  "with a written \\r\\n, in quotes": (pem) => `"${pem.replaceAll("\n", "\\r\\n")}"`,
  "with spaces": (pem) => pem.replaceAll("\n", " "),
  "with no line ends": (pem) => pem.replaceAll("\n", ""),
  "in base64": (pem) => Buffer.from(pem).toString("base64"),
  "with a written \\n, in base64": (pem) => btoa(pem.replaceAll("\n", "\\n")),
  "without its markers": (pem) => pem.replace(/-----.*/g, "").trim(),
};

describe.each(Object.entries(FORMS))("PEM %s", (shape, form) => {
  const env = { PGSSLROOTCERT: form(ca), PGSSLCERT: form(cert), PGSSLKEY: form(key) };

  test("logs in from variables, options, a string and JSON", async () => {
    const query = Object.entries({ sslrootcert: ca, sslcert: cert, sslkey: key })
      .map(([name, pem]) => `&${name}=${encodeURIComponent(form(pem))}`)
      .join("");
    const options = { env: {}, ca: form(ca), cert: form(cert), key: form(key) };
    const names = await Promise.all([
      withConnection(url, whoAmI, { env }),
      withConnection(url, whoAmI, options),
      withConnection(url + query, whoAmI, { env: {} }),
      withConnection(createConfig(toJson(resolveConnection(url, { env }))), whoAmI),
    ]);
    expect(names).toEqual(Array(4).fill("certuser"));
  });

  test.each([false, true])("is not shown, with libpq: %s", async (libpq) => {
    const piece = shape.endsWith("base64") ? form(key).slice(100, 116) : keyPiece;
    const files = {
      PGSSLROOTCERT: file("ca.crt"),
      PGSSLCERT: file("good.crt"),
      PGSSLKEY: file("good.key"),
    };
    for (const name of [...Object.keys(files), "PGSSLCRLDIR"]) {
      const options = { env: { ...files, [name]: form(key) }, libpq };
      const config = resolveConnection(url, options);
      const error = await withConnection(url, whoAmI, options).catch((thrown) => thrown);
      expect(error).toBeInstanceOf(Error);
      expect(shown([config, config.tls, error, createPool(url, options)])).not.toContain(piece);
    }
  });

  test.each([toUri, toKeywords, toEnv])("cannot be written for psql: %#", (write) => {
    expect(() => write(resolveConnection(url, { env }))).toThrow("psql cannot take");
  });
});

test("an encrypted key opens as text, in both of OpenSSL's forms", async () => {
  const lock = { format: "pem", cipher: "aes-256-cbc", passphrase: KEY_PASSWORD };
  for (const type of ["pkcs8", "sec1"]) {
    const locked = createPrivateKey(key)
      .export({ type, ...lock })
      .replaceAll("\n", " ");
    const options = { env: {}, ca, cert, key: locked };
    expect(await withConnection(`${url}&sslpassword=${KEY_PASSWORD}`, whoAmI, options)).toBe(
      "certuser",
    );
  }
});

test("toPgConfig passes on cert and key, as Buffers too", async () => {
  const options = { env: {}, ca, cert: Buffer.from(cert), key: Buffer.from(key) };
  const plain = toPgConfig(resolveConnection(url, { env: {} }), options);
  expect(inspect(plain, { depth: 9 })).not.toContain(keyPiece);
  const pool = new pg.Pool(plain);
  expect(await whoAmI(pool)).toBe("certuser");
  await pool.end();
});

test.each([
  [{ key }, "needs a cert"],
  [{ cert }, "has no key"],
  [{ cert, key: file("client.key") }, "name the file as sslkey"],
  [{ cert, key: read("good.key") }, "does not belong"],
  [{ cert, key: key.split("\n")[0] }, "put it in quotes"],
])("fault %# of the options names its cause", async (options, words) => {
  await expect(withConnection(url, whoAmI, { env: {}, ca, ...options })).rejects.toThrow(words);
});

test("an option of Node's TLS is not dropped in silence", () => {
  const onWarning = vi.fn();
  const pool = createPool(url, { env: {}, passphrase: KEY_PASSWORD, onWarning });
  expect(shown(pool.options)).not.toContain(KEY_PASSWORD);
  expect(onWarning.mock.calls).toMatchObject([[{ hint: expect.stringContaining("sslpassword") }]]);
});

test.each(["TLSv1.2", "TLSv1.3"])(
  "a client certificate refused under %s is named",
  async (version) => {
    const options = { env: {}, ca, cert: read("stranger.crt"), key: read("stranger.key") };
    const refused = withConnection(`${url}&ssl_max_protocol_version=${version}`, whoAmI, options);
    await expect(refused).rejects.toMatchObject({
      reason: "TLS_FAILED",
      message: expect.stringContaining("client certificate"),
    });
  },
);

test("a pool takes up replaced files", async () => {
  const put = (name, text) => writeFileSync(file(name), text, { mode: 0o600 });
  const env = {
    PGSSLROOTCERT: file("now.ca"),
    PGSSLCERT: file("now.crt"),
    PGSSLKEY: file("now.key"),
  };
  const pool = createPool(url, { env, maxUses: 1 });
  for (const [name, text] of Object.entries({ "now.ca": ca, "now.crt": cert, "now.key": key }))
    put(name, text);
  expect(await whoAmI(pool)).toBe("certuser");
  put("now.crt", read("good.crt"));
  put("now.key", read("good.key"));
  await expect(whoAmI(pool)).rejects.toThrow("certificate authentication failed");
  put("now.ca", read("stranger.crt"));
  await expect(whoAmI(pool)).rejects.toThrow("not trusted");
  await pool.end();
});

test("a logged client does not show its key", async () => {
  const log = (client) => inspect(client, { depth: 9 });
  expect(await withConnection(url, log, { env: {}, ca, cert, key })).not.toContain(keyPiece);
});

test("an empty cert or key, as from an unset variable, is none", async () => {
  const options = { env: {}, ca, cert: "", key: "", password: "secret" };
  expect(await withConnection(`${url}&user=app`, whoAmI, options)).toBe("app");
});
