import { fail } from "@x/uri-core/shared";
import type pg from "pg";
import { describeTarget, refusePlainClient, toClientSetup } from "./client-setup.ts";
import type { DriverSetup } from "./client-setup.ts";
import { retireUnfit } from "./retirement.ts";
import { readPoolOptions } from "./string-options.ts";
import { warnOfUnheardErrors } from "./unheard.ts";

/** A `pg.Pool`, with the class of its clients, which `pg`'s types leave out. */
export interface Pool extends pg.Pool {
  /** Makes a client outside the pool that connects as those inside do. */
  readonly Client: typeof pg.Client;
}

/** The options for a `pg.Pool` of `Client`s, over which a library may have passed its own. */
function toPoolOptions(
  driver: DriverSetup,
  Client: typeof pg.Client,
  passed?: pg.PoolConfig,
): pg.PoolConfig {
  const { config, session, pgOptions } = toClientSetup(driver, passed);
  const Chosen = pgOptions.Client ?? Client;
  if (Chosen !== Client && !(Chosen.prototype instanceof Client)) {
    const hint = "Leave it out, or extend the driver's Client";
    fail("INVALID_ARGUMENT", "The option Client would bypass the driver's string", hint);
  }
  return {
    ...readPoolOptions(config),
    ...pgOptions,
    ...describeTarget(config),
    // The pool keeps it out of logs.
    ...(session !== driver.session && { password: passed?.password }),
    Client: Chosen,
    stream: refusePlainClient,
  };
}

/** A `pg.Pool` class whose connections are `Client`s. */
export function createPoolClass(driver: DriverSetup, Client: typeof pg.Client): typeof pg.Pool {
  class Pool extends driver.pg.Pool {
    constructor(passed?: pg.PoolConfig) {
      super(toPoolOptions(driver, Client, passed));
      retireUnfit(this);
    }
  }
  warnOfUnheardErrors(Pool, driver.session);
  return Pool;
}
