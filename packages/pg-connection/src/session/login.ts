import type { ConnectionStringError } from "@x/uri-core";
import type { Socket } from "node:net";
import type { ConnectionConfig } from "../config/types.ts";
import { authenticate, type AuthRequest } from "./authenticate.ts";
import { toServerError } from "./server-error.ts";
import { int32, protocolError, readStrings, Wire } from "./wire.ts";

const PROTOCOL_3_0 = 3 << 16;

/** A connection that is ready for queries. */
export interface Session {
  socket: Socket;
  wire: Wire;
  method: string;
  /** What the server reported, such as `in_hot_standby`. */
  parameters: Map<string, string>;
  /** The messages that followed the login, for a driver that takes over the socket. */
  greeting: Buffer[];
}

/** The server's own refusal. One before the login succeeded may not hold for another attempt. */
export interface Refusal {
  error: ConnectionStringError;
  authenticated: boolean;
}

export interface LoginRequest {
  config: ConnectionConfig;
  /** The parameters of the startup message. */
  startup: Record<string, string>;
  getPassword(): Promise<string>;
}

/** Sends the startup message and logs in. Any other failure than the server's refusal is thrown. */
export async function logIn(socket: Socket, request: LoginRequest): Promise<Session | Refusal> {
  const wire = new Wire(socket);
  const greeting: Buffer[] = [];
  const parameters = new Map<string, string>();
  let password: string | undefined;
  let refused: ConnectionStringError | undefined;
  let method: string | undefined;

  const receive: Wire["receive"] = async (types) => {
    for (;;) {
      const message = await wire.receive(`${types}EN`);
      if (message.type === "E") throw (refused = toServerError(message.body, password));
      if (message.type !== "N") return message;
      if (readStrings(message.body).at(-1) === "" && method) greeting.push(message.bytes);
    }
  };
  const next = async (): Promise<AuthRequest> => {
    const { body } = await receive("R");
    if (body.length < 4) throw protocolError();
    return { code: body.readInt32BE(), data: body.subarray(4) };
  };
  const getPassword = async (): Promise<string> => (password = await request.getPassword());

  try {
    wire.send("", int32(PROTOCOL_3_0), `${Object.entries(request.startup).flat().join("\0")}\0\0`);
    method = await authenticate({ config: request.config, socket, wire, next, getPassword });
    for (;;) {
      // Each is checked, since a driver's parser throws where no caller can catch it.
      const { type, body, bytes } = await receive("SKZ");
      greeting.push(bytes);
      if (type === "S") {
        const [name = "", value] = readStrings(body);
        if (value === undefined) throw protocolError();
        parameters.set(name, value);
      } else if (body.length !== (type === "K" ? 8 : 1)) throw protocolError();
      if (type === "Z") return { socket, wire, method, parameters, greeting };
    }
  } catch (error) {
    socket.destroy();
    if (refused) return { error: refused, authenticated: method !== undefined };
    throw error;
  }
}
