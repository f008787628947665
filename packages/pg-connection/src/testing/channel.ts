import type { Socket } from "node:net";
import { Duplex } from "node:stream";

/** A stream over `socket` that has none of a socket's own methods, like an SSH channel. */
export function toChannel(socket: Socket): Duplex {
  const channel = new Duplex({
    read: () => socket.resume(),
    write: (chunk: Buffer, _, done) => socket.write(chunk, done),
    final: (done) => socket.end(done),
    destroy(error, done) {
      socket.destroy();
      done(error);
    },
  });
  socket.on("data", (chunk) => channel.push(chunk) || socket.pause());
  socket.on("end", () => channel.push(null)).on("error", (error) => channel.destroy(error));
  return channel;
}
