import { flag, milliseconds, oneOf, seconds, text } from "../casts.ts";
import type { Aliases } from "../settings.ts";

export const protocol = /* @__PURE__ */ oneOf({ 2: 2, 3: 3 });

/** The options of the socket that ioredis and node-redis both have. */
export const SOCKET = {
  connectTimeout: milliseconds,
  family: /* @__PURE__ */ oneOf({ 0: 0, 4: 4, 6: 6 }),
  noDelay: flag,
};

/** Those of the client. */
export const CLIENT = {
  clientInfoTag: text,
  disableClientInfo: flag,
  keyPrefix: text,
  maintNotifications: /* @__PURE__ */ oneOf({
    auto: "auto",
    enabled: "enabled",
    disabled: "disabled",
  }),
};

/** Python's `socket_timeout` is not here: it limits a command, and the drivers' an idle socket. */
export const ALIASES: Aliases<typeof SOCKET> = {
  socket_connect_timeout: ["connectTimeout", seconds],
  connect_timeout: ["connectTimeout", seconds],
};
