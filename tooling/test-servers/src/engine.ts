// What the MariaDB, Redis and SQL Server starters share.
import { networkInterfaces } from "node:os";

export interface EngineSpec {
  /** The name of one that `makeCertificates` wrote. Without it, the server has no TLS. */
  certificate?: string;
}

export interface EngineServer {
  /** On 127.0.0.1, and on ::1 where the machine has it. */
  port: number;
  socket: string;
  stop(): Promise<void>;
}

/** Each user's password. All but the first would break a URL parser if written raw. */
export const PASSWORDS = {
  app: "secret",
  at: "p@ss:w0rd",
  slash: "aB3/xY+9z=",
  hash: "pa#ss",
  query: "pa?ss",
  percent: "100%sure",
};

export const HAS_IPV6 = Object.values(networkInterfaces())
  .flat()
  .some((entry) => entry?.address === "::1");

export const LOOPBACK_ADDRESSES = HAS_IPV6 ? ["127.0.0.1", "::1"] : ["127.0.0.1"];
