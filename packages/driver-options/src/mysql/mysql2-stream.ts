// Functions for mysql2's option `stream`, which dial in its place.
import { ConnectionStringError } from "@x/uri-core";
import { connect, Socket } from "node:net";

/** What mysql2 passes to one. */
export interface StreamRequest {
  config: {
    host: string;
    port: number;
    socketPath?: string;
    localAddress?: string;
    enableKeepAlive: boolean;
    keepAliveInitialDelay?: number;
    connectAttributes?: { _client_version?: string };
  };
}

/**
 * Dials as mysql2 does, and from `localAddress`, which it takes and then forgets. For an IP address
 * it gives Node no name to verify, and Node then takes the socket's `_host`, which only a lookup
 * sets, or else `localhost`.
 */
export function dial({ config }: StreamRequest): Socket {
  const { host, port, socketPath, localAddress, enableKeepAlive, keepAliveInitialDelay } = config;
  if (socketPath) return connect(socketPath);
  const tuning = { noDelay: true, keepAlive: enableKeepAlive, keepAliveInitialDelay };
  return Object.assign(connect({ host, port, localAddress, ...tuning }), { _host: host });
}

/** Fails under a release that would ignore a revocation list, and so take a revoked certificate. */
export function dialIfListIsRead(request: StreamRequest): Socket {
  const version = request.config.connectAttributes?._client_version ?? "0";
  if (version.localeCompare("3.25", "en", { numeric: true }) >= 0) return dial(request);
  const message = "This release of mysql2 ignores ssl-crl, which needs 3.25 or later";
  return new Socket().destroy(new ConnectionStringError("UNSUPPORTED_PARAMETER", message));
}
