import { startServers, type TestServer } from "@x/test-servers";
import { afterAll, beforeAll } from "vitest";

/** Runs PostgreSQL for the length of a check file. */
export function useServer(): () => TestServer {
  let started: Awaited<ReturnType<typeof startServers<"main">>>;
  beforeAll(async () => void (started = await startServers({ main: {} })));
  afterAll(() => started?.stop());
  return () => started.servers.main;
}
