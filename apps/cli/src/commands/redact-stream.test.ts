import { Readable } from "node:stream";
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
    const line = (secret) => `{"url":"redis://app:${secret}@db/0"}${joint}`.repeat(100_000);
    expect(`${await filter(Buffer.from(line("hush")), 65_536)}` === line("***")).toBe(true);
  },
);

test("a secret that never ends is hidden to the end of its line", async () => {
  const log = Buffer.from(`password='${"x".repeat(3e6)}\nnext`);
  expect(`${await filter(log, 65_536)}`).toBe("password=***\nnext");
});
