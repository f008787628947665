import { startServers } from "@x/test-servers";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { Readable, Writable } from "node:stream";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import pg from "pg";
import copy from "pg-copy-streams";
import { MAIN, REPORT_PEAK } from "./command.ts";
import { compare } from "./race.ts";

const QUERIES = 2000;
const COPY_MEGABYTES = 100;
const MEGABYTE = Buffer.from(`${"x".repeat(999)}\n`.repeat(1000));

/** A command that hands its URL to us, and lasts until its input ends. */
const HOLD = "console.log(process.env.DATABASE_URL); process.stdin.resume()";

/** Does the work on a client behind `connstr run`, and gives the relay's peak memory in MiB. */
async function withRelay(
  url: string,
  work: (client: pg.Client) => Promise<unknown>,
): Promise<number> {
  const words = ["--import", REPORT_PEAK, MAIN, "run", "--", process.execPath, "-e", HOLD];
  const relay = spawn(process.execPath, words, { env: { DATABASE_URL: url } });
  const peak = text(relay.stderr);
  const [line] = await once(relay.stdout, "data");
  const client = await new pg.Client(`${line}`.trim()).connect();
  await work(client);
  await client.end();
  relay.stdin.end();
  return Number(await peak) / 1024;
}

async function time(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

async function query(client: pg.Client): Promise<void> {
  for (let count = 0; count < QUERIES; count++) await client.query("select 1");
}

function copyOut(client: pg.Client, megabytes = COPY_MEGABYTES, pause = 0): Promise<void> {
  const sql = `copy (select repeat('x', 999) from generate_series(1, ${megabytes * 1000})) to stdout`;
  const write = (_chunk: unknown, _encoding: unknown, done: () => void): void =>
    pause ? void setTimeout(done, pause) : done();
  return pipeline(client.query(copy.to(sql)), new Writable({ write }));
}

/** The rows are read and then left out, so that the disk sets no pace. */
async function copyIn(client: pg.Client): Promise<void> {
  await client.query("create temp table if not exists lines (line text)");
  const source = Readable.from(Array<Buffer>(COPY_MEGABYTES).fill(MEGABYTE));
  await pipeline(source, client.query(copy.from("copy lines from stdin where false")));
}

async function benchBeside(direct: pg.Client, relayed: pg.Client): Promise<void> {
  const toMicros = (total: number): number => (total * 1000) / QUERIES;
  const toRate = (total: number): number => (COPY_MEGABYTES * 1000) / total;
  for (const [title, work, convert, unit] of [
    ["a small query", query, toMicros, "µs"],
    ["COPY TO", copyOut, toRate, "MB/s"],
    ["COPY FROM", copyIn, toRate, "MB/s"],
  ] as const) {
    const measure = (client: pg.Client) => async () => convert(await time(() => work(client)));
    const subjects = {
      [`${title}, direct`]: measure(direct),
      "through the relay": measure(relayed),
    };
    await compare(9, subjects, (figure) => `${figure.toFixed(0)} ${unit}`);
  }
}

/** Plain `pg`, directly and through `connstr run`, to one host on loopback. */
export async function benchRelaying(): Promise<void> {
  const { servers, file, stop } = await startServers({ main: { certificate: "good" } });
  const verified = `${servers.main.url}?sslmode=verify-full&sslrootcert=${file("ca.crt")}`;
  const urls = { "verify-full": verified, "no TLS": `${servers.main.url}?sslmode=disable` };
  for (const [name, url] of Object.entries(urls)) {
    console.log(`The relay, with ${name}`);
    const direct = await new pg.Client(url).connect();
    await withRelay(url, (relayed) => benchBeside(direct, relayed));
    await direct.end();
  }
  for (const megabytes of [100, 1000]) {
    const peak = await withRelay(verified, (client) => copyOut(client, megabytes, 1));
    console.log(`  peak memory on ${megabytes} MB to a slow reader: ${peak.toFixed(0)} MiB`);
  }
  stop();
}
