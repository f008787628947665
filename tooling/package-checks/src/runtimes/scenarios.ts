import { KEY_PASSWORD } from "@x/test-servers";
import type { Runtime } from "./runtimes.ts";

export type Host = "primary" | "standby" | "misnamed" | "expired" | "old" | "forged" | "closed";

/** `user@server over protocol`, or `REASON: message`. */
type Outcome = string | RegExp;

export interface Scenario {
  hosts: Host[];
  /** Over verify-full with the right CA, as `app`. Files are those of the test servers. */
  settings?: Record<string, string>;
  outcome: Outcome;
  /** What a runtime gives instead: a refusal of what it cannot enforce. */
  except?: Partial<Record<Runtime, Outcome>>;
}

const ON_PRIMARY = "app@primary over TLSv1.3";
const BY_CERTIFICATE = "certuser@primary over TLSv1.3";
const CLIENT = { user: "certuser", sslcert: "client.crt", sslkey: "client.key" };

const UNTRUSTED = /^TLS_FAILED: .*not trusted/;
const NO_COMMON_VERSION = /^TLS_FAILED: .*no TLS version in common/;
const NOT_IN_BUN = /^[A-Z_]+: .*Bun/;
const NOT_IN_DENO = /^[A-Z_]+: .*Deno/;

export const SCENARIOS: Record<string, Scenario> = {
  "SCRAM without TLS": {
    hosts: ["primary"],
    settings: { sslmode: "disable", sslrootcert: "" },
    outcome: "app@primary over plain text",
  },
  "SCRAM with channel binding": {
    hosts: ["primary"],
    settings: { channel_binding: "require" },
    outcome: ON_PRIMARY,
  },
  "channel binding with a server that is not verified": {
    hosts: ["expired"],
    settings: { sslmode: "require", sslrootcert: "", channel_binding: "require" },
    outcome: "app@expired over TLSv1.3",
  },
  "a login that cannot be bound": {
    hosts: ["primary"],
    settings: { user: "hashed", channel_binding: "require" },
    outcome: /^[A-Z_]+: .*channel.binding/i,
  },
  "a wrong password": {
    hosts: ["primary"],
    settings: { password: "wrong" },
    outcome: /^AUTH_REFUSED: /,
  },
  "direct TLS": { hosts: ["primary"], settings: { sslnegotiation: "direct" }, outcome: ON_PRIMARY },

  "another CA": {
    hosts: ["primary"],
    settings: { sslrootcert: "stranger.crt" },
    outcome: UNTRUSTED,
  },
  "the system's roots": {
    hosts: ["primary"],
    settings: { sslrootcert: "system" },
    outcome: UNTRUSTED,
  },
  "another CA, where plain text could follow": {
    hosts: ["primary"],
    settings: { sslmode: "prefer", sslrootcert: "stranger.crt" },
    outcome: UNTRUSTED,
  },
  "another name": { hosts: ["misnamed"], outcome: /^TLS_FAILED: .*is for other\.example/ },
  "another name under verify-ca": {
    hosts: ["misnamed"],
    settings: { sslmode: "verify-ca" },
    outcome: "app@misnamed over TLSv1.3",
  },
  "an expired certificate": {
    hosts: ["expired"],
    outcome: /^TLS_FAILED: .*expired/,
    except: { deno: UNTRUSTED },
  },
  "a forged version 1 certificate": {
    hosts: ["forged"],
    settings: { sslnegotiation: "direct" },
    outcome: UNTRUSTED,
    except: { deno: NOT_IN_DENO },
  },
  "a revoked certificate": {
    hosts: ["primary"],
    settings: { sslcrl: "good-revoked.crl" },
    outcome: /^TLS_FAILED: .*revoked/,
    except: { deno: NOT_IN_DENO },
  },
  "a list that revokes another": {
    hosts: ["primary"],
    settings: { sslcrl: "client-revoked.crl" },
    outcome: ON_PRIMARY,
    except: { deno: NOT_IN_DENO },
  },

  "a lowest TLS version": {
    hosts: ["old"],
    settings: { ssl_min_protocol_version: "TLSv1.3" },
    outcome: NO_COMMON_VERSION,
  },
  "a highest TLS version": {
    hosts: ["primary"],
    settings: { ssl_max_protocol_version: "TLSv1.2" },
    outcome: "app@primary over TLSv1.2",
  },

  "a client certificate": { hosts: ["primary"], settings: CLIENT, outcome: BY_CERTIFICATE },
  "an encrypted client key": {
    hosts: ["primary"],
    settings: { ...CLIENT, sslkey: "client-locked.key", sslpassword: KEY_PASSWORD },
    outcome: BY_CERTIFICATE,
  },
  "no client certificate": {
    hosts: ["primary"],
    settings: { user: "certuser" },
    outcome: /^[A-Z_]+: .*client certificate/,
  },
  "sslcertmode=require": {
    hosts: ["primary"],
    settings: { ...CLIENT, sslcertmode: "require" },
    outcome: BY_CERTIFICATE,
    except: { bun: NOT_IN_BUN, deno: NOT_IN_DENO },
  },

  "failover to the primary": {
    hosts: ["closed", "standby", "primary"],
    settings: { target_session_attrs: "primary", channel_binding: "require" },
    outcome: ON_PRIMARY,
  },
  "failover to a standby": {
    hosts: ["primary", "standby"],
    settings: { target_session_attrs: "standby" },
    outcome: "app@standby over TLSv1.3",
  },
};
