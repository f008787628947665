import * as databases from "@databases/pg-connection-string";
import * as httpx from "@httpx/dsn-parser";
import { parseDsn } from "@x/dsn";
import { parse, parseConninfo } from "@x/pg-connection";
import { parseUrl } from "@x/uri-core";
import { ConnectionString } from "connection-string";
import fc from "fast-check";
import fastUri from "fast-uri";
import * as pgString from "pg-connection-string";
import { race, report } from "./race.ts";

/** Gives the host, which proves that the work was done. */
type Reader = (text: string) => string | null | undefined;

const COUNT = 5000;

/** Distinct strings, shaped like those that hosting services hand out. */
function makeCorpus(scheme: string): string[] {
  const word = fc.stringMatching(/^[a-z][a-z0-9]{4,11}$/);
  const host = fc.oneof(
    fc.constant("localhost"),
    fc.ipV4(),
    word.map((name) => `${name}.eu-west-1.db.example.com`),
  );
  const port = fc.option(fc.integer({ min: 1024, max: 9999 }));
  const escapes = fc.constantFrom("", "", "", "", "%40%2F");
  const query = fc.constantFrom(
    "",
    "",
    "?sslmode=verify-full",
    "?sslmode=verify-full&application_name=api&connect_timeout=10",
  );
  const text = fc
    .record({ user: word, start: word, end: word, escapes, host, port, database: word, query })
    .map(
      (it) =>
        `${scheme}://${it.user}:${it.start}${it.end}${it.escapes}@${it.host}${it.port ? `:${it.port}` : ""}/${it.database}${it.query}`,
    );
  // Through JSON, so that the strings are flat, as if read from a file or the environment.
  return JSON.parse(JSON.stringify(fc.sample(text, { seed: 1, numRuns: COUNT, unbiased: true })));
}

const hostOf = (result: httpx.ParsedDsn | false): string | undefined =>
  result ? result.host : undefined;
const readDatabases = (databases.default as unknown as { default: typeof databases.default })
  .default;

/** Ours comes first. */
const CONTESTS: [scheme: string, readers: Record<string, Reader>][] = [
  [
    "https",
    {
      parseUrl: (text) => parseUrl(text).hostname,
      "new URL": (text) => new URL(text).hostname,
      "fast-uri": (text) => fastUri.parse(text).host,
    },
  ],
  [
    "mysql",
    {
      parseDsn: (text) => {
        const result = parseDsn(text);
        return hostOf(result.success && result.value);
      },
      "@httpx/dsn-parser": (text) => {
        const result = httpx.parseDsn(text);
        return hostOf(result.success && result.value);
      },
      "connection-string": (text) => new ConnectionString(text).hostname,
    },
  ],
  [
    "postgres",
    {
      parseConninfo: (text) => parseConninfo(text).host,
      "pg-connection-string": (text) => pgString.parse(text).host,
      "@databases/pg-connection-string": (text) => readDatabases(text).host[0],
    },
  ],
  [
    "postgres",
    {
      "parse (drop-in)": (text) => parse(text).host,
      "pg-connection-string": (text) => pgString.parse(text).host,
    },
  ],
];

export async function benchParsing(): Promise<void> {
  for (const [scheme, readers] of CONTESTS) {
    const texts = makeCorpus(scheme);
    const total = (read: Reader): number =>
      texts.reduce((sum, text) => sum + (read(text)?.length ?? 0), 0);
    const expected = total((text) => new URL(text).hostname);
    const tasks = Object.entries(readers).map(([name, read]) => [
      name,
      () => {
        if (total(read) !== expected) throw new Error(`${name} read other hosts`);
      },
    ]);
    report(
      await race(Object.fromEntries(tasks)),
      (time) => `${((time * 1e6) / COUNT).toFixed(0)} ns`,
    );
  }
}
