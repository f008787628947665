import { MODE_WORDS } from "@x/sslmode/shared";
import { fail, writeHost } from "@x/uri-core/shared";
import { readHostList, writeHostList } from "./host-list.ts";
import type { Provider, Writer } from "./provider.ts";
import { readWord, writeSslMode } from "./words.ts";

export const npgsql: Provider = {
  name: "Npgsql",
  dialect: "postgresql",
  fields: {
    host: "Host|Server",
    port: "Port",
    database: "Database|DB",
    user: "Username|User Name|UserId|User Id|UID",
    password: "Password|PSW|PWD",
  },
  properties: [
    // Security
    "SSL Mode",
    "SSL Negotiation",
    "SSL Certificate",
    "SSL Key",
    "SSL Password",
    "Root Certificate",
    "Check Certificate Revocation",
    "Channel Binding",
    "Require Auth",
    "GSS Encryption Mode",
    "Kerberos Service Name|Krbsrvname",
    "Include Realm",
    "Passfile",
    "Persist Security Info",
    // Which server
    "Target Session Attributes",
    "Load Balance Hosts",
    "Host Recheck Seconds",
    // Time
    "Timeout",
    "Command Timeout",
    "Cancellation Timeout",
    "Keepalive",
    "TCP Keepalive",
    "TCP Keepalive Time",
    "TCP Keepalive Interval",
    // The pool
    "Pooling",
    "Minimum Pool Size|MinPoolSize",
    "Maximum Pool Size|MaxPoolSize",
    "Connection Idle Lifetime",
    "Connection Pruning Interval",
    "Connection Lifetime|Load Balance Timeout",
    "No Reset On Close",
    // The session
    "Application Name",
    "Search Path",
    "Options",
    "Timezone",
    "Client Encoding",
    "Encoding",
    "Enlist",
    "Log Parameters",
    "Include Error Detail",
    "Include Failed Batched Command",
    "Array Nullability Mode",
    // Tuning
    "Read Buffer Size",
    "Write Buffer Size",
    "Socket Receive Buffer Size",
    "Socket Send Buffer Size",
    "Max Auto Prepare",
    "Auto Prepare Min Usages",
    // Obsolete or gone, and still common
    "Trust Server Certificate",
    "Integrated Security",
    "Internal Command Timeout",
    "Load Table Composites",
    "Multiplexing",
    "Server Compatibility Mode",
  ],
  takesUnspaced: true,
  timeout: "Timeout",

  readServer(fields) {
    if (!fields.host?.value) fail("PARSE_ERROR", "Host is missing", "Write Server= and its name");
    return { hosts: readHostList(fields, true) };
  },

  findMode({ "SSL Mode": word = "Prefer", "Trust Server Certificate": trust = "" }, warn) {
    const mode = readWord("SSL Mode", word, MODE_WORDS.npgsql);
    if (mode === "require" && trust.toLowerCase() === "false") {
      warn?.({
        reason: "WEAK_PROTECTION",
        message: "Require checks no certificate, whatever Trust Server Certificate says",
        hint: "Write SSL Mode=VerifyFull",
      });
    }
    return mode;
  },
};

export const npgsqlWriter: Writer = {
  provider: npgsql,
  modeKeywords: ["SSL Mode"],
  writeMode: (mode) => writeSslMode(MODE_WORDS.npgsql, mode),
  writeServer: ({ hosts }) => writeHostList(hosts) ?? { host: hosts.map(writeHost).join() },
};
