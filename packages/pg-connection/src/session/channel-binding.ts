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

interface Element {
  tag: number;
  content: Buffer;
}

/** The DER elements that stand side by side in the content of `parent`. */
function readChildren(parent: Pick<Element, "content"> | undefined): Element[] {
  const children: Element[] = [];
  for (let rest = parent?.content; rest?.length;) {
    const first = rest.readUInt8(1);
    const lengthBytes = first < 0x80 ? 0 : first - 0x80;
    const start = 2 + lengthBytes;
    const end = start + (lengthBytes ? rest.readUIntBE(2, lengthBytes) : first);
    children.push({ tag: rest.readUInt8(0), content: rest.subarray(start, end) });
    rest = rest.subarray(end);
  }
  return children;
}

/** An OID in dotted form. Each number takes seven bits a byte, and the first holds two. */
function readOid(element: Element | undefined): string {
  const numbers: number[] = [];
  let number = 0;
  for (const byte of element?.content ?? []) {
    number = number * 128 + (byte & 0x7f);
    if (byte >= 0x80) continue;
    numbers.push(number);
    number = 0;
  }
  const [first = 0, ...rest] = numbers;
  return [Math.floor(first / 40), first % 40, ...rest].join(".");
}

/** The OID that tells which hash a certificate was signed with. */
function findHashOid(der: Buffer): string {
  const [certificate] = readChildren({ content: der });
  const [, signatureAlgorithm] = readChildren(certificate);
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
