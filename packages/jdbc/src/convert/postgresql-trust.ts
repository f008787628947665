// Whom the client trusts. libpq goes by the files that it is given, and pgjdbc by its `sslfactory`.
import type { SslMode, SslPlan } from "@x/sslmode";
import { lookUp, partition, refuse } from "@x/uri-core/shared";
import { isVerifying } from "../modes.ts";
import { warnIgnored } from "../syntax/keys.ts";
import type { Jdbc, Properties } from "../types.ts";
import type { Context } from "./conversion.ts";

const DEFAULT_FACTORY = "org.postgresql.ssl.LibPQFactory";
const SYSTEM_ROOTS = "org.postgresql.ssl.DefaultJavaSSLFactory";

/** The factories that come with the driver, and whether each reads the files that a URL names. */
const READS_FILES = {
  "org.postgresql.ssl.LibPQFactory": true,
  "org.postgresql.ssl.DefaultJavaSSLFactory": false,
  "org.postgresql.ssl.NonValidatingFactory": false,
};

function findUnusedFiles(sslfactory: string, mode: SslMode | undefined): string[] {
  const readsFiles = lookUp(READS_FILES, sslfactory) ?? refuse("A custom sslfactory");
  if (!readsFiles) return ["sslrootcert", "sslcert", "sslkey", "sslpassword"];
  // libpq checks the chain whenever it has a root certificate; the driver only in a verify mode.
  return isVerifying(mode) ? [] : ["sslrootcert"];
}

/** The DSN's parameters, with files that mean to libpq what the URL meant to the driver. */
export function toLibpqTrust(params: Properties, value: Jdbc, context: Context): Properties {
  const { sslMode, properties } = value;
  const { sslfactory = DEFAULT_FACTORY } = properties;
  const unused = findUnusedFiles(sslfactory, sslMode).filter((key) => key in params);
  for (const key of unused) {
    warnIgnored(context.warn, `The driver makes no use of "${key}" here, so it is dropped`);
  }
  const [, kept] = partition(params, (key) => unused.includes(key));
  if (/\.(p12|pfx)$/i.test(kept.sslkey ?? "")) {
    refuse("A PKCS #12 sslkey", "Export the certificate and the key as PEM");
  }
  if (sslfactory !== SYSTEM_ROOTS || sslMode === "disable") return kept;
  if (sslMode !== "verify-full") {
    refuse("DefaultJavaSSLFactory without verify-full", "Write sslmode=verify-full");
  }
  return { ...kept, sslrootcert: "system" };
}

/** The mode in which the driver checks what libpq would. */
function toDriverMode({ mode, verifyChain }: SslPlan): SslMode {
  if (!verifyChain || isVerifying(mode)) return mode;
  if (mode === "require") return "verify-ca";
  return refuse(
    `sslrootcert with sslmode=${mode}`,
    "The driver would not check it; write sslmode=verify-full",
  );
}

function usesSystemRoots(plan: SslPlan, isModeStated: boolean): boolean {
  if (plan.rootCert === "system") return true;
  const namesFiles = plan.rootCert ?? plan.clientCert ?? plan.clientKey;
  return !isModeStated && plan.mode === "verify-full" && !namesFiles;
}

/** The URL's properties, with the `sslmode` and `sslfactory` that carry out the DSN's plan. */
export function toDriverTrust(
  settings: Properties,
  plan: SslPlan,
  isModeStated: boolean,
): Properties {
  const properties: Properties = { sslmode: toDriverMode(plan), ...settings };
  if (!usesSystemRoots(plan, isModeStated)) return properties;
  if (plan.clientCert ?? plan.clientKey) {
    refuse("sslrootcert=system with a client certificate", "Name a file as sslrootcert");
  }
  const { sslrootcert, ...others } = properties;
  return { ...others, sslfactory: SYSTEM_ROOTS };
}
