import { startServers } from "@x/test-servers";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import pg from "pg";
import { afterAll, describe, expect, test } from "vitest";

const MAIN = fileURLToPath(new URL("../../dist/main.js", import.meta.url));
const PG = JSON.stringify(createRequire(import.meta.url).resolve("pg"));
const PASSWORD = "Tr0ub#dor 'x";
const { servers, file, stop } = await startServers({ main: { certificate: "good" } });
afterAll(stop);

const admin = await new pg.Client(servers.main.url).connect();
await admin.query(`create role test_deploy login password ${admin.escapeLiteral(PASSWORD)}`);
await admin.end();

const { port } = servers.main;
const at = (database, login = `test_deploy:${encodeURIComponent(PASSWORD)}`) =>
  `postgres://${login}@127.0.0.1:${port}/${database}?sslmode=verify-full&sslrootcert=${file("ca.crt")}`;
const DATABASE_URL = at("postgres");

const node = (program, ...words) => ["--", process.execPath, "-e", program, "--", ...words];

function start(words, env = { DATABASE_URL }) {
  return spawn(process.execPath, [MAIN, "run", ...words], { cwd: file("home"), env });
}

async function run(words, env, input = "") {
  const child = start(words, env);
  child.stdin.on("error", () => {}).end(input);
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "exit"),
  ]);
  return { stdout, stderr, status };
}

async function findEnvironment(env, ...flags) {
  const { stdout, stderr } = await run(
    [...flags, ...node("console.log(JSON.stringify(process.env))")],
    env,
  );
  return { env: JSON.parse(stdout), stderr };
}

const query = (config, sql = "select current_user") => `
  const client = new (require(${PG}).Client)(${config});
  client.connect().then(() => client.query("${sql}")).then(({ rows }) => console.log(...Object.values(rows[0])))
    .finally(() => client.end());`;

describe("the command", () => {
  test.each([
    ["the URL", "process.env.DATABASE_URL"],
    ["the PG* variables", ""],
  ])("connects by %s", async (_, config) => {
    expect(await run(node(query(config)))).toEqual({
      stdout: "test_deploy\n",
      stderr: "",
      status: 0,
    });
  });

  test("gets its words as they are, and standard input whole", async () => {
    const words = ["$HOME", "a b; exit 3", "*", "--var", "--help", "--", ""];
    const program = `console.log(JSON.stringify([process.argv.slice(1), fs.readFileSync(0, "utf8")]))`;
    const { stdout } = await run(node(program, ...words), undefined, "select 1;\n");
    expect(JSON.parse(stdout)).toEqual([words, "select 1;\n"]);
  });

  test.each([
    ["its own", node("process.exit(42)"), 42, /^$/],
    ["128 and the signal that ended it", node("process.kill(process.pid, 9)"), 137, /^$/],
    ["127 if there is none", ["--", "no-such-tool"], 127, /"no-such-tool" was not found/],
    ["126 if it may not run", ["--", file("ca.crt")], 126, /is not a program/],
  ])("gives the exit code: %s", async (_, words, status, stderr) => {
    expect(await run(words)).toMatchObject({ status, stderr: expect.stringMatching(stderr) });
  });

  test.each(["SIGINT", "SIGTERM", "SIGHUP", "SIGUSR2"])(
    "gets %s, and can still connect",
    async (signal) => {
      const child = start(
        node(`const timer = setInterval(() => {}, 1000);
        process.on("${signal}", () => { clearInterval(timer); process.exitCode = 7; ${query("")} });
        console.error("ready");`),
      );
      await once(child.stderr, "data");
      child.kill(signal);
      expect(await Promise.all([text(child.stdout), once(child, "exit")])).toEqual([
        "test_deploy\n",
        [7, null],
      ]);
    },
  );

  test("takes the port with it", async () => {
    const { env } = await findEnvironment();
    const [error] = await once(connect(+env.PGPORT, env.PGHOST), "error");
    expect(error.code).toBe("ECONNREFUSED");
  });

  test("has a failure that it repeats printed once", async () => {
    const program = `for (let count = 0; count < 5; count++)
      new (require(${PG}).Client)({ database: "missing" }).connect().catch(({ code }) => console.log(code));`;
    const { stdout, stderr } = await run(node(program));
    expect(stdout).toBe("3D000\n".repeat(5));
    expect(stderr.match(/"missing" does not exist/g)).toHaveLength(1);
  });
});

describe("its environment", () => {
  test("names the relay, with other tools' keys and none that would fight it", async () => {
    const { env, stderr } = await findEnvironment({
      DATABASE_URL: `${DATABASE_URL}&schema=public&pgbouncer=true&application_name=job&ssl=true`,
      PGHOSTADDR: "127.0.0.1",
      PGCHANNELBINDING: "require",
      PGOPTIONS: "-c work_mem=7MB",
      PGPASSFILE: file("none"),
      PGREQUIRESSL: "1",
      PGDATA: "/data",
    });
    expect(stderr).toBe("");
    expect(env).toEqual({
      DATABASE_URL: `postgresql://test_deploy:${env.PGPASSWORD}@127.0.0.1:${env.PGPORT}/postgres?sslmode=disable&schema=public&pgbouncer=true`,
      PGHOST: "127.0.0.1",
      PGPORT: expect.not.stringMatching(`^${port}$`),
      PGUSER: "test_deploy",
      PGPASSWORD: expect.stringMatching(/^[\da-f]{48}$/),
      PGDATABASE: "postgres",
      PGSSLMODE: "disable",
      PGAPPNAME: "job",
      PGDATA: "/data",
    });
  });

  test("has the real password nowhere, and the user is told what went", async () => {
    const copies = {
      COPY: PASSWORD,
      ADMIN_URL: at("postgres").replace("test_deploy", "postgres"),
      WEAKER_URL: at("postgres").replace("verify-full", "verify-ca"),
      KEYWORDS: String.raw`host=db password='Tr0ub#dor \'x'`,
      JDBC: "jdbc:postgresql://db/shop?password=Tr0ub%23dor+%27x",
      CACHE_URL: `redis://:${encodeURIComponent(PASSWORD)}@cache`,
    };
    const { env, stderr } = await findEnvironment({ DATABASE_URL, ...copies });
    expect(JSON.stringify(env) + stderr).not.toContain("Tr0ub");
    expect(stderr.match(/(?<=does not get )\w+/g)).toEqual(Object.keys(copies));
  });

  test("keeps what holds a commonplace password by chance", async () => {
    const kept = { TOOLS: "/opt/secret/bin", STAGE: "secret", API_TOKEN: "my-secret-token" };
    const { env } = await findEnvironment({
      DATABASE_URL: at("postgres", "app:secret"),
      POSTGRES_PASSWORD: "secret",
      CACHE_URL: "redis://:secret@cache",
      ...kept,
    });
    expect(env).toMatchObject(kept);
    expect([env.POSTGRES_PASSWORD, env.CACHE_URL]).toEqual([undefined, undefined]);
  });

  test("leads a second database of the same login through the relay too", async () => {
    const program = query(
      "process.env.SHADOW_URL",
      "select current_database(), inet_server_port()",
    );
    const env = { DATABASE_URL, SHADOW_URL: at("template1") };
    expect(
      await run(node(`console.log(/Tr0ub/.test(process.env.SHADOW_URL));${program}`), env),
    ).toEqual({
      stdout: `false\ntemplate1 ${port}\n`,
      stderr: "",
      status: 0,
    });
  });

  test("has the URL in the variable that --var names", async () => {
    const { env } = await findEnvironment(
      { DIRECT: DATABASE_URL, DATABASE_URL: "kept" },
      "--var",
      "DIRECT",
    );
    expect(env).toMatchObject({
      DIRECT: expect.stringContaining(env.PGPASSWORD),
      DATABASE_URL: "kept",
    });
  });
});

describe("the string", () => {
  const npgsql = `Host=127.0.0.1;Port=${port};Username=app;Password=secret;Database=postgres`;
  writeFileSync(
    file("settings"),
    `DATABASE_URL="jdbc:postgresql://127.0.0.1:${port}/postgres?user=app&password=secret"`,
  );
  const variables = {
    PGHOST: "127.0.0.1",
    PGPORT: `${port}`,
    PGUSER: "app",
    PGPASSWORD: "secret",
    PGDATABASE: "postgres",
  };

  test.each([
    ["an argument", [npgsql], {}],
    ["standard input", ["-"], {}, `${npgsql}\n`],
    ["an .env file", ["--dotenv", file("settings")], {}],
    ["the PG* variables", [], variables],
  ])("comes from %s", async (_, words, env, input) => {
    expect(await run([...words, ...node(query(""))], env, input)).toMatchObject({
      stdout: "app\n",
      status: 0,
    });
  });

  test.runIf(process.platform === "linux")("leaves the process list", async () => {
    const child = start([DATABASE_URL, ...node("console.log(); process.stdin.resume()")], {});
    await once(child.stdout, "data");
    const listed = readFileSync(`/proc/${child.pid}/cmdline`, "utf8");
    child.stdin.end();
    await once(child, "exit");
    expect(listed).not.toContain("Tr0ub");
  });

  test.each([
    [
      "a wrong password",
      at("postgres", "app:Tr0ub"),
      /\(AUTH_REFUSED\)\n {2}\S+ password authentication failed/,
    ],
    ["a stranger's certificate", DATABASE_URL.replace("ca.crt", "stranger.crt"), /not trusted/],
    ["another engine", "mysql://app:Tr0ub@db.example.com/shop", /run is only for PostgreSQL/],
  ])("with %s starts no command", async (_, url, message) => {
    const { stdout, stderr, status } = await run(node("console.log('ran')"), { DATABASE_URL: url });
    expect([stdout, stderr, status]).toEqual(["", expect.stringMatching(message), 1]);
    expect(stderr).not.toContain("Tr0ub");
  });
});

test.each([[[]], [["--"]], [["drizzle-kit", "push"]], [["a", "b", "--", "c"]]])(
  "%j is wrong usage",
  async (words) => {
    expect(await run(words)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("after --"),
    });
  },
);
