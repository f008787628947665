// A server on loopback that lets in clients who know its password, and joins each to a real session.
import type { ConnectStep } from "@x/pg-connection/shared";
import { ConnectionStringError } from "@x/uri-core";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type AddressInfo, type Socket } from "node:net";
import { Lobby, LOBBY_LIMITS, turnAway, type LobbyLimits } from "./lobby.ts";
import { Misuse, Refusal } from "./messages.ts";
import { readOpening, toCancelRequest } from "./opening.ts";
import { createVerifier, provesPassword, toAuthMessage, type Verifier } from "./scram.ts";
import type { Backend, Upstream } from "./upstream.ts";

export interface RelayAddress {
  host: string;
  port: number;
  /** Made for this relay alone. */
  password: string;
}

export interface Relay extends RelayAddress {
  /** Closes the port at once, and each connection when its last bytes are delivered. */
  close(): Promise<void>;
}

export interface RelayOptions {
  /** Hears of each login or cancel that fails. Many tools would not say why. */
  onFailure(failure: { message: string; hint?: string | undefined }): void;
  limits?: LobbyLimits;
}

interface Context extends RelayOptions {
  upstream: Upstream;
  verifier: Verifier;
  lobby: Lobby;
  /** By cancel key, in hex. */
  backends: Map<string, Backend>;
  /** Every open socket, on either side. */
  sockets: Set<Socket>;
}

const LOOPBACK = "127.0.0.1";

/** How long connections may go on after the command. Its last query may still be on its way. */
const GRACE_MILLIS = 1000;
const CANCEL_MILLIS = 10_000;

function track({ sockets }: Context, socket: Socket): void {
  // An error closes the socket, and the other side learns of that.
  socket.on("error", () => {});
  if (!socket.destroyed) sockets.add(socket.once("close", () => sockets.delete(socket)));
}

function whenClosed(socket: Socket): Promise<void> {
  return new Promise((resolve) => (socket.closed ? resolve() : socket.once("close", resolve)));
}

/** Aborts when the client hangs up. */
function whileOpen(client: Socket): AbortSignal {
  const controller = new AbortController();
  void whenClosed(client).then(() => controller.abort());
  return controller.signal;
}

/** Passes bytes both ways, no faster than they are read. When a side closes, the other follows. */
function join(client: Socket, server: Socket): void {
  // A client that has finished sending may still wait for answers.
  client.allowHalfOpen = true;
  server.setNoDelay();
  client.pipe(server).pipe(client);
  void whenClosed(client).then(() => server.destroySoon());
  void whenClosed(server).then(() => client.destroySoon());
}

/** Tools tell the server's own refusal by its code and words. Any other failure is told in ours. */
function toRefusal(error: ConnectionStringError, lastStep: ConnectStep | undefined): Refusal {
  const { severity, code, reason, message, hint } = error;
  if (severity && code && lastStep) return new Refusal(code, lastStep.detail, hint);
  return new Refusal(reason === "AUTH_REFUSED" ? "28000" : "08001", message);
}

async function openBackend(
  context: Context,
  client: Socket,
  parameters: Map<string, string>,
): Promise<Backend> {
  let lastStep: ConnectStep | undefined;
  const onStep = (step: ConnectStep): void => void (lastStep = step);
  try {
    return await context.upstream.open(parameters, { signal: whileOpen(client), onStep });
  } catch (error) {
    if (!(error instanceof ConnectionStringError)) throw error;
    context.onFailure({ message: error.message });
    throw toRefusal(error, lastStep);
  }
}

async function serveSession(
  context: Context,
  client: Socket,
  parameters: Map<string, string>,
): Promise<void> {
  const { upstream, verifier, lobby, backends } = context;
  if (!(await provesPassword(client, verifier))) {
    throw new Misuse("28P01", "A client's password is not the one that connstr run made");
  }
  if (parameters.get("user") !== upstream.config.user) {
    throw new Misuse(
      "28000",
      "A client asks for another user than the one in connstr run's string",
    );
  }
  lobby.leave(client);

  const backend = await openBackend(context, client, parameters);
  track(context, backend.socket);
  client.write(Buffer.concat([toAuthMessage("ok"), backend.greeting]));
  join(client, backend.socket);

  const key = backend.cancelKey?.toString("hex");
  if (!key) return;
  backends.set(key, backend);
  await whenClosed(backend.socket);
  backends.delete(key);
}

/** A client takes the hang-up to mean that the server has acted, so it comes after the server's. */
async function serveCancel(context: Context, client: Socket, key: Buffer): Promise<void> {
  const backend = context.backends.get(key.toString("hex"));
  if (!backend) return void client.destroy();
  context.lobby.leave(client);
  try {
    const socket = await backend.reopen(AbortSignal.timeout(CANCEL_MILLIS));
    track(context, socket);
    socket.setTimeout(CANCEL_MILLIS, () => socket.destroy());
    socket.resume().write(toCancelRequest(key));
    await whenClosed(socket);
  } catch (error) {
    context.onFailure({ message: `Could not cancel: ${(error as Error).message}` });
  }
  client.destroy();
}

async function serve(context: Context, client: Socket): Promise<void> {
  track(context, client);
  context.lobby.enter(client);
  try {
    const opening = await readOpening(client);
    if ("cancelKey" in opening) await serveCancel(context, client, opening.cancelKey);
    else await serveSession(context, client, opening.parameters);
  } catch (error) {
    if (error instanceof Misuse) context.onFailure(error);
    if (error instanceof Refusal) return turnAway(client, error);
    if (!client.destroyed) context.onFailure(error as Error);
    client.destroy();
  }
}

async function drain({ lobby, sockets }: Context): Promise<void> {
  lobby.clear();
  const timer = setTimeout(() => sockets.forEach((socket) => socket.destroy()), GRACE_MILLIS);
  await Promise.all([...sockets].map(whenClosed));
  clearTimeout(timer);
}

/** Listens on a free port. Nothing is dialled for a client until it has proved the password. */
export async function startRelay(upstream: Upstream, options: RelayOptions): Promise<Relay> {
  const password = randomBytes(24).toString("hex");
  const context: Context = {
    ...options,
    upstream,
    verifier: await createVerifier(password),
    lobby: new Lobby(options.limits ?? LOBBY_LIMITS),
    backends: new Map(),
    sockets: new Set(),
  };
  const server = createServer({ noDelay: true }, (client) => void serve(context, client));
  await once(server.listen(0, LOOPBACK), "listening");
  // Such as running out of file descriptors, which the clients that are in may well survive.
  server.on("error", options.onFailure);
  const { address: host, port } = server.address() as AddressInfo;
  const close = (): Promise<void> => {
    server.close();
    return drain(context);
  };
  return { host, port, password, close };
}
