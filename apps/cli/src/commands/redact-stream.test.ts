import { PassThrough, Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import { redactStream } from "./redact-stream.ts";

function filter(bytes, size) {
  const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );
  return buffer(redactStream(Readable.from(chunks)));
}

test.each([1, 7, 1000])("chunks of %i bytes change nothing but the secrets", async (size) => {
  const log = (secret) =>
    Buffer.concat([Buffer.from(`à ok\r\nat password=${secret} end\n`), Buffer.of(0xff, 0xa0)]);
  expect(await filter(log("là-bas"), size)).toEqual(log("***"));
  expect(`${await filter(Buffer.from("\ufeffé x://:pw@h", "utf16le"), size)}`).toBe("é x://:***@h");
});

test.each([" ", ","])(
  "a line of megabytes, joined by %j, loses only its secrets",
  async (joint) => {
    const line = (secret) => `{"url":"redis://app:${secret}@db/0"}${joint}`.repeat(150_000);
    expect(`${await filter(Buffer.from(line("hush")), 65_536)}` === line("***")).toBe(true);
  },
);

test("a secret that never ends is hidden to the end of its line", async () => {
  const log = Buffer.from(`password='${"x".repeat(9e6)}\nnext`);
  expect(`${await filter(log, 65_536)}`).toBe("password=***\nnext");
});

test("a long line of JSON with no secret comes back whole", async () => {
  const log = JSON.stringify(Array(120_000).fill({ level: "info", email: "ann@example.com" }));
  expect(`${await filter(Buffer.from(log), 65_536)}` === log).toBe(true);
});

test("a long line is cut at the same places, whatever its chunks", async () => {
  const line = (secret) => `${"filler ".repeat(30)}password=${secret} failed `.repeat(40_000);
  for (const size of [4099, 1e8]) {
    expect(`${await filter(Buffer.from(`at ${line("hush")}`), size)}` === `at ${line("***")}`).toBe(
      true,
    );
  }
});

test.each([1, 5, 1000])("a secret is followed across lines, in chunks of %i", async (size) => {
  const log = (body, secret) =>
    `-----BEGIN PRIVATE KEY-----\r\n${body}\r\n-----END PRIVATE KEY-----\r\npassword: |\n  ${secret}\nok`;
  const output = await filter(Buffer.from(log("MC4CAQAwBQYDK2Vw", "hush")), size);
  expect(`${output}`).toBe(log("***", "***"));
});

test.each(["a\0b password=§\n", "\0a password=§", "\0\0\0\0 password=§", "\ufeffpassword: §", "a"])(
  "%j is not UTF-16",
  async (log) => {
    for (const size of [1, 100]) {
      const output = await filter(Buffer.from(log.replace("§", "hush")), size);
      expect(output).toEqual(Buffer.from(log.replace("§", "***")));
    }
  },
);

test.each(["", "\ufeff"])(
  "UTF-16 that starts with %j is read in both byte orders",
  async (mark) => {
    const bytes = Buffer.from(`${mark}password=hush\r\n`, "utf16le");
    expect(`${await filter(bytes, 3)}`).toBe("password=***\r\n");
    expect(`${await filter(bytes.swap16(), 3)}`).toBe("password=***\r\n");
  },
);

const utf8 = (text) => Buffer.from(text);
const utf16 = (text) => Buffer.from(text, "utf16le");
const utf16be = (text) => utf16(`\ufeff${text}`).swap16();
const marked = (text) => utf16(`\ufeff${text}`);

test.each([
  [utf8, utf16],
  [utf8, marked],
  [utf8, utf16be],
  [marked, utf8],
  [utf16be, utf8],
  [utf8, utf16, utf8, marked, utf8],
])("a log that changes its encoding loses only its secrets (%#)", async (...encodings) => {
  for (const part of [
    "été: password=§ 上海 😀\r\n",
    "\r\nok\r\ndb password=§\r\n",
    "token: §\nall done\n",
  ]) {
    const log = Buffer.concat(encodings.map((encode) => encode(part.replace("§", "hush"))));
    for (const size of [1, 2, 7, 1000]) {
      expect(`${await filter(log, size)}`).toBe(part.replace("§", "***").repeat(encodings.length));
    }
  }
});

test("the encoding may change within a line, and in the last", async () => {
  const log = Buffer.concat([utf8("a "), utf16("password=hush\r\n"), utf8("db password=hush")]);
  expect(`${await filter(log, 3)}`).toBe("a password=***\r\ndb password=***");
});

test.each([
  "上海的服务器连接失败，请检查以上设置",
  "これはこのサーバーの上にあります",
  "ਸਰਵਰ ਨਾਲ ਸੰਪਰਕ",
])("UTF-16 with line feeds among its bytes stays UTF-16: %s", async (text) => {
  const log = `${text}\r\n${text}`;
  for (const size of [1, 1000]) expect(`${await filter(marked(log), size)}`).toBe(log);
});

test("a line comes out before the next comes in", async () => {
  const input = new PassThrough();
  const output = redactStream(input);
  for (const line of ["password: |\n", "-----BEGIN PRIVATE KEY-----\n", "ok\n"]) {
    input.write(line);
    expect(`${(await output.next()).value}`).toBe(line);
  }
});
