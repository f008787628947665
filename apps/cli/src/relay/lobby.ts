import type { Socket } from "node:net";
import { Refusal, toErrorResponse } from "./messages.ts";

export interface LobbyLimits {
  clients: number;
  millis: number;
}

export const LOBBY_LIMITS: LobbyLimits = { clients: 256, millis: 10_000 };

/** Tells a client why, and hangs up without waiting for it to listen. */
export function turnAway(client: Socket, refusal: Refusal): void {
  if (client.writable) client.write(toErrorResponse(refusal));
  client.destroySoon();
}

/** The clients that have proved nothing yet, and so may be any user of this machine. */
export class Lobby {
  /** In the order of their arrival. */
  readonly #timers = new Map<Socket, NodeJS.Timeout>();
  readonly #limits: LobbyLimits;

  constructor(limits: LobbyLimits) {
    this.#limits = limits;
  }

  /** The oldest makes room. To refuse the newest would let idle sockets lock the command out. */
  enter(client: Socket): void {
    const [oldest] = this.#timers.keys();
    if (oldest && this.#timers.size >= this.#limits.clients) {
      this.#expel(oldest, new Refusal("53300", "connstr run has too many clients logging in"));
    }
    const expire = (): void =>
      this.#expel(client, new Refusal("57014", "connstr run waited too long for a login"));
    this.#timers.set(client, setTimeout(expire, this.#limits.millis));
    client.once("close", () => this.leave(client));
  }

  leave(client: Socket): void {
    clearTimeout(this.#timers.get(client));
    this.#timers.delete(client);
  }

  clear(): void {
    for (const client of this.#timers.keys()) client.destroy();
  }

  #expel(client: Socket, refusal: Refusal): void {
    this.leave(client);
    turnAway(client, refusal);
    client.destroy();
  }
}
