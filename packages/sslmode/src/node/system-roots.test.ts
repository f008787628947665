// Each case needs a process of its own, since Node reads its store once.
import { startServers } from "@x/test-servers";
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { afterAll, expect, test } from "vitest";

const { servers, file, stop } = await startServers({ good: { certificate: "good" } });
afterAll(stop);

const ca = file("ca.crt");

/** The outcome of two connections in a new process, each with the number of sockets it took. */
async function connectTwice(variables, { env, host = "localhost", flags = [] } = {}) {
  const program = `
    import { resolveSslMode } from "./src/index.ts";
    import { negotiate } from "./src/node.ts";
    const { target, env } = JSON.parse(process.argv[1]);
    for (const round of [1, 2]) {
      let sockets = 0;
      const linking = negotiate(target, resolveSslMode({ sslrootcert: "system" }), { env, onConnect: () => sockets++ });
      const outcome = await linking.then(({ socket }) => (socket.destroy(), "trusted"), (error) => error.reason);
      console.log(outcome, sockets);
    }`;
  const input = JSON.stringify({
    target: { host, hostaddr: "127.0.0.1", port: servers.good.port },
    env,
  });
  const words = [
    ...flags,
    "--conditions=@x/source",
    "--import=tsx",
    "--input-type=module",
    "-e",
    program,
    input,
  ];
  const options = {
    cwd: new URL("../..", import.meta.url),
    env: { PATH: process.env.PATH, ...variables },
  };
  return (await promisify(execFile)(process.execPath, words, options)).stdout.trim().split("\n");
}

test.each([
  ["Node's store suffices", { NODE_EXTRA_CA_CERTS: ca }, {}, ["trusted 1", "trusted 1"]],
  ["only the system has the CA", { SSL_CERT_FILE: ca }, {}, ["trusted 2", "trusted 1"]],
  ["nobody has it", {}, {}, ["TLS_FAILED 2", "TLS_FAILED 1"]],
  [
    "the name is wrong",
    { NODE_EXTRA_CA_CERTS: ca },
    { host: "other.example" },
    ["TLS_FAILED 1", "TLS_FAILED 1"],
  ],
  [
    "env leaves out what Node has",
    { NODE_EXTRA_CA_CERTS: ca },
    { env: {} },
    ["TLS_FAILED 1", "TLS_FAILED 1"],
  ],
  [
    "env leaves out what OpenSSL has",
    { SSL_CERT_FILE: ca },
    { env: {}, flags: ["--use-openssl-ca"] },
    ["TLS_FAILED 1", "TLS_FAILED 1"],
  ],
])("the system's roots decide where %s", async (_, variables, options, outcomes) => {
  expect(await connectTwice(variables, options)).toEqual(outcomes);
});
