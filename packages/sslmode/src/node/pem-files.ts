import { decodeText, fail, withFs, type WarningOptions } from "@x/uri-core/internal";
import { createPrivateKey, X509Certificate, type KeyObject } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { createSecureContext } from "node:tls";
import { createCache } from "./cache.ts";

const DER_SEQUENCE = 0x30;
const parsed = /* @__PURE__ */ createCache<string[]>();

/** The PEM blocks of a file, whatever its encoding, line ends and comments. */
function findBlocks(bytes: Buffer, label: string, type: string): string[] {
  const text = decodeText(bytes, label, true).replace(/\r\n?/g, "\n");
  const parts = text.split("-----BEGIN ").slice(1);
  return parts
    .filter((part) => new RegExp(`^[A-Z0-9 ]*${type}-----`).test(part))
    .map((part) => `-----BEGIN ${/^[^]*?-----END [A-Z0-9 ]+-----/.exec(part)?.[0] ?? part}\n`);
}

function isDer(bytes: Buffer): boolean {
  return bytes[0] === DER_SEQUENCE && !bytes.includes("-----BEGIN ");
}

function readBlocks(
  path: string,
  kind: string,
  type: string,
  check: (pem: string) => void,
): string[] {
  const label = `${kind} "${path}"`;
  const bytes = withFs(label, () => readFileSync(path));
  return parsed(type + bytes.toString("latin1"), () => {
    const base64 = bytes.toString("base64").replace(/.{64}(?!$)/g, "$&\n");
    const blocks = isDer(bytes)
      ? [`-----BEGIN ${type}-----\n${base64}\n-----END ${type}-----\n`]
      : findBlocks(bytes, label, type);
    const hint = `It should have a block that starts with -----BEGIN ${type}-----`;
    if (blocks.length === 0) fail("FILE_ERROR", `${label} holds no ${type.toLowerCase()}`, hint);
    for (const [index, block] of blocks.entries()) {
      try {
        check(block);
      } catch {
        fail("FILE_ERROR", `${label} is damaged at entry ${index + 1}`, "Get a new copy of it");
      }
    }
    return blocks;
  });
}

export function readCertificates(path: string, kind: string): string[] {
  return readBlocks(path, kind, "CERTIFICATE", (pem) => new X509Certificate(pem));
}

/** The text of a CA given in code. Node would take any text, and then trust nothing. */
export function checkAuthority(ca: string | Buffer): string {
  const text = `${ca}`;
  if (/-----BEGIN [A-Z0-9 ]*CERTIFICATE-----[ \t]*\r?\n/.test(text)) return text;
  const hint = text.includes("-----BEGIN CERT")
    ? "Its line breaks are missing, or written as \\n"
    : "Pass a file's contents, or name the file as sslrootcert";
  return fail("INVALID_ARGUMENT", "The option ca holds no PEM certificate", hint);
}

export function readCrls(path: string): string[] {
  return readBlocks(path, "Revocation list", "X509 CRL", (crl) => createSecureContext({ crl }));
}

/** The lists in a folder prepared with `openssl rehash`. */
export function readCrlDir(dir: string): string[] {
  const label = `Revocation list folder "${dir}"`;
  const names = withFs(label, () => readdirSync(dir)).filter((name) => /\.r\d+$/.test(name));
  if (names.length === 0) fail("FILE_ERROR", `${label} holds no list`, "Run openssl rehash on it");
  return names.flatMap((name) => readCrls(join(dir, name)));
}

function openKey(bytes: Buffer, label: string, passphrase = ""): KeyObject {
  const [pem] = isDer(bytes) ? [] : findBlocks(bytes, label, "PRIVATE KEY");
  const forms = pem
    ? [{ key: pem }]
    : (["pkcs8", "pkcs1", "sec1"] as const).map((type) => ({
        key: bytes,
        format: "der" as const,
        type,
      }));
  for (const form of forms) {
    try {
      return createPrivateKey({ ...form, passphrase });
    } catch {
      // The next form may fit.
    }
  }
  if (!pem?.includes("ENCRYPTED")) return fail("FILE_ERROR", `${label} holds no private key`);
  return passphrase
    ? fail("FILE_ERROR", `${label} does not open with the given sslpassword`)
    : fail("FILE_ERROR", `${label} is encrypted`, "Give its password as sslpassword");
}

/** The key for `certificate`, decrypted. */
export function readKey(
  path: string,
  certificate: string,
  options: WarningOptions & { passphrase: string | undefined; strict: boolean },
): string {
  const label = `Client key "${path}"`;
  const [bytes, stats] = withFs(label, () => [readFileSync(path), statSync(path)] as const);
  // libpq lets the group read a key that root owns.
  if (process.platform !== "win32" && stats.mode & (stats.uid === 0 ? 0o037 : 0o077)) {
    const [message, hint] = [`${label} is open to other users`, "Run chmod 600 on it"];
    if (options.strict) fail("FILE_ERROR", message, hint);
    options.onWarning?.({ reason: "WEAK_PROTECTION", message, hint });
  }
  const key = openKey(bytes, label, options.passphrase);
  if (!new X509Certificate(certificate).checkPrivateKey(key)) {
    fail("FILE_ERROR", `${label} does not belong to the client certificate`);
  }
  return key.export({ type: "pkcs8", format: "pem" }) as string;
}
