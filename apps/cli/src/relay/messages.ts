// PostgreSQL's messages up to the end of a login, from the server's side.
import { int32 } from "@x/pg-connection/shared";
import type { Socket } from "node:net";

/** PostgreSQL's own limit for a startup message. Nothing else before the login is as long. */
const MAX_MESSAGE_BYTES = 10_000;

/** Why a client is turned away, as it is told in an ErrorResponse. */
export class Refusal extends Error {
  readonly code: string;
  readonly hint: string | undefined;

  constructor(code: string, message: string, hint?: string) {
    super(message);
    this.code = code;
    this.hint = hint;
  }
}

/** A refusal that most likely comes of the command's own settings, so that its user is told too. */
export class Misuse extends Refusal {
  constructor(code: string, message: string) {
    super(code, message, "Let the command take all its settings from the URL that it is given");
  }
}

export function malformed(what: string): Refusal {
  return new Refusal("08P01", `connstr run got a malformed ${what}`);
}

export function toMessage(type: string, ...parts: (Buffer | string)[]): Buffer {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return Buffer.concat([Buffer.from(type), int32(body.length + 4), body]);
}

export function toErrorResponse({ code, message, hint }: Refusal): Buffer {
  const fields = ["SFATAL", "VFATAL", `C${code}`, `M${message}`, ...(hint ? [`H${hint}`] : [])];
  return toMessage("E", `${fields.join("\0")}\0\0`);
}

function whenChanged(socket: Socket): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      socket.off("readable", wake).off("close", wake);
      resolve();
    };
    socket.on("readable", wake).on("close", wake);
  });
}

/** Exactly this many bytes. What follows them stays in the socket, for the server. */
async function readBytes(socket: Socket, count: number): Promise<Buffer> {
  let bytes = Buffer.alloc(0);
  while (bytes.length < count) {
    if (socket.destroyed) throw new Error("The client left");
    const size = Math.min(count - bytes.length, socket.readableLength || 1);
    const chunk = socket.read(size) as Buffer | null;
    if (chunk) bytes = Buffer.concat([bytes, chunk]);
    else await whenChanged(socket);
  }
  return bytes;
}

/** The body of a message that has only a length before it, as a client's first ones do. */
export async function readPacket(socket: Socket): Promise<Buffer> {
  const length = (await readBytes(socket, 4)).readUInt32BE();
  if (length < 8 || length > MAX_MESSAGE_BYTES) throw malformed("message");
  return readBytes(socket, length - 4);
}

/** The body of the client's answer to a request for a password. */
export async function readAnswer(socket: Socket): Promise<Buffer> {
  if ((await readBytes(socket, 1)).toString() !== "p") throw malformed("login");
  return readPacket(socket);
}
