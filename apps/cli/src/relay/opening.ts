// What a client says first: that it wants a session, or to cancel a query.
import { int32 } from "@x/pg-connection/shared";
import type { Socket } from "node:net";
import { malformed, Misuse, readPacket, Refusal, toMessage } from "./messages.ts";

const PROTOCOL_3_0 = 3 << 16;
const CANCEL_REQUEST = 80_877_102;
const SSL_REQUEST = 80_877_103;
const GSSENC_REQUEST = 80_877_104;

/** How the names of protocol extensions start. The relay has none. */
const EXTENSION = "_pq_.";

export type Opening = { parameters: Map<string, string> } | { cancelKey: Buffer };

export function toCancelRequest(key: Buffer): Buffer {
  return toMessage("", int32(CANCEL_REQUEST), key);
}

/** Names and values, each ended by a NUL, and one more NUL after them all. */
function readParameters(bytes: Buffer): Map<string, string> {
  const words = bytes.toString().split("\0");
  const isEnded = words.pop() === "" && words.pop() === "";
  if (!isEnded || words.length % 2 !== 0) throw malformed("startup message");
  const parameters = new Map<string, string>();
  for (let at = 0; at < words.length; at += 2) {
    const [name, value = ""] = words.slice(at, at + 2);
    if (!name) throw malformed("startup message");
    parameters.set(name, value);
  }
  return parameters;
}

function readStartup(client: Socket, version: number, bytes: Buffer): Opening {
  if (version >> 16 !== 3) throw new Refusal("0A000", "connstr run speaks only protocol 3");
  const parameters = readParameters(bytes);
  const extensions = [...parameters.keys()].filter((name) => name.startsWith(EXTENSION));
  for (const name of extensions) parameters.delete(name);
  // The session behind the relay is in 3.0, so a newer client is told to fall back on that.
  if (version !== PROTOCOL_3_0 || extensions.length > 0) {
    const names = extensions.map((name) => `${name}\0`);
    client.write(toMessage("v", int32(PROTOCOL_3_0), int32(names.length), ...names));
  }
  return { parameters };
}

/** Declines each kind of encryption once, and reads the request that follows. */
export async function readOpening(client: Socket): Promise<Opening> {
  const notYetDeclined = new Set([SSL_REQUEST, GSSENC_REQUEST]);
  for (;;) {
    const packet = await readPacket(client).catch((error: unknown) => {
      if (notYetDeclined.has(SSL_REQUEST)) throw error;
      throw new Misuse("08004", "A client insists on TLS, which connstr run adds by itself");
    });
    const code = packet.readUInt32BE();
    const rest = packet.subarray(4);
    if (code === CANCEL_REQUEST) return { cancelKey: rest };
    if (!notYetDeclined.delete(code)) return readStartup(client, code, rest);
    client.write("N");
  }
}
