import { generateKeyPairSync } from "node:crypto";
import { expect, test } from "vitest";
import { isPemText } from "./pem.ts";

// The shortest kind of key.
const key = generateKeyPairSync("ed25519").privateKey.export({ type: "pkcs8", format: "pem" });
const base64 = (text) => Buffer.from(text).toString("base64");
const wrapped = (text) => base64(text).replace(/.{76}/g, "$&\n");

test.each([
  ["percent-encoded", encodeURIComponent(key)],
  ["without white space", key.replace(/\s/g, "")],
  ["with line ends for spaces", key.replaceAll(" ", "\n")],
  ["with no-break spaces", key.replace(/\s/g, "\u00a0")],
  ["with an editor's dashes", key.replaceAll("-----", "—–")],
  ["without markers, after a written \\n", key.replace(/-----.*/g, "").replaceAll("\n", "\\n")],
  ["in base64, after one byte", wrapped(`\n${key}`)],
  ["in base64, after two bytes", wrapped(`\r\n${key}`)],
  ["in base64, after a byte-order mark", wrapped(`\ufeff${key}`)],
  ["in a data URL", `data:application/x-pem-file;base64,${base64(key)}`],
  ["in UTF-16 and base64", Buffer.from(`\ufeff${key}`, "utf16le").toString("base64")],
  ["in hex", Buffer.from(key).toString("hex")],
])("a key %s is PEM text", (_, text) => {
  expect(isPemText(text)).toBe(true);
});

test.each([
  "client.key",
  "certs/FRONT--END.key",
  "certs/db--ENDPOINT/ca.crt",
  "C:\\Users\\me\\root.crt",
  `/var/lib/store/${"0a".repeat(64)}`,
  `/${"folder/".repeat(60)}key`,
])("%s is a file name", (path) => {
  expect(isPemText(path)).toBe(false);
});
