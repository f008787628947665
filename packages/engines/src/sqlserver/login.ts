// Which kind of login a connection asks for, as tedious names them.
import {
  fail,
  lookUp,
  refuse,
  simplifyKey,
  warnDropped,
  withoutUndefined,
} from "@x/uri-core/shared";
import type { Connection, Context } from "../connection.ts";

export type Authentication =
  | { type: "default"; options: { userName?: string; password?: string } }
  | { type: "ntlm"; options: { userName: string; password: string; domain: string } }
  | { type: "azure-active-directory-default"; options: { clientId?: string } }
  | { type: "azure-active-directory-msi-vm"; options: { clientId?: string } }
  | {
      type: "azure-active-directory-password";
      options: Application & { userName: string; password: string };
    }
  | {
      type: "azure-active-directory-service-principal-secret";
      options: Application & { clientSecret: string };
    };

interface Application {
  clientId: string;
  tenantId: string;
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

function byAccount({ user, password, settings }: Connection, context: Context): Authentication {
  if (settings.clientSecret)
    refuse("A client's secret", "Add authentication=ActiveDirectoryServicePrincipal");
  for (const name of ["clientId", "tenantId"] as const) {
    if (settings[name]) warnDropped(`The setting "${name}"`, context);
  }
  const isNtlm = usesNtlm(settings.authenticationScheme);
  const { userName, domain = settings.domain } = splitAccount(user);
  if (!domain && !settings.integratedSecurity && !isNtlm) {
    return { type: "default", options: withoutUndefined({ userName: user, password }) };
  }
  if (!domain || !userName || password === undefined) {
    const message = "tedious cannot log in as the current Windows user";
    fail("UNSUPPORTED_PARAMETER", message, "Give a user as DOMAIN\\name, and a password");
  }
  return { type: "ntlm", options: { userName, password, domain } };
}

/** For a managed identity, the user name is its client's id. */
function toIdentity({ user, settings }: Connection): { clientId?: string } {
  const clientId = settings.msiClientId ?? settings.clientId ?? user;
  return clientId ? { clientId } : {};
}

function byManagedIdentity(connection: Connection): Authentication {
  return { type: "azure-active-directory-msi-vm", options: toIdentity(connection) };
}

function byDefaultCredential(connection: Connection): Authentication {
  return { type: "azure-active-directory-default", options: toIdentity(connection) };
}

function demand(value: string | undefined, what: string, hint: string): string {
  return value || fail("UNSUPPORTED_PARAMETER", `This Active Directory login needs ${what}`, hint);
}

/** Microsoft's clients sign in as an application of their own, and tedious has none. */
function byPassword({ user, password, settings }: Connection): Authentication {
  const options = {
    userName: demand(user, "a user", "Add User ID"),
    password: demand(password, "a password", "Add Password"),
    clientId: demand(
      settings.clientId,
      "an application's id",
      "Add Client Id, or pass the option clientId",
    ),
    // The tenant of any work account is found from its name.
    tenantId: settings.tenantId ?? "organizations",
  };
  return { type: "azure-active-directory-password", options };
}

/** Microsoft's clients learn the tenant from the server. Go's driver takes `client@tenant`. */
function byServicePrincipal({ user = "", password, settings }: Connection): Authentication {
  const [client, tenant] = user.split("@");
  const options = {
    clientId: demand(client || settings.clientId, "its client's id", "Add it as User ID"),
    clientSecret: demand(settings.clientSecret ?? password, "its secret", "Add it as Password"),
    tenantId: demand(
      tenant || settings.tenantId,
      "its tenant's id",
      "Add Tenant Id, or pass the option tenantId",
    ),
  };
  return { type: "azure-active-directory-service-principal-secret", options };
}

const METHODS: Record<string, (connection: Connection, context: Context) => Authentication> = {
  sqlpassword: byAccount,
  notspecified: byAccount,
  activedirectorydefault: byDefaultCredential,
  activedirectorymanagedidentity: byManagedIdentity,
  activedirectorymsi: byManagedIdentity,
  activedirectorypassword: byPassword,
  activedirectoryserviceprincipal: byServicePrincipal,
};

export function toAuthentication(
  connection: Connection,
  context: Context = { text: "", warn: undefined },
): Authentication {
  const { authentication = "SqlPassword", clientSecret } = connection.settings;
  const name = simplifyKey(authentication);
  // This is how mssql's own strings ask for a service principal.
  const isMssqlForm = name === "activedirectoryintegrated" && clientSecret;
  const method = isMssqlForm ? byServicePrincipal : lookUp(METHODS, name);
  const hint = "Remove it, and set the driver's option authentication";
  return method?.(connection, context) ?? refuse("This kind of authentication", hint);
}
