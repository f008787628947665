import { HAS_IPV6, PASSWORDS } from "@x/test-servers/engine";
import { startRedis } from "@x/test-servers/redis";
import { afterAll, describe, expect, test } from "vitest";
import { dir, readPem, withFiles } from "../testing/certificates.ts";
import { REDIS_DRIVERS } from "../testing/redis-drivers.ts";

const servers = {
  plain: await startRedis(dir),
  good: await startRedis(dir, { certificate: "good" }),
  misnamed: await startRedis(dir, { certificate: "misnamed" }),
  nameonly: await startRedis(dir, { certificate: "name-only" }),
  mutual: await startRedis(dir, { certificate: "good", needsClientCertificate: true }),
};
afterAll(() => Promise.all(Object.values(servers).map((server) => server.stop())));

/** Puts in the port of `:server`, the path of `SOCKET`, and the folder of each file. */
function fill(url) {
  return withFiles(url)
    .replace(/:(plain|good|misnamed|nameonly|mutual)\b/, (_, name) => `:${servers[name].port}`)
    .replace("%SOCKET", encodeURIComponent(servers.plain.socket))
    .replace("SOCKET", servers.plain.socket);
}

describe.each(Object.entries(REDIS_DRIVERS))("%s", (_, askInfo) => {
  /** The user and the database, or the driver's error. */
  const reach = (url, options) =>
    askInfo(fill(url), options).then(
      (info) => `${/ user=(\S+)/.exec(info)[1]} ${/ db=(\d+)/.exec(info)[1]}`,
      (error) => `failed: ${error.message}`,
    );

  test.each([
    ["redis://:secret@localhost:plain", "default 0"],
    ["redis://default:secret@localhost:plain/3", "default 3"],
    ["valkey://app:secret@localhost:plain?db=4", "app 4"],
    ["redis://localhost:plain?username=app&password=secret", "app 0"],
    ["redis://open@localhost:plain", "open 0"],
    ["redis://app:secret@localhost:plain?protocol=2", "app 0"],
    ["unix://app:secret@SOCKET?db=2", "app 2"],
    ["redis+unix://:secret@SOCKET", "default 0"],
    ["redis://:secret@%SOCKET/5", "default 5"],
    ["rediss://:secret@localhost:good/1?ssl_ca_certs=ca.crt", "default 1"],
    ["rediss://:secret@127.0.0.1:good?ssl_ca_certs=ca.crt", "default 0"],
    ["redis://:secret@localhost:good?ssl=true&ssl_ca_certs=ca.crt", "default 0"],
    ["redis://:secret@localhost:good?scheme=tls&ssl_ca_certs=ca.crt", "default 0"],
    ['redis://:secret@localhost:misnamed?tls={"rejectUnauthorized":false}', "default 0"],
    ["rediss://:secret@127.0.0.1:misnamed?ssl_ca_certs=ca.crt&sni=other.example", "default 0"],
    ["valkeys://:secret@localhost:misnamed?ssl_cert_reqs=none", "default 0"],
    ["rediss://:secret@localhost:misnamed?ssl_ca_certs=ca.crt&ssl_check_hostname=0", "default 0"],
    [
      "rediss://:secret@localhost:mutual?ssl-ca=ca.crt&ssl_certfile=client.crt&ssl_keyfile=client.key",
      "default 0",
    ],
  ])("%s is %s", async (url, outcome) => {
    expect(await reach(url)).toBe(outcome);
  });

  test.each([
    ["rediss://:secret@localhost:good", /self-signed|unable to verify/],
    ["rediss://:secret@localhost:misnamed?ssl_ca_certs=ca.crt", /for other.example/],
    ["rediss://:secret@127.0.0.1:nameonly?ssl_ca_certs=ca.crt", /not for 127.0.0.1/],
    ["rediss://:secret@localhost:mutual?ssl_ca_certs=ca.crt", /^failed/],
    ["redis://:secret@localhost:plain?ssl=true&connectTimeout=500", /^failed/],
    ["REDISS://:secret@localhost:plain?connectTimeout=500", /^failed/],
  ])("%s is refused", async (url, outcome) => {
    expect(await reach(url)).toMatch(outcome);
  });

  test.each(Object.entries(PASSWORDS))("logs in as %s, raw and encoded", async (user, password) => {
    for (const written of [password, encodeURIComponent(password)]) {
      expect(await reach(`redis://${user}:${written}@localhost:plain`)).toBe(`${user} 0`);
    }
  });

  test.runIf(HAS_IPV6)("connects to an IPv6 address", async () => {
    expect(await reach("redis://:secret@[::1]:plain/1")).toBe("default 1");
  });

  test("takes certificates as text", async () => {
    const [ca, cert, key] = ["ca.crt", "client.crt", "client.key"].map(readPem);
    expect(await reach("rediss://:secret@localhost:mutual", { ca, cert, key })).toBe("default 0");
  });
});
