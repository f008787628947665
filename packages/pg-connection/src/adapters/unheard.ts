import type { WarningOptions } from "@x/uri-core/shared";
import type { EventEmitter } from "node:events";

/**
 * Node ends the process for an `error` that nobody listens for. For clients or pools of this class it
 * is a warning, once for each connection. No listener is added, since libraries count and remove them.
 */
export function warnOfUnheardErrors(
  { prototype }: { prototype: EventEmitter },
  { onWarning }: WarningOptions,
): void {
  const inherited = Object.getPrototypeOf(prototype) as EventEmitter;
  const reported = new WeakSet<object>();
  prototype.emit = function (this: EventEmitter, event: string | symbol, ...values: unknown[]) {
    if (event !== "error" || this.listenerCount(event) > 0) {
      return inherited.emit.call(this, event, ...values);
    }
    // A pool names the client. A client hears the server's goodbye, and then the socket's.
    const [error, client = this] = values as [Error | undefined, object?];
    if (reported.has(client)) return false;
    reported.add(client);
    onWarning?.({
      reason: "CONNECTION_LOST",
      message: `A connection was lost: ${error?.message}`,
      hint: 'To handle it yourself, listen for "error"',
    });
    return false;
  };
}
