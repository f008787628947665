// Which kind of login a connection asks for, as tedious names them.
import { fail, lookUp, refuse, simplifyKey, withoutUndefined } from "@x/uri-core/shared";
import type { Connection } from "../connection.ts";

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

function findMethod(name = "SqlPassword"): (typeof METHODS)[keyof typeof METHODS] {
  const hint = "Remove it, and set the driver's option authentication";
  return lookUp(METHODS, simplifyKey(name)) ?? refuse("This kind of authentication", hint);
}

function usesNtlm(scheme = "nativeAuthentication"): boolean {
  if (simplifyKey(scheme) === "nativeauthentication") return false;
  return simplifyKey(scheme) === "ntlm" || refuse("An authenticationScheme other than NTLM");
}

/** The name of a SQL Server login has no backslash, so `CORP\app` is a Windows account. */
function splitAccount(user = ""): { domain?: string; userName: string } {
  const backslash = user.indexOf("\\");
  if (backslash < 1) return { userName: user };
  return { domain: user.slice(0, backslash), userName: user.slice(backslash + 1) };
}

export function toAuthentication({ user, password, settings }: Connection): Authentication {
  const type = findMethod(settings.authentication);
  const isNtlm = usesNtlm(settings.authenticationScheme);
  // For a managed identity, the user name is its client's id.
  const { msiClientId: clientId = user } = settings;
  if (type !== "default") return { type, options: clientId ? { clientId } : {} };

  const { userName, domain = settings.domain } = splitAccount(user);
  if (!domain && !settings.integratedSecurity && !isNtlm) {
    return { type, options: withoutUndefined({ userName: user, password }) };
  }
  if (!domain || !userName || password === undefined) {
    const message = "tedious cannot log in as the current Windows user";
    fail("UNSUPPORTED_PARAMETER", message, "Give a user as DOMAIN\\name, and a password");
  }
  return { type: "ntlm", options: { userName, password, domain } };
}
