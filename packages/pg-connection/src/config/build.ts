import { findDefaultTlsFiles, resolveSslMode, type SslPlan } from "@x/sslmode";
import { ConnectionStringError } from "@x/uri-core";
import { fail, isPemText, mayBeSecretKey, seal } from "@x/uri-core/shared";
import type { Keyword } from "../keyword-names.ts";
import { refuseValue, warnOfDoubts } from "./doubts.ts";
import { fill, type Draft } from "./draft.ts";
import { toLists } from "./endpoints.ts";
import { isToolKey } from "./other-keys.ts";
import type { ConnectionConfig, Endpoint, Environment } from "./types.ts";
import { checkText, toSettings } from "./validate.ts";

function toPlan(draft: Draft, endpoints: Endpoint[]): SslPlan {
  const tls = Object.entries(draft.values).filter(([key]) => key.startsWith("ssl"));
  try {
    return resolveSslMode({ ...Object.fromEntries(tls), ...toLists(endpoints) }, draft);
  } catch (error) {
    const isBadMode = error instanceof ConnectionStringError && error.reason === "INVALID_SSLMODE";
    if (!isBadMode) throw error;
    const { reason, hint } = error;
    return refuseValue(draft, "sslmode", { reason, fault: "has an unknown value", hint });
  }
}

/** Makes every TLS choice explicit, so that the config means the same wherever it is taken. */
function settleTls(draft: Draft, endpoints: Endpoint[], env: Environment): SslPlan {
  const first = toPlan(draft, endpoints);
  const files = Object.entries(findDefaultTlsFiles(first, env)) as [Keyword, string][];
  for (const [key, path] of files) fill(draft, key, path);
  if (first.verifyHost && !draft.libpq) fill(draft, "sslrootcert", "system");
  fill(draft, "sslmode", first.mode);
  const plan =
    draft.values.sslrootcert === first.rootCert && !files[0] ? first : toPlan(draft, endpoints);
  draft.values.sslmode = plan.mode;
  draft.values.ssl_min_protocol_version &&= plan.minVersion;
  draft.values.ssl_max_protocol_version &&= plan.maxVersion;
  Object.freeze(plan.attempts);
  return Object.freeze(plan);
}

/** Gives each endpoint its own password, but only if they differ. */
function settlePasswords(draft: Draft, endpoints: Endpoint[]): Endpoint[] {
  const { passwords = [] } = draft;
  for (const password of passwords) checkText(draft, "password", password ?? "");
  if (new Set(passwords).size === 1) fill(draft, "password", passwords[0], draft.sources.password);
  return endpoints.map((endpoint, index) => {
    const password = draft.values.password || draft.provider ? undefined : passwords[index];
    return seal(password ? { ...endpoint, password } : endpoint, mayBeSecretKey);
  });
}

/** Validates a draft and freezes it. `env` tells where the default TLS files are. */
export function buildConfig(draft: Draft, bare: Endpoint[], env: Environment): ConnectionConfig {
  const { values, sources, serverSettings } = draft;
  if (!values.user) fail("INVALID_VALUE", "There is no user name", "Give one as user");
  fill(draft, "dbname", values.user);
  // As in libpq, even an empty name keeps the fallback out.
  if (values.application_name === undefined) {
    const { fallback_application_name: name } = values;
    fill(draft, "application_name", name, sources.fallback_application_name);
  }
  // libpq checks the peer only on a Unix socket.
  if (bare.every(({ kind }) => kind === "network")) delete values.requirepeer;
  const endpoints = Object.freeze(settlePasswords(draft, bare));
  warnOfDoubts(draft);
  const tls = settleTls(draft, bare, env);
  const { host, hostaddr, port, service, fallback_application_name, dbname, user, ...settings } =
    toSettings(draft);
  for (const key of ["host", "port", ...Object.keys(settings)] as Keyword[]) {
    sources[key] ??= { kind: "default" };
  }
  const config = {
    endpoints,
    user,
    database: dbname,
    ...settings,
    ...(draft.provider && { password: draft.provider }),
    ...(Object.keys(serverSettings).length > 0 && {
      serverSettings: Object.freeze(serverSettings),
    }),
    extras: seal(draft.extras, (key) => !isToolKey(key)),
    libpq: draft.libpq,
  };
  Object.defineProperties(config, {
    tls: { value: tls },
    homeEnv: { value: { HOME: env.HOME, APPDATA: env.APPDATA } },
    sources: { value: Object.freeze(sources) },
    warnings: { value: Object.freeze(draft.warnings) },
    searchPath: { value: draft.searchPath },
    askPassfile: { value: draft.askPassfile },
  });
  return seal(
    config,
    (key, value) => mayBeSecretKey(key) || isPemText(value),
  ) as unknown as ConnectionConfig;
}
