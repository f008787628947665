import { ConnectionStringError } from "@x/uri-core";
import type { Socket } from "node:net";
import { TLSSocket } from "node:tls";
import pg from "pg";
import { hostOf } from "../config/endpoints.ts";
import { SERVER_TIMEOUTS } from "../config/timeouts.ts";
import type { ConnectionConfig, Endpoint } from "../config/types.ts";
import type { Session } from "../session/login.ts";
import { openSession } from "../session/open.ts";
import type { SessionOptions } from "../session/types.ts";

type Callback = (error: Error | null, client?: pg.Client) => void;

function toStartup(config: ConnectionConfig, driver: pg.ClientConfig): Record<string, string> {
  const parameters = {
    user: config.user,
    database: config.database,
    application_name:
      driver.application_name ?? config.application_name ?? driver.fallback_application_name,
    options: [config.options, driver.options].filter(Boolean).join(" "),
    replication: config.replication,
    client_encoding: "UTF8",
    ...Object.fromEntries(SERVER_TIMEOUTS.map((name) => [name, driver[name]])),
  };
  const given = Object.entries(parameters).filter(([, value]) => value);
  return Object.fromEntries(given.map(([name, value]) => [name, `${value}`.replaceAll("\0", "")]));
}

/**
 * Gives `pg` a socket that is already logged in. It "dials" and sends its startup message as
 * always, and reads the server's real greeting in reply. So it never sees the password, and cannot
 * send it on terms that were not agreed.
 */
function handOver(connection: pg.Connection, { socket, wire, greeting }: Session): void {
  const unread = Buffer.concat([...greeting, wire.release()]);
  socket.connect = (): Socket => {
    process.nextTick(() => socket.emit("connect"));
    return socket;
  };
  const startup = (): void => {
    socket.unshift(unread);
    socket.resume();
  };
  Object.assign(connection, { stream: socket, startup });
}

/** For tools that read a pool's or a client's options, such as tracers. */
export function describeTarget({ endpoints, user, database }: ConnectionConfig): pg.ClientConfig {
  const first = endpoints[0] as Endpoint;
  return { host: hostOf(first), port: first.port, user, database };
}

/** The part of `pg.Client` that its types leave out. */
interface Cancelling {
  cancel(client: pg.Client, query: unknown): void;
}

/** Where each client ended up, which may be any address of any host. */
const reached = /* @__PURE__ */ new WeakMap<pg.Client, { host: string; port: number }>();

/** A `pg.Client` class whose `connect` follows the config. A pool makes its clients from it. */
export function createClientClass(
  config: ConnectionConfig,
  options: SessionOptions,
): new (driver?: pg.ClientConfig) => pg.Client {
  return class Client extends pg.Client {
    readonly #driver: pg.ClientConfig;
    #opening: AbortController | undefined;

    constructor(driver: pg.ClientConfig = {}) {
      // Each of these is set so that pg takes nothing for it from the environment.
      const fixed = {
        ...describeTarget(config),
        stream: undefined,
        password: () => "",
        ssl: false,
        sslnegotiation: "postgres",
      } as const;
      super({ ...driver, ...fixed, connectionTimeoutMillis: 0 });
      this.#driver = driver;
    }

    override connect(): Promise<pg.Client>;
    override connect(callback: Callback | ((error: Error) => void)): void;
    override connect(callback?: Callback | ((error: Error) => void)): Promise<pg.Client> | void {
      const connected = this.#opening ? super.connect() : this.#open();
      if (!callback) return connected;
      // Called outside the promise, where an exception from the callback would be swallowed.
      connected.then(
        () => process.nextTick(callback, null, this),
        (error: unknown) => process.nextTick(callback, error),
      );
    }

    /** `pg` dials this client's own host to cancel a query, so it is pointed at the other's. */
    cancel(client: pg.Client, query: unknown): void {
      Object.assign(this, reached.get(client));
      (pg.Client.prototype as unknown as Cancelling).cancel.call(this, client, query);
    }

    async #open(): Promise<pg.Client> {
      const opening = (this.#opening = new AbortController());
      const giveUp = (): void => {
        const message = "Gave up connecting after connectionTimeoutMillis";
        opening.abort(
          new ConnectionStringError("CONNECTION_FAILED", message, { code: "ETIMEDOUT" }),
        );
      };
      const { connectionTimeoutMillis: limit } = this.#driver;
      const timer = limit ? setTimeout(giveUp, limit) : undefined;
      try {
        const startup = toStartup(config, this.#driver);
        const [session, endpoint] = await openSession({
          ...options,
          config,
          startup,
          signal: opening.signal,
        });
        Object.assign(this, { host: hostOf(endpoint), port: endpoint.port });
        reached.set(this, { host: session.socket.remoteAddress ?? this.host, port: this.port });
        handOver(this.connection, session);
        await super.connect();
        // Only now, or pg would start a handshake of its own.
        return Object.assign(this, { ssl: session.socket instanceof TLSSocket });
      } finally {
        clearTimeout(timer);
      }
    }
  };
}
