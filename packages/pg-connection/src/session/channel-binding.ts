import { createHash } from "node:crypto";

/**
 * Hashes by the DER bytes of an OID: RSA's and ECDSA's signature algorithms, then the bare hashes
 * that RSA-PSS names in its parameters. RFC 5929 turns MD5 and SHA-1 into SHA-256.
 */
const HASHES: [RegExp, string][] = [
  [/2a864886f70d01010e|2a8648ce3d040301|608648016503040204/, "sha224"],
  [/2a864886f70d01010c|2a8648ce3d040303|608648016503040202/, "sha384"],
  [/2a864886f70d01010d|2a8648ce3d040304|608648016503040203/, "sha512"],
  [/2a864886f70d01010[45ab]|2a8648ce3d04(01|0302)/, "sha256"],
];

/** Where the content of the DER element at `at` starts and ends. */
function readElement(der: Buffer, at: number): [number, number] {
  const first = der.readUInt8(at + 1);
  const extra = first < 0x80 ? 0 : first - 0x80;
  const start = at + 2 + extra;
  return [start, start + (extra ? der.readUIntBE(at + 2, extra) : first)];
}

/** The `tls-server-end-point` data of a certificate; none for a signature with no single hash. */
export function hashCertificate(der: Buffer): Buffer | undefined {
  const [content] = readElement(der, 0);
  const [, signedEnd] = readElement(der, content);
  const algorithm = der.toString("hex", ...readElement(der, signedEnd));
  const name = HASHES.find(([pattern]) => pattern.test(algorithm))?.[1];
  return name === undefined ? undefined : createHash(name).update(der).digest();
}
