// It needs the openssl command, since WebCrypto cannot sign in most of these ways.
import { startServers } from "@x/test-servers";
import { execFileSync } from "node:child_process";
import { X509Certificate } from "node:crypto";
import { readFileSync } from "node:fs";
import { afterAll, expect, test } from "vitest";
import { withConnection } from "../pg.ts";

const { servers, stop } = await startServers({ main: { certificate: "good" } });
afterAll(stop);

const { url, data } = servers.main;
const RSA = "-newkey rsa:2048";
const EC = "-newkey ec -pkeyopt ec_paramgen_curve:P-256";
const pss = (hash, mask) =>
  `${RSA} -${hash} -sigopt rsa_padding_mode:pss -sigopt rsa_mgf1_md:${mask}`;

test.each([
  ...["sha1", "sha224", "sha384", "sha512"].flatMap((hash) => [
    `${RSA} -${hash}`,
    `${EC} -${hash}`,
  ]),
  // With ECDSA, libpq cannot bind to these either.
  ...["sha3-224", "sha3-256", "sha3-384", "sha3-512"].map((hash) => `${RSA} -${hash}`),
  pss("sha256", "sha256"),
  pss("sha256", "sha512"),
  pss("sha512", "sha384"),
  pss("sha1", "sha384"),
  pss("sha512-256", "sha256"),
])("the login is bound to a certificate made with %s", async (how) => {
  const words = `req -x509 ${how} -nodes -subj /CN=localhost -keyout server.key -out server.crt`;
  execFileSync("openssl", words.split(" "), { cwd: data, stdio: "ignore" });
  const { serialNumber } = new X509Certificate(readFileSync(`${data}/server.crt`));
  const reload = (client) => client.query("select pg_reload_conf()");
  await withConnection(`${url}?sslmode=disable`, reload, { env: {} });
  const getSerial = (client) => client.connection.stream.getPeerCertificate().serialNumber;
  const bound = () => withConnection(`${url}?channel_binding=require`, getSerial, { env: {} });
  await expect.poll(bound, { timeout: 10_000 }).toBe(serialNumber);
});
