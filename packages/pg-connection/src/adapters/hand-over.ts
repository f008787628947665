// How a socket that we opened becomes that of a `pg.Client`.
import type { Socket } from "node:net";
import type pg from "pg";
import { hostOf } from "../config/endpoints.ts";
import type { Place } from "../session/link.ts";
import type { Session } from "../session/login.ts";
import { findEarlyError } from "../session/server-error.ts";
import { toHangUp } from "../session/wire.ts";
import type { StandIn } from "./stand-in.ts";

/** The parts of `pg` that its types leave out. */
interface Internals {
  connection: pg.Connection & { connect(): void };
  connectionParameters: object;
}

/** Where a client's session is, and what the server said of itself at the login. */
export type Origin = Place & Pick<Session, "parameters">;

const origins = /* @__PURE__ */ new WeakMap<pg.Connection, Origin>();

export function findOrigin(client: pg.Client): Origin | undefined {
  return origins.get(client.connection);
}

/** `pg` starts anew on `socket`, and finds it connected at once. */
export function handOver(client: pg.Client, standIn: StandIn, socket: Socket): void {
  const { connection } = client as unknown as Internals;
  Object.assign(connection, { stream: standIn.passOn(socket) });
  connection.connect();
  // First, since the event runs the caller's callback, which may pause the socket as COPY TO does.
  socket.resume();
  socket.emit("connect");
}

/**
 * Gives `pg` a session that is already logged in. In place of sending its startup message, it gets
 * the server's real greeting. So it never sees the password, and cannot send it on terms that were
 * not agreed.
 */
export function adopt(client: pg.Client, standIn: StandIn, session: Session, place: Place): void {
  const { socket, wire, greeting, parameters } = session;
  if (standIn.destroyed) return wire.close();
  const unread = wire.release();
  // With no listener yet, an error that came with the greeting is best heard from `connect`.
  const unheard = client.listenerCount("error") === 0 || socket.destroyed;
  const failure = unheard ? findEarlyError(unread) : undefined;
  if (failure || socket.destroyed) {
    socket.destroy();
    standIn.destroy(failure ?? toHangUp());
    return;
  }

  const { connection, connectionParameters } = client as unknown as Internals;
  origins.set(connection, { ...place, parameters });
  const { user, database } = session.startup;
  const reached = { host: hostOf(place.endpoint), port: place.endpoint.port, user, database };
  // Tracers read the parameters.
  Object.assign(connectionParameters, reached);
  Object.assign(client, reached);
  const startup = (): void => {
    // Only now, or pg would start a handshake of its own.
    client.ssl = place.encrypted;
    socket.emit("data", Buffer.concat([...greeting, unread]));
  };
  Object.assign(connection, { startup });
  handOver(client, standIn, socket);
}
