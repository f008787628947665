// The ways in which a password encrypts the parts of an archive: RFC 8018, and RFC 7292's older own.
import { createDecipheriv, createHash, getCipherInfo, pbkdf2Sync } from "node:crypto";
import { readChildren, readInteger, readOctets, readOid, type Element } from "../der.ts";

export type Decrypt = (encrypted: Buffer) => Buffer;

const PBES2 = "1.2.840.113549.1.5.13";
const PBKDF2 = "1.2.840.113549.1.5.12";
const HMAC_SHA_1 = "1.2.840.113549.2.7";
const SEQUENCE = 0x30;

/** By the OID of their HMAC. */
const HASHES: Record<string, string> = {
  [HMAC_SHA_1]: "sha1",
  "1.2.840.113549.2.8": "sha224",
  "1.2.840.113549.2.9": "sha256",
  "1.2.840.113549.2.10": "sha384",
  "1.2.840.113549.2.11": "sha512",
};

/** Those of PBES2. */
const CIPHERS: Record<string, string> = {
  "2.16.840.1.101.3.4.1.2": "aes-128-cbc",
  "2.16.840.1.101.3.4.1.22": "aes-192-cbc",
  "2.16.840.1.101.3.4.1.42": "aes-256-cbc",
  "1.2.840.113549.3.7": "des-ede3-cbc",
};

/** The one cipher of the older scheme that Node still has. */
const TRIPLE_DES = { oid: "1.2.840.113549.1.12.1.3", name: "des-ede3-cbc", key: 24, iv: 8 };

/** What the older scheme derives bytes for. */
const PURPOSE = { key: 1, iv: 2 };
const SHA_1_BLOCK = 64;

function decryptWith(cipher: string, key: Buffer, iv: Buffer): Decrypt {
  return (encrypted) => {
    const decipher = createDecipheriv(cipher, key, iv);
    return Buffer.concat([decipher.update(encrypted), decipher.final()]);
  };
}

function findPbes2(parameters: Element | undefined, password: string): Decrypt | undefined {
  const [derivation, encryption] = readChildren(parameters);
  const [derivationName, derivationParameters] = readChildren(derivation);
  const [salt, rounds, ...optional] = readChildren(derivationParameters);
  const [hmac] = readChildren(optional.find(({ tag }) => tag === SEQUENCE));
  const [cipherName, iv] = readChildren(encryption);
  const hash = HASHES[hmac ? readOid(hmac) : HMAC_SHA_1];
  const cipher = getCipherInfo(CIPHERS[readOid(cipherName)] ?? "");
  if (readOid(derivationName) !== PBKDF2 || !hash || !cipher) return undefined;
  const key = pbkdf2Sync(password, readOctets(salt), readInteger(rounds), cipher.keyLength, hash);
  return decryptWith(cipher.name, key, readOctets(iv));
}

function repeatToBlocks(bytes: Buffer): Buffer {
  return Buffer.alloc(Math.ceil(bytes.length / SHA_1_BLOCK) * SHA_1_BLOCK, bytes);
}

/** Adds `addend` and one to each block of `input`, as big-endian numbers. */
function addToBlocks(input: Buffer, addend: Buffer): void {
  for (let start = 0; start < input.length; start += SHA_1_BLOCK) {
    let carry = 1;
    for (let at = SHA_1_BLOCK - 1; at >= 0; at--) {
      const sum = input.readUInt8(start + at) + addend.readUInt8(at) + carry;
      input[start + at] = sum & 0xff;
      carry = sum >> 8;
    }
  }
}

/** RFC 7292, appendix B.2. */
function derive(purpose: "key" | "iv", parameters: Element | undefined, password: string): Buffer {
  const [salt, iterations] = readChildren(parameters);
  const rounds = readInteger(iterations);
  const secret = Buffer.from(`${password}\0`, "utf16le").swap16();
  const input = Buffer.concat([readOctets(salt), secret].map(repeatToBlocks));
  let derived = Buffer.alloc(0);
  while (derived.length < TRIPLE_DES[purpose]) {
    let digest: Buffer = Buffer.concat([Buffer.alloc(SHA_1_BLOCK, PURPOSE[purpose]), input]);
    for (let round = 0; round < rounds; round++)
      digest = createHash("sha1").update(digest).digest();
    derived = Buffer.concat([derived, digest]);
    addToBlocks(input, repeatToBlocks(digest));
  }
  return derived.subarray(0, TRIPLE_DES[purpose]);
}

/** What undoes `algorithm`; nothing for one that Node lacks, such as RC2. */
export function findDecrypt(algorithm: Element | undefined, password: string): Decrypt | undefined {
  const [name, parameters] = readChildren(algorithm);
  if (readOid(name) === PBES2) return findPbes2(parameters, password);
  if (readOid(name) !== TRIPLE_DES.oid) return undefined;
  const key = derive("key", parameters, password);
  return decryptWith(TRIPLE_DES.name, key, derive("iv", parameters, password));
}
