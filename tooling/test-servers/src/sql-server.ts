import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type AddressInfo, type Socket } from "node:net";
import { join } from "node:path";
import { Duplex } from "node:stream";
import { createSecureContext, TLSSocket, type SecureContext } from "node:tls";
import type { EngineSpec } from "./engine.ts";
import { asksForTls, DONE, LOGIN_ACK, onPackets, PACKET, readLogin7 } from "./tds.ts";
import { toOneCell, toPacket, toPreloginReply, type Login7 } from "./tds.ts";

export interface StandInLogin extends Login7 {
  /** `strict` is TDS 8, in which TLS comes before PRELOGIN. */
  transport: "plain" | "tls" | "strict";
}

export interface SqlServerStandIn {
  port: number;
  /** Each login so far. All are let in. */
  logins: StandInLogin[];
  stop(): Promise<void>;
}

interface Session {
  secureContext: SecureContext | undefined;
  logins: StandInLogin[];
}

const TLS_HANDSHAKE = 0x16;

/** Sequelize will not go on without an answer to this. */
const ASKS_VERSION = Buffer.from("ProductVersion", "utf16le");

function accept(carrier: Duplex, secureContext: SecureContext): TLSSocket {
  const secure = new TLSSocket(carrier as Socket, { isServer: true, secureContext });
  return secure.on("error", () => carrier.destroy());
}

/** Before TDS 8, the handshake travels in PRELOGIN packets, and what follows it does not. */
function acceptInPackets(socket: Duplex, secureContext: SecureContext): TLSSocket {
  let isSecure = false;
  const carrier = new Duplex({
    read: () => undefined,
    write: (chunk: Buffer, _, done) => {
      socket.write(isSecure ? chunk : toPacket(PACKET.prelogin, chunk), () => done());
    },
  });
  const stopUnwrapping = onPackets(socket, (_, body) => carrier.push(body));
  // The server's last handshake message may follow this event, so it waits for the client's data.
  return accept(carrier, secureContext).once("secure", () => {
    stopUnwrapping();
    socket.on("data", (chunk: Buffer) => {
      isSecure = true;
      carrier.push(chunk);
    });
  });
}

/** Lets any login in, and answers every request but that for its version with no rows. */
function serve(stream: Duplex, transport: StandInLogin["transport"], session: Session): void {
  const { secureContext, logins } = session;
  const stop = onPackets(stream, (type, body) => {
    if (type === PACKET.prelogin) {
      const encrypts = transport === "plain" && !!secureContext && asksForTls(body);
      stream.write(toPreloginReply(encrypts));
      if (!encrypts) return;
      stop();
      serve(acceptInPackets(stream, secureContext), "tls", session);
    } else if (type === PACKET.login) {
      logins.push({ ...readLogin7(body), transport });
      stream.write(toPacket(PACKET.reply, LOGIN_ACK, DONE));
    } else if (body.includes(ASKS_VERSION)) {
      stream.write(toPacket(PACKET.reply, toOneCell("version", "16.0.1000"), DONE));
    } else {
      stream.write(toPacket(PACKET.reply, DONE));
    }
  });
}

function greet(socket: Socket, session: Session): void {
  socket.once("readable", () => {
    const first = socket.read() as Buffer | null;
    if (!first) return;
    socket.unshift(first);
    const { secureContext } = session;
    if (first[0] !== TLS_HANDSHAKE) serve(socket, "plain", session);
    else if (secureContext) serve(accept(socket, secureContext), "strict", session);
    else socket.destroy();
  });
}

/**
 * A stand-in for SQL Server on loopback, which answers PRELOGIN, does TLS and reads LOGIN7. It runs
 * no SQL. `makeCertificates` has filled `dir`.
 */
export async function startSqlServerStandIn(
  dir: string,
  { certificate }: EngineSpec = {},
): Promise<SqlServerStandIn> {
  const read = (ending: string): Buffer => readFileSync(join(dir, `${certificate}.${ending}`));
  const session: Session = {
    secureContext: certificate
      ? createSecureContext({ cert: read("crt"), key: read("key") })
      : undefined,
    logins: [],
  };
  const sockets = new Set<Socket>();
  const server = createServer((socket) => {
    sockets.add(socket.on("error", () => socket.destroy()));
    greet(socket, session);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    port: (server.address() as AddressInfo).port,
    logins: session.logins,
    async stop() {
      for (const socket of sockets) socket.destroy();
      await once(server.close(), "close");
    },
  };
}
