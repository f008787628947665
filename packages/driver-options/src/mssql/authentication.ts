import { fail, lookUp, refuse, simplifyKey, withoutUndefined } from "@x/uri-core/shared";
import { flag, text } from "../casts.ts";
import { type Settings } from "../settings.ts";
import type { SqlServerString } from "./string.ts";

export type Authentication =
  | { type: "default"; options: { userName?: string; password?: string } }
  | { type: "ntlm"; options: { userName: string; password: string; domain: string } }
  | { type: "azure-active-directory-default"; options: { clientId?: string } }
  | { type: "azure-active-directory-msi-vm"; options: { clientId?: string } };

const METHODS = {
  sqlpassword: "default",
  notspecified: "default",
  activedirectorydefault: "azure-active-directory-default",
  activedirectorymanagedidentity: "azure-active-directory-msi-vm",
  activedirectorymsi: "azure-active-directory-msi-vm",
} as const;

function method(value: string): (typeof METHODS)[keyof typeof METHODS] {
  const hint = "Remove it, and set the driver's option authentication";
  return lookUp(METHODS, simplifyKey(value)) ?? refuse("This kind of authentication", hint);
}

function integrated(value: string, key: string): boolean {
  return simplifyKey(value) === "sspi" || flag(value, key);
}

function ntlm(value: string): true {
  return simplifyKey(value) === "ntlm" || refuse("An authenticationScheme other than NTLM");
}

/** The settings that choose how to log in. */
export const LOGIN = {
  authentication: method,
  authenticationScheme: ntlm,
  domain: text,
  integratedSecurity: integrated,
  msiClientId: text,
};

/** The name of a SQL Server login has no backslash, so `CORP\app` is a Windows account. */
function splitAccount(user = ""): { domain?: string; userName: string } {
  const backslash = user.indexOf("\\");
  if (backslash < 1) return { userName: user };
  return { domain: user.slice(0, backslash), userName: user.slice(backslash + 1) };
}

export function toAuthentication(
  { user, password }: SqlServerString,
  settings: Settings<typeof LOGIN>,
): Authentication {
  // For a managed identity, the user name is its client's id.
  const { authentication: type = "default", msiClientId: clientId = user } = settings;
  if (type !== "default") return { type, options: clientId ? { clientId } : {} };

  const { userName, domain = settings.domain } = splitAccount(user);
  const isWindows = domain || settings.integratedSecurity || settings.authenticationScheme;
  if (!isWindows)
    return { type, options: withoutUndefined({ userName: user, password }) as object };
  if (!domain || !userName || password === undefined) {
    const message = "tedious cannot log in as the current Windows user";
    fail("UNSUPPORTED_PARAMETER", message, "Give a user as DOMAIN\\name, and a password");
  }
  return { type: "ntlm", options: { userName, password, domain } };
}
