import { askLibpq, KEY_PASSWORD, startFakeServer, startServers, unusedPort } from "@x/test-servers";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { ConnectionStringError, resolveConnection, toEnv, toKeywords, toUri } from "../index.ts";
import { withConnection } from "../pg.ts";

const { servers, file, socketDir, stop } = await startServers({
  plain: {},
  good: { certificate: "good" },
  misnamed: { certificate: "misnamed" },
  standby: { certificate: "good", standby: true },
  // It also asks for no client certificate, and speaks only TLS 1.3.
  chained: {
    certificate: "chained",
    settings: "ssl_ca_file=''\nssl_min_protocol_version='TLSv1.3'",
  },
  cn: { certificate: "common-name", settings: "default_transaction_read_only=on" },
});
const rude = await startFakeServer((socket) => socket.once("data", () => socket.end()));
const ports = { dead: await unusedPort(), rude: rude.port };
for (const [name, { port }] of Object.entries(servers)) ports[name] = port;
afterAll(() => (stop(), rude.stop()));

const sql = `select concat_ws(' ', current_setting('cluster_name'), current_user, current_setting('timezone'),
  current_setting('datestyle'), current_setting('geqo'),
  current_setting('search_path'), current_setting('application_name'), (select coalesce(version, 'plain') || coalesce(client_dn, '')
  from pg_stat_ssl where pid = pg_backend_pid())) as outcome`;

function home(name, files) {
  mkdirSync(file(`${name}/.postgresql`), { recursive: true });
  for (const [to, from] of Object.entries(files))
    cpSync(file(from), file(`${name}/.postgresql/${to}`));
  return { HOME: file(name) };
}

// From `openssl x509 -hash`, for the subject "CN=Test CA".
const CA_SUBJECT_HASH = "3387b84d";

const scenarios = [];
function add(names, rest, env = {}) {
  const list = names.split(",");
  const where = `host=${list.map(() => "localhost")} port=${list.map((name) => ports[name])}`;
  const text = `${where} dbname=postgres user=app password=secret ${rest.replace(/@(\S+)/g, (_, name) => file(name))}`;
  scenarios.push({
    name: `${names} ${rest} ${Object.keys(env)}`,
    text,
    env: { HOME: file("home"), ...env },
  });
}

const trusting = home("trusting", {
  "root.crt": "ca.crt",
  "postgresql.crt": "client.crt",
  "postgresql.key": "client.key",
});
const wary = home("wary", { "root.crt": "stranger.crt" });
const revoking = home("revoking", { "root.crt": "ca.crt", "root.crl": "good-revoked.crl" });
writeFileSync(file("junk"), "junk");
writeFileSync(file("pgpass"), `localhost:${ports.standby}:*:app:wrong\n*:*:*:app:secret\n`, {
  mode: 0o600,
});

for (const mode of ["disable", "allow", "prefer", "require", "verify-ca", "verify-full"]) {
  for (const server of ["plain", "good", "misnamed", "chained"]) {
    for (const root of ["", "sslrootcert=@ca.crt", "sslrootcert=@stranger.crt"])
      add(server, `sslmode=${mode} ${root}`);
  }
  for (const rest of [
    "user=tlsonly",
    "user=plainonly",
    "password=wrong",
    "dbname=none",
    "sslrootcert=@none",
    "sslrootcert=@junk",
    "sslcert=@none",
    "sslcert=@client.crt",
    "channel_binding=require",
    "sslnegotiation=direct",
  ]) {
    add("good", `sslmode=${mode} ${rest}`);
  }
  for (const env of [trusting, wary, revoking]) add("good", `sslmode=${mode}`, env);
  add("chained", `sslmode=${mode} ssl_max_protocol_version=TLSv1.2`);
}
for (const host of ["127.0.0.1", "a.db.example", "a.b.db.example", "LOCALHOST", "''"]) {
  for (const server of ["good", "misnamed", "cn"])
    add(server, `host=${host} hostaddr=127.0.0.1 sslmode=verify-full sslrootcert=@ca.crt`);
}
for (const crl of ["good-revoked.crl", "client-revoked.crl", "none", "junk", "ca.crt"]) {
  for (const root of ["", "sslrootcert=@ca.crt"])
    add("good", `sslmode=require ${root} sslcrl=@${crl}`);
}
add("good", "sslmode=require sslrootcert=@ca.crt sslcrldir=@home");
add("chained", "sslmode=verify-ca sslrootcert=@intermediate.crt");
add("good", "sslrootcert=system", { SSL_CERT_FILE: file("ca.crt") });
for (const mode of ["disable", "allow", "require"]) {
  for (const server of ["plain", "good", "chained"]) {
    for (const env of [{}, trusting]) add(server, `sslcertmode=${mode}`, env);
  }
  add("good", `sslcertmode=${mode} ssl_max_protocol_version=TLSv1.2 user=certuser`, trusting);
}
for (const user of ["app", "tlsonly", "certuser"]) {
  for (const env of [{}, trusting])
    add("good", `sslmode=allow sslcertmode=require user=${user}`, env);
}
writeFileSync(file("empty"), "");
mkdirSync(file("hashed"));
cpSync(file("ca.crt"), file(`hashed/${CA_SUBJECT_HASH}.0`));
for (const name of ["empty", "none"]) {
  add("good", "sslrootcert=system", { SSL_CERT_FILE: file(name), SSL_CERT_DIR: file("hashed") });
}
add("good", "", { PGTZ: "Asia/Tokyo", PGDATESTYLE: "German, DMY", PGGEQO: "off" });
for (const password of [KEY_PASSWORD, "wrong"])
  add(
    "good",
    `user=certuser sslcert=@client.crt sslkey=@client-locked.key sslpassword=${password}`,
  );
for (const user of ["app", "clear", "hashed", "trusted", "certuser"]) {
  for (const rest of ["", "password=''", "channel_binding=require", "channel_binding=disable"])
    add("good", `user=${user} ${rest}`, trusting);
  for (const methods of ["scram-sha-256", "md5,password", "none", "!none", "!password,!md5"])
    add("good", `user=${user} require_auth=${methods}`, trusting);
}
for (const order of ["dead,standby,good", "good,standby", "cn,good", "dead,standby"]) {
  for (const wanted of ["any", "read-write", "read-only", "primary", "standby", "prefer-standby"])
    add(order, `target_session_attrs=${wanted}`);
}
for (const order of ["rude,good", "plain,good", "misnamed,good"]) {
  for (const rest of [
    "sslmode=disable",
    "sslmode=prefer",
    "sslmode=verify-full sslrootcert=@ca.crt",
  ])
    add(order, rest);
}
for (const order of ["standby,good", "good,standby"])
  add(order, "password=''", { PGPASSFILE: file("pgpass") });
add("good", `host=${socketDir} sslmode=verify-full`);
add("good", "options='-c search_path=a\\\\ b.c' fallback_application_name=job");
add("good", "application_name='' fallback_application_name=job");
add("good", "options='-c timezone=UTC -c search_path=a' application_name='my job'", {
  PGTZ: "Asia/Tokyo",
});

const answers = await askLibpq(
  scenarios.map(({ text, env }) => ({ op: "connect", text, env, sql })),
);

async function outcome(target, options) {
  try {
    return await withConnection(
      target,
      async (client) => (await client.query(sql)).rows[0].outcome,
      options,
    );
  } catch (error) {
    expect(error).toBeInstanceOf(ConnectionStringError);
    return "refused";
  }
}

test.each(scenarios.map((scenario, index) => [scenario.name, scenario, answers[index]]))(
  "ends up where libpq does: %s",
  async (_, { text, env }, answer) => {
    expect(await outcome(text, { env, libpq: true }), answer.error).toBe(answer.value ?? "refused");
  },
);

test("the scenarios hold both outcomes", () => {
  const refused = answers.filter(({ error }) => error).length;
  expect(Math.min(refused, answers.length - refused)).toBeGreaterThan(100);
});

test("libpq connects with what toUri, toKeywords and toEnv wrote", async () => {
  const hosts = `localhost:${ports.dead},127.0.0.1:${ports.good}`;
  const config = resolveConnection(
    `postgres://app:secret@${hosts}/postgres?ssl=true&schema=My%20s&pgbouncer=1&application_name=it's%20$1`,
    { env: trusting },
  );
  const written = [
    [toUri(config), {}],
    [toKeywords(config), {}],
    ["", toEnv(config)],
  ];
  const results = await askLibpq(
    written.map(([text, env]) => ({
      op: "connect",
      text,
      env: { HOME: file("home"), ...env },
      sql,
    })),
  );
  const value = await outcome(config);
  expect(value).toContain(`"My s" it's $1 TLSv1.3/CN=certuser`);
  expect(results).toEqual([{ value }, { value }, { value }]);
});
