// Which of a pool's connections are not handed out again. None is taken from a caller who holds it.
import type pg from "pg";
import { findOrigin } from "./hand-over.ts";
import { watchRole } from "./role-watch.ts";

/** The parts of `pg.Pool` that its types leave out. */
interface Internals {
  _idle: { client: pg.Client }[];
  _clients: pg.Client[];
  _remove(client: pg.Client): void;
  /** Hands an idle connection, or a new one, to the next who waits. */
  _pulseQueue(): void;
}

/** Times are by the wall clock, since a monotonic one may stand still in a suspended machine. */
interface Life {
  server: string;
  openedAt: number;
  releasedAt: number;
  retired: boolean;
}

/** With these the server ends the session. `pg` would reuse it until the socket closes too. */
function isGoodbye({ code = "", severity }: { code?: string; severity?: string }): boolean {
  return code.startsWith("57P") || severity === "FATAL";
}

/** `pg` has timers for these limits, but a frozen process may serve a request before they fire. */
function isOverdue({ options, totalCount }: pg.Pool, life: Life, now: number): boolean {
  const { idleTimeoutMillis, maxLifetimeSeconds, min = 0 } = options;
  if (maxLifetimeSeconds && now - life.openedAt > maxLifetimeSeconds * 1000) return true;
  return !!idleTimeoutMillis && totalCount > min && now - life.releasedAt > idleTimeoutMillis;
}

/** Makes a pool close, rather than hand out, a connection that is overdue or whose server has changed. */
export function retireUnfit(pool: pg.Pool): void {
  const internals = pool as unknown as Internals;
  const lives = new WeakMap<object, Life>();

  const closeUnfit = (): void => {
    const now = Date.now();
    for (const { client } of [...internals._idle]) {
      const life = lives.get(client);
      if (life && (life.retired || isOverdue(pool, life, now))) internals._remove(client);
    }
  };

  const retireServer = (server: string): void => {
    for (const client of internals._clients) {
      const life = lives.get(client);
      if (life?.server === server) life.retired = true;
    }
    closeUnfit();
  };

  pool.on("connect", (pooled) => {
    const client = pooled as unknown as pg.Client;
    const origin = findOrigin(client);
    if (!origin) return;
    const server = JSON.stringify(origin.target);
    const life = { server, openedAt: Date.now(), releasedAt: Date.now(), retired: false };
    lives.set(client, life);
    client.connection.prependListener(
      "errorMessage",
      (error) => (life.retired ||= isGoodbye(error)),
    );
    // One that is retired has no news, and must not take newer connections with it.
    watchRole(client, origin, () => life.retired || retireServer(server));
  });

  pool.on("release", (_, client) => {
    const life = lives.get(client);
    if (life) life.releasedAt = Date.now();
  });

  // Every idle connection is handed out through this, and every released one passes it.
  const { _pulseQueue: pulse } = internals;
  internals._pulseQueue = (): void => {
    closeUnfit();
    pulse.call(pool);
  };
}
