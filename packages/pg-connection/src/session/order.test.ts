// Which host, and which of a name's addresses, is tried when.
import { startFakeServer, startServers, unusedPort } from "@x/test-servers";
import { startBlackHole } from "@x/test-servers/black-hole";
import { lookup } from "node:dns/promises";
import { afterAll, afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { connect, createPool, withConnection } from "../pg.ts";

vi.mock("node:dns/promises", () => ({ lookup: vi.fn() }));

const { servers, stop } = await startServers({ first: {}, second: {}, standby: { standby: true } });
afterAll(stop);
afterEach(() => vi.restoreAllMocks());

const env = {};
const { first, second, standby } = servers;
const whereIs = async (db) => (await db.query("show cluster_name")).rows[0].cluster_name;

describe("a pool", () => {
  /** Each visit makes a new connection, and tells where it ended up after how many failures. */
  function startPool(hosts, query = "", options = {}) {
    const list = hosts.map(({ port }) => `127.0.0.1:${port}`);
    const text = `postgres://app:secret@${list}/postgres?sslmode=disable&${query}`;
    let failures;
    const onStep = ({ ok }) => ok || failures++;
    const pool = createPool(text, { env, maxUses: 1, onStep, ...options });
    onTestFinished(() => pool.end());
    return async () => ((failures = 0), `${await whereIs(pool)} after ${failures}`);
  }

  /** Stops the clock by which a pool forgets, and gives the function that moves it on. */
  function holdClock() {
    const clock = vi.spyOn(performance, "now").mockReturnValue(0);
    return () => clock.mockReturnValue(11_000);
  }

  test("tries a failed host last, and returns to it when it is back", async () => {
    const letTimePass = holdClock();
    const visit = startPool([first, second]);
    await first.control("stop");
    expect([await visit(), await visit()]).toEqual(["second after 1", "second after 0"]);
    await first.control("start");
    letTimePass();
    expect(await visit()).toBe("first after 0");
  });

  test("still tries a failed host when no other is left", async () => {
    holdClock();
    const visit = startPool([first, { port: await unusedPort() }]);
    await first.control("stop");
    await expect(visit()).rejects.toThrow("Nothing listens");
    await first.control("start");
    expect(await visit()).toBe("first after 0");
  });

  test.each([
    ["primary", [standby, first], {}, ["first after 1", "first after 0"]],
    ["prefer-standby", [first, standby], {}, ["standby after 1", "standby after 0"]],
    ["prefer-standby", [first, second], {}, ["first after 2", "first after 0"]],
    ["primary", [standby, first], { libpq: true }, ["first after 1", "first after 1"]],
  ])("remembers a wrong role for %s: %#", async (attrs, hosts, options, expected) => {
    holdClock();
    const visit = startPool(hosts, `target_session_attrs=${attrs}`, options);
    expect([await visit(), await visit()]).toEqual(expected);
  });

  test("moves on from a host that used up connectionTimeoutMillis", async () => {
    holdClock();
    const silent = await startFakeServer();
    onTestFinished(silent.stop);
    const visit = startPool([silent, second], "", { connectionTimeoutMillis: 3000 });
    await expect(visit()).rejects.toThrow("timeout");
    expect(await visit()).toBe("second after 0");
  });
});

describe.runIf(process.platform === "linux")("a name whose first address drops packets", () => {
  async function name(port, query = "") {
    onTestFinished((await startBlackHole("127.0.0.2", port)).stop);
    lookup.mockResolvedValue([{ address: "127.0.0.2" }, { address: "127.0.0.1" }]);
    return `postgres://app:secret@localhost:${port}/postgres?sslmode=disable&${query}`;
  }

  async function listFailures(text, options) {
    const failures = [];
    const onStep = ({ ok, detail }) => ok || failures.push(detail);
    await withConnection(text, whereIs, { env, onStep, ...options });
    return failures;
  }

  test("is reached at its second, and leaves no socket behind", async () => {
    const text = await name(first.port);
    const dialling = () =>
      process.getActiveResourcesInfo().filter((kind) => kind === "ConnectWrap");
    expect(await listFailures(text)).toEqual([]);
    await expect.poll(dialling).toEqual([]);
  });

  test("waits for connect_timeout under libpq: true", async () => {
    const failures = await listFailures(await name(first.port, "connect_timeout=2"), {
      libpq: true,
    });
    expect(failures).toEqual(["No answer within connect_timeout (2 s)"]);
  });

  test("fails, rather than stalls, if the second refuses", async () => {
    await expect(connect(await name(await unusedPort()), { env })).rejects.toThrow(
      /Nothing listens.*No answer/s,
    );
  });

  test("gives the first another turn if the second has the wrong role", async () => {
    const text = await name(standby.port, "target_session_attrs=primary&connect_timeout=2");
    await expect(connect(text, { env })).rejects.toThrow(/is a standby.*No answer/s);
  });
});
