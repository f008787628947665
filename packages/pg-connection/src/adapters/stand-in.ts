import type { Socket } from "node:net";
import { Duplex } from "node:stream";
import { timedOut } from "../session/failure.ts";

/**
 * What `pg` holds as its socket until there is a real one. It learns of a failure, and gives up,
 * through this as through any socket, so its own rules for timeouts, queues and `end` all hold.
 */
export class StandIn extends Duplex {
  readonly #opening = new AbortController();
  /** Aborts when `pg` or its pool gives up. */
  readonly signal: AbortSignal = this.#opening.signal;
  /** Called when `pg` dials. */
  onDial: (() => void) | undefined;
  #keepsProcessAlive = true;

  connect(): void {
    this.onDial?.();
  }

  /** `pg` sets it again on the real socket. */
  setNoDelay(): void {}

  ref(): void {
    this.#keepsProcessAlive = true;
  }

  unref(): void {
    this.#keepsProcessAlive = false;
  }

  /** Makes `socket` take the call to `connect` that `pg` is about to repeat. */
  passOn(socket: Socket): Socket {
    if (!this.#keepsProcessAlive) socket.unref();
    socket.connect = (): Socket => socket;
    return socket;
  }

  override _read(): void {}

  /** All that `pg` writes before it is connected is the goodbye of `end`. */
  override _write(_chunk: unknown, _encoding: unknown, done: () => void): void {
    done();
    this.#opening.abort();
    this.destroy();
  }

  /** Short of `end`, only a timeout destroys it, which then counts against the host being tried. */
  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#opening.abort(timedOut("connectionTimeoutMillis"));
    done(error);
  }
}
