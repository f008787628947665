import { makeCertificates } from "@x/test-servers/certificates";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";

/** A folder with the test certificates, for the test file that imports this one. */
export const dir = mkdtempSync(join(tmpdir(), "certificates-"));
await makeCertificates(dir);
afterAll(() => rmSync(dir, { recursive: true }));

export function readPem(name: string): string {
  return readFileSync(join(dir, name), "utf8");
}

/** Puts the folder before each file name in a query, such as `ssl-ca=ca.crt`. */
export function withFiles(text: string): string {
  return text.replace(/[\w-]+\.(crt|key|crl|p12)\b/g, (name) => join(dir, name));
}
