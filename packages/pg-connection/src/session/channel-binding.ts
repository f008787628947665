import { readChildren, readElement, readOid } from "@x/sslmode/shared/node";
import { createHash } from "node:crypto";

const RSA = "1.2.840.113549.1.1";
const RSA_PSS = `${RSA}.10`;
const ECDSA = "1.2.840.10045.4";
const SHA_1 = "1.3.14.3.2.26";
const NIST_HASH = "2.16.840.1.101.3.4.2";
const NIST_SIGNATURE = "2.16.840.1.101.3.4.3";

/** RFC 5929 puts SHA-256 in the place of these: MD5 and SHA-1, with RSA, ECDSA, DSA or alone. */
const WEAK = [`${RSA}.4`, `${RSA}.5`, `${ECDSA}.1`, "1.2.840.10040.4.3", SHA_1];

/** Each hash with its own OID, as RSA-PSS names it, and those of the signatures that use it. */
const HASHES: Record<string, string[]> = {
  sha224: [`${NIST_HASH}.4`, `${RSA}.14`, `${ECDSA}.3.1`, `${NIST_SIGNATURE}.1`],
  sha256: [`${NIST_HASH}.1`, `${RSA}.11`, `${ECDSA}.3.2`, `${NIST_SIGNATURE}.2`, ...WEAK],
  sha384: [`${NIST_HASH}.2`, `${RSA}.12`, `${ECDSA}.3.3`, `${NIST_SIGNATURE}.3`],
  sha512: [`${NIST_HASH}.3`, `${RSA}.13`, `${ECDSA}.3.4`, `${NIST_SIGNATURE}.4`],
  "sha512-224": [`${NIST_HASH}.5`, `${RSA}.15`],
  "sha512-256": [`${NIST_HASH}.6`, `${RSA}.16`],
  "sha3-224": [`${NIST_HASH}.7`, `${NIST_SIGNATURE}.9`, `${NIST_SIGNATURE}.13`],
  "sha3-256": [`${NIST_HASH}.8`, `${NIST_SIGNATURE}.10`, `${NIST_SIGNATURE}.14`],
  "sha3-384": [`${NIST_HASH}.9`, `${NIST_SIGNATURE}.11`, `${NIST_SIGNATURE}.15`],
  "sha3-512": [`${NIST_HASH}.10`, `${NIST_SIGNATURE}.12`, `${NIST_SIGNATURE}.16`],
  ripemd160: ["1.3.36.3.3.1.2"],
};

/** The tag of the hash among RSA-PSS's parameters. The mask's hash, which may differ, has 0xa1. */
const PSS_HASH_TAG = 0xa0;

/** The OID that tells which hash a certificate was signed with. */
function findHashOid(der: Buffer): string {
  const [, signatureAlgorithm] = readChildren(readElement(der));
  const [name, parameters] = readChildren(signatureAlgorithm);
  if (readOid(name) !== RSA_PSS) return readOid(name);
  const named = readChildren(parameters).find(({ tag }) => tag === PSS_HASH_TAG);
  if (!named) return SHA_1;
  const [hashAlgorithm] = readChildren(named);
  return readOid(readChildren(hashAlgorithm)[0]);
}

/** The `tls-server-end-point` data of a certificate; none for a signature with no single hash. */
export function hashCertificate(der: Buffer): Buffer | undefined {
  const oid = findHashOid(der);
  const name = Object.keys(HASHES).find((hash) => HASHES[hash]?.includes(oid));
  return name === undefined ? undefined : createHash(name).update(der).digest();
}
