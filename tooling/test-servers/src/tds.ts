// As much of SQL Server's wire protocol, [MS-TDS], as a login takes.
import type { Readable } from "node:stream";

export const PACKET = { reply: 0x04, login: 0x10, prelogin: 0x12 };

const HEADER_SIZE = 8;
const ENCRYPTION = { token: 0x01, on: 0x01, notSupported: 0x02 };

/** Where LOGIN7 keeps the offset and the length of each text. */
const LOGIN_TEXTS = { user: 40, password: 44, appName: 48, database: 68 };
const TYPE_FLAGS = 26;
const READ_ONLY = 0x20;

/** The token DONE, with no status and no rows. */
export const DONE = Buffer.concat([Buffer.of(0xfd), Buffer.alloc(12)]);
/** LOGINACK for T-SQL over TDS 7.4 from a nameless version 16. */
export const LOGIN_ACK = Buffer.of(0xad, 10, 0, 1, 0x74, 0, 0, 4, 0, 16, 0, 0, 0);

/** A result with one column of NVARCHAR, and one row. */
export function toOneCell(name: string, text: string): Buffer {
  const [label, value] = [Buffer.from(name, "utf16le"), Buffer.from(text, "utf16le")];
  const typeAndFlags = [0, 0, 0, 0, 0, 0, 0xe7, 0xff, 0];
  const collation = [0x09, 0x04, 0xd0, 0, 0x34];
  const columns = Buffer.of(0x81, 1, 0, ...typeAndFlags, ...collation, name.length);
  return Buffer.concat([columns, label, Buffer.of(0xd1, value.length, 0), value]);
}

export interface Login7 extends Record<keyof typeof LOGIN_TEXTS, string> {
  readOnly: boolean;
}

export function toPacket(type: number, ...parts: Buffer[]): Buffer {
  const isLast = 1;
  const packet = Buffer.concat([Buffer.of(type, isLast, 0, 0, 0, 0, 1, 0), ...parts]);
  packet.writeUInt16BE(packet.length, 2);
  return packet;
}

/** Calls `handle` with each packet, and gives the function that stops doing so. */
export function onPackets(
  stream: Readable,
  handle: (type: number, body: Buffer) => void,
): () => void {
  let pending = Buffer.alloc(0);
  const read = (chunk: Buffer): void => {
    pending = Buffer.concat([pending, chunk]);
    while (pending.length >= HEADER_SIZE && pending.length >= pending.readUInt16BE(2)) {
      const packet = pending.subarray(0, Math.max(pending.readUInt16BE(2), HEADER_SIZE));
      pending = pending.subarray(packet.length);
      handle(packet.readUInt8(0), packet.subarray(HEADER_SIZE));
    }
  };
  stream.on("data", read);
  return () => stream.off("data", read);
}

/** PRELOGIN starts with a list of options, each a token, an offset and a length. */
export function asksForTls(prelogin: Buffer): boolean {
  let at = 0;
  while (prelogin.readUInt8(at) !== ENCRYPTION.token) at += 5;
  return prelogin.readUInt8(prelogin.readUInt16BE(at + 1)) !== ENCRYPTION.notSupported;
}

export function toPreloginReply(encrypts: boolean): Buffer {
  const options = Buffer.of(ENCRYPTION.token, 0, 6, 0, 1, 0xff);
  const value = Buffer.of(encrypts ? ENCRYPTION.on : ENCRYPTION.notSupported);
  return toPacket(PACKET.reply, options, value);
}

/** A client swaps the halves of each byte of a password, and then flips the bits of 0xa5. */
function unscramble(byte: number): number {
  const swapped = byte ^ 0xa5;
  return (swapped << 4) | (swapped >> 4);
}

export function readLogin7(body: Buffer): Login7 {
  const read = (name: keyof typeof LOGIN_TEXTS): string => {
    const start = body.readUInt16LE(LOGIN_TEXTS[name]);
    const bytes = body.subarray(start, start + 2 * body.readUInt16LE(LOGIN_TEXTS[name] + 2));
    return Buffer.from(name === "password" ? bytes.map(unscramble) : bytes).toString("utf16le");
  };
  return {
    user: read("user"),
    password: read("password"),
    appName: read("appName"),
    database: read("database"),
    readOnly: (body.readUInt8(TYPE_FLAGS) & READ_ONLY) !== 0,
  };
}
