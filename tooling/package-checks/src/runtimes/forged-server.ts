import { AsnConvert } from "@peculiar/asn1-schema";
import { Certificate, Version } from "@peculiar/asn1-x509";
import { X509Certificate } from "node:crypto";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { createServer } from "node:tls";

/** The certificate as X.509 version 1. It names the same issuer, whose signature no longer fits. */
function forgeVersion1(pem: Buffer): string {
  const certificate = AsnConvert.parse(new X509Certificate(pem).raw, Certificate);
  certificate.tbsCertificate.version = Version.v1;
  certificate.tbsCertificate.extensions = undefined;
  certificate.tbsCertificateRaw = undefined;
  return new X509Certificate(Buffer.from(AsnConvert.serialize(certificate))).toString();
}

/** Takes direct TLS on loopback with a forgery of this certificate, and then hangs up. */
export async function startForgedServer(
  certificate: Buffer,
  key: Buffer,
): Promise<{ port: number; stop(): void }> {
  const options = { cert: forgeVersion1(certificate), key, ALPNProtocols: ["postgresql"] };
  const server = createServer(options, (socket) => {
    socket.on("error", () => {}).once("data", () => socket.destroy());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { port: (server.address() as AddressInfo).port, stop: () => void server.close() };
}
