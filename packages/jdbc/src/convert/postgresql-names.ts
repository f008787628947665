import type { Rename } from "@x/uri-core/shared";

/** pgjdbc's name for each setting, then libpq's. */
export const RENAMES: Rename[] = [
  ["ApplicationName", "application_name"],
  ["connectTimeout", "connect_timeout"],
  ["options", "options"],
  ["replication", "replication"],
  ["sslrootcert", "sslrootcert"],
  ["sslcert", "sslcert"],
  ["sslkey", "sslkey"],
  ["sslpassword", "sslpassword"],
  ["sslNegotiation", "sslnegotiation"],
  ["channelBinding", "channel_binding"],
  ["requireAuth", "require_auth"],
  ["kerberosServerName", "krbsrvname"],
  // With allow, the driver never starts GSS encryption itself.
  [
    "gssEncMode",
    "gssencmode",
    [
      ["disable", "disable"],
      ["allow", "disable"],
      ["prefer", "prefer"],
      ["require", "require"],
    ],
  ],
  [
    "tcpKeepAlive",
    "keepalives",
    [
      ["true", "1"],
      ["false", "0"],
    ],
  ],
  [
    "loadBalanceHosts",
    "load_balance_hosts",
    [
      ["true", "random"],
      ["false", "disable"],
    ],
  ],
  [
    "targetServerType",
    "target_session_attrs",
    [
      ["any", "any"],
      ["primary", "read-write"],
      ["primary", "primary"],
      ["master", "read-write"],
      ["secondary", "read-only"],
      ["secondary", "standby"],
      ["slave", "read-only"],
      ["preferSecondary", "prefer-standby"],
      ["preferSlave", "prefer-standby"],
    ],
  ],
];
