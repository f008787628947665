// Messages for the servers that tests make up.
import type { Socket } from "node:net";

export function message(type: string, body: string): Buffer {
  const head = Buffer.from(`${type}....`);
  head.writeInt32BE(body.length + 4, 1);
  return Buffer.concat([head, Buffer.from(body, "latin1")]);
}

export function auth(code: number, data = ""): Buffer {
  return message("R", `\0\0\0${String.fromCharCode(code)}${data}`);
}

/** Sends one reply for each packet that comes in. */
export function answering(...replies: Buffer[]): (socket: Socket) => void {
  return (socket) => {
    const left = [...replies];
    socket.on("data", () => left.length > 0 && socket.write(left.shift() as Buffer));
  };
}
