import { ConnectionStringError } from "@x/uri-core";
import type { Socket } from "node:net";
import type pg from "pg";
import { hostOf } from "../config/endpoints.ts";
import { reopenLink, type Place } from "../session/link.ts";
import type { Session } from "../session/login.ts";
import { openSession } from "../session/open.ts";
import { findEarlyError } from "../session/server-error.ts";
import { toHangUp } from "../session/wire.ts";
import { describeTarget, NO_PASSWORD, toClientSetup, toStartup } from "./client-setup.ts";
import type { ClientSetup, DriverSetup } from "./client-setup.ts";
import { StandIn } from "./stand-in.ts";

/** The parts of `pg` that its types leave out. */
interface Internals {
  connection: pg.Connection & { connect(): void };
  connectionParameters: object;
  cancel(client: pg.Client, query: unknown): void;
}

const places = /* @__PURE__ */ new WeakMap<pg.Client, Place>();

/** `pg` starts anew on `socket`, and finds it connected at once. */
function handOver(client: pg.Client, standIn: StandIn, socket: Socket): void {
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
function adopt(client: pg.Client, standIn: StandIn, session: Session, place: Place): void {
  const { socket, wire, greeting } = session;
  if (standIn.destroyed) return wire.close();
  const unread = wire.release();
  // With no listener yet, an error that came with the greeting would end the process.
  const unheard = client.listenerCount("error") === 0 || socket.destroyed;
  const failure = unheard ? findEarlyError(unread) : undefined;
  if (failure || socket.destroyed) {
    socket.destroy();
    standIn.destroy(failure ?? toHangUp());
    return;
  }

  places.set(client, place);
  const { connection, connectionParameters } = client as unknown as Internals;
  const address = { host: hostOf(place.endpoint), port: place.endpoint.port };
  // Tracers read the parameters.
  Object.assign(connectionParameters, address);
  Object.assign(client, address);
  const startup = (): void => {
    // Only now, or pg would start a handshake of its own.
    client.ssl = place.encrypted;
    socket.emit("data", Buffer.concat([...greeting, unread]));
  };
  Object.assign(connection, { startup });
  handOver(client, standIn, socket);
}

/** Waits for `opening` within `connectionTimeoutMillis`, and tells `pg` if it fails. */
function follow<Result>(
  opening: Promise<Result>,
  { standIn, limit }: { standIn: StandIn; limit: number | undefined },
  use: (result: Result) => void,
): void {
  const giveUp = (): void => {
    const message = "Gave up connecting after connectionTimeoutMillis: timeout expired";
    standIn.destroy(new ConnectionStringError("CONNECTION_FAILED", message, { code: "ETIMEDOUT" }));
  };
  const timer = limit ? setTimeout(giveUp, limit).unref() : undefined;
  opening
    .finally(() => clearTimeout(timer))
    .then(
      // Outside the promise, where an exception from a caller's callback would be swallowed.
      (result) => process.nextTick(use, result),
      (error: unknown) => standIn.destroy(error as Error),
    );
}

/** A `pg.Client` class that connects as the config says. */
export function createClientClass(driver: DriverSetup): typeof pg.Client {
  const Base = driver.pg.Client;
  return class Client extends Base {
    readonly #setup: ClientSetup;
    readonly #standIn: StandIn;

    constructor(given?: string | pg.ClientConfig) {
      const setup = toClientSetup(driver, given);
      const standIn = new StandIn();
      // Each of these is set so that pg takes nothing for it from the environment.
      const fixed = {
        ...describeTarget(setup.config),
        password: NO_PASSWORD,
        ssl: false,
        sslnegotiation: "postgres",
        connectionTimeoutMillis: 0,
      } as const;
      super({ ...setup.pgOptions, ...fixed, stream: () => standIn });
      this.#setup = setup;
      this.#standIn = standIn;
      standIn.onDial = (): void => this.#logIn();
    }

    /** `pg` would dial this client's own host in plain text. The request goes as the other went. */
    cancel(client: pg.Client, query: unknown): void {
      const { config, session } = this.#setup;
      const standIn = this.#standIn;
      const { host, port, ssl } = client;
      const place = places.get(client) ?? { target: { host, port }, encrypted: !!ssl };
      const onError = ({ message }: Error): void =>
        session.onWarning?.({
          reason: "DROPPED_PARAMETER",
          message: `Could not cancel: ${message}`,
        });
      this.connection.on("error", onError);
      standIn.onDial = (): void =>
        this.#follow(reopenLink({ ...session, config, signal: standIn.signal }, place), (socket) =>
          handOver(this, standIn, socket),
        );
      (Base.prototype as unknown as Internals).cancel.call(this, client, query);
    }

    #logIn(): void {
      const { config, session, pgOptions } = this.#setup;
      const standIn = this.#standIn;
      const startup = toStartup(config, pgOptions, driver.pg.defaults);
      const opening = openSession({ ...session, config, startup, signal: standIn.signal });
      this.#follow(opening, (result) => adopt(this, standIn, ...result));
    }

    #follow<Result>(opening: Promise<Result>, use: (result: Result) => void): void {
      const limit = this.#setup.pgOptions.connectionTimeoutMillis;
      follow(opening, { standIn: this.#standIn, limit }, use);
    }
  };
}
