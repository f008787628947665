import type { Socket } from "node:net";
import { Duplex } from "node:stream";

/** Gives any stream, such as an SSH channel, the methods and the ending that drivers expect of a socket. */
export class Tunnel extends Duplex {
  readonly #inner: Duplex & Partial<Pick<Socket, "ref" | "unref">>;

  constructor(inner: Duplex) {
    super();
    this.#inner = inner;
    const onEnd = (): void => void this.push(null);
    inner.on("data", (chunk) => this.push(chunk) || inner.pause());
    inner.on("end", onEnd).on("close", onEnd);
    inner.on("error", (error) => this.destroy(error));
    // Only once all was read, since the last bytes may be the server's reason.
    this.on("end", () => this.destroy());
    if (inner.destroyed) this.destroy();
  }

  setNoDelay(): this {
    return this;
  }

  setKeepAlive(): this {
    return this;
  }

  ref(): this {
    this.#inner.ref?.();
    return this;
  }

  unref(): this {
    this.#inner.unref?.();
    return this;
  }

  destroySoon(): void {
    this.end(() => this.destroy());
  }

  override _read(): void {
    this.#inner.resume();
  }

  override _writev(writes: { chunk: Buffer }[], done: (error?: Error | null) => void): void {
    this.#inner.write(Buffer.concat(writes.map(({ chunk }) => chunk)), done);
  }

  override _final(done: () => void): void {
    this.#inner.end();
    done();
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#inner.destroy();
    done(error);
  }
}
