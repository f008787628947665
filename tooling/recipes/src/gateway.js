// An SSH host and a SOCKS proxy on loopback, for the manual's tunnels. They lead only to the ports
// that are named: node gateway.js SSH_PORT SOCKS_PORT PORT…
// It writes the user's key, and the host's public one, to the folder that it runs in.
import { createServer } from "@pondwader/socks5-server";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { connect } from "node:net";
import process from "node:process";
import { pipeline } from "node:stream";
import ssh2 from "ssh2";

const LOOPBACK = "127.0.0.1";
const [sshPort, socksPort, ...ports] = process.argv.slice(2).map(Number);

const hostKeys = ssh2.utils.generateKeyPairSync("ecdsa", { bits: 256 });
const userKeys = ssh2.utils.generateKeyPairSync("ecdsa", { bits: 256 });
writeFileSync("bastion.pub", hostKeys.public);
writeFileSync("id_ecdsa", userKeys.private);

/** Joins the stream that `accept` gives to a server, once that has answered. */
function forward(host, port, accept, refuse) {
  if (host !== "localhost" || !ports.includes(port)) return refuse();
  const socket = connect({ host: LOOPBACK, port, noDelay: true }).once("error", refuse);
  socket.once("connect", () => {
    const stream = accept();
    pipeline(socket.off("error", refuse), stream, socket, () => {});
  });
}

function checkKey(login) {
  if (login.method !== "publickey") return login.reject(["publickey"]);
  const key = ssh2.utils.parseKey(userKeys.public);
  // A client first asks, with no signature, whether its key would do.
  const fits = login.signature
    ? key.verify(login.blob, login.signature, login.hashAlgo) === true
    : key.getPublicSSH().equals(login.key.data);
  return fits ? login.accept() : login.reject();
}

const ssh = new ssh2.Server({ hostKeys: [hostKeys.private] }, (client) => {
  client.on("authentication", checkKey).on("error", () => client.end());
  client.on("tcpip", (accept, refuse, to) => forward(to.destIP, to.destPort, accept, refuse));
});

const socks = createServer().setConnectionHandler(({ socket, destAddress, destPort }, answer) => {
  const accept = () => {
    answer("REQUEST_GRANTED");
    return socket;
  };
  forward(destAddress, destPort, accept, () => answer("CONNECTION_REFUSED"));
});

await once(ssh.listen(sshPort, LOOPBACK), "listening");
socks.listen(socksPort, LOOPBACK, () => process.stdout.write("ready\n"));
