// The relay's way to the real server: sessions as `connect` opens them, and their cancel requests.
import { resolveConnection, type ConnectionConfig, type ResolveOptions } from "@x/pg-connection";
import {
  findToolPairs,
  isClientKey,
  Memory,
  openSession,
  readDriverSettings,
  reopenLink,
  toServerTimeouts,
  withLogin,
} from "@x/pg-connection/shared";
import type { Place, Session, SessionOptions, Startup } from "@x/pg-connection/shared";
import type { Socket } from "node:net";

export type UpstreamOptions = Pick<ResolveOptions, "env" | "libpq" | "onWarning">;

export interface OpenOptions extends SessionOptions {
  signal: AbortSignal;
}

export interface Backend {
  socket: Socket;
  /** All that the server has sent since it accepted the login. */
  greeting: Buffer;
  /** The process ID and the secret that cancel its queries, if the server gave any. */
  cancelKey: Buffer | undefined;
  /** Another socket to the same address, with the same protection. */
  reopen(signal: AbortSignal): Promise<Socket>;
}

const BACKEND_KEY_DATA = "K".charCodeAt(0);

export class Upstream {
  readonly config: ConnectionConfig;
  /** Other tools' pairs in the string, such as Prisma's `schema`. */
  readonly toolPairs: [key: string, value: string][];
  /** So that a host that is down delays one client, and not each. */
  readonly #memory = new Memory();
  readonly #options: UpstreamOptions;
  /** By database. Each keeps its SCRAM keys, which are slow to derive. */
  readonly #configs = new Map<string, ConnectionConfig>();

  constructor(conninfo: string, options: UpstreamOptions) {
    this.config = resolveConnection(conninfo, { ...options, onWarning: undefined });
    this.toolPairs = options.libpq ? [] : findToolPairs(conninfo);
    this.#options = options;
  }

  /** Logs in and out again, to fail before the command starts. */
  async tryLogin(options: OpenOptions): Promise<void> {
    const [{ wire }] = await this.#logIn(this.config, new Map(), options);
    wire.close();
  }

  /** A session for a client's startup parameters. The user and the hosts are always the string's. */
  async open(parameters: Map<string, string>, options: OpenOptions): Promise<Backend> {
    const config = this.#configFor(parameters.get("database") || this.config.database);
    const [{ socket, wire, greeting }, place] = await this.#logIn(config, parameters, options);
    return {
      socket,
      greeting: Buffer.concat([...greeting, wire.release()]),
      cancelKey: greeting.find(([type]) => type === BACKEND_KEY_DATA)?.subarray(5),
      reopen: (signal) => reopenLink({ ...this.#options, config, signal }, place),
    };
  }

  #configFor(database: string): ConnectionConfig {
    const config = this.#configs.get(database) ?? withLogin(this.config, { database });
    this.#configs.set(database, config);
    return config;
  }

  #logIn(
    config: ConnectionConfig,
    parameters: Map<string, string>,
    options: OpenOptions,
  ): Promise<[Session, Place]> {
    const startup = this.#toStartup(config, parameters);
    return openSession({ ...this.#options, ...options, config, startup, memory: this.#memory });
  }

  /** postgres.js and pgx send the server each pair of their URL that they do not know. */
  #isEcho([name, value]: [string, string]): boolean {
    return isClientKey(name) && this.toolPairs.some(([key, own]) => key === name && own === value);
  }

  /** The string's settings, and over them the client's. */
  #toStartup(config: ConnectionConfig, parameters: Map<string, string>): Startup {
    const { user, database, application_name, client_encoding, replication } = config;
    const startup = {
      application_name,
      client_encoding,
      replication,
      ...config.serverSettings,
      ...toServerTimeouts(readDriverSettings(config.extras)),
      ...Object.fromEntries([...parameters].filter((pair) => !this.#isEcho(pair))),
      options: [config.options, parameters.get("options")].filter(Boolean).join(" ") || undefined,
      user,
      database,
    };
    return Object.fromEntries(
      Object.entries(startup).filter((pair): pair is [string, string] => pair[1] !== undefined),
    );
  }
}
