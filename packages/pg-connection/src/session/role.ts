import type { ConnectionConfig } from "../config/types.ts";
import type { Session } from "./login.ts";
import { queryValue } from "./query.ts";

export type Wanted = Exclude<ConnectionConfig["target_session_attrs"], "prefer-standby">;
export type Role = "primary" | "read-only primary" | "standby";

const FITS: Record<Wanted, Role[]> = {
  any: ["primary", "read-only primary", "standby"],
  "read-write": ["primary"],
  "read-only": ["read-only primary", "standby"],
  primary: ["primary", "read-only primary"],
  standby: ["standby"],
};

/** The parameters by which a server reports its role. */
export const STANDBY = "in_hot_standby";
export const READ_ONLY = "default_transaction_read_only";

const ROLE_QUERY = `select case when pg_catalog.pg_is_in_recovery() then 'standby'
  when pg_catalog.current_setting('transaction_read_only') = 'on' then 'read-only primary'
  else 'primary' end`;

export function fits(role: Role, wanted: Wanted): boolean {
  return FITS[wanted].includes(role);
}

/** What the server said of itself while logging in. Before version 14, and some poolers, do not. */
export function reportedRole({ parameters }: Pick<Session, "parameters">): Role | undefined {
  const standby = parameters.get(STANDBY);
  const readOnly = parameters.get(READ_ONLY);
  if (!standby || !readOnly) return undefined;
  if (standby === "on") return "standby";
  return readOnly === "on" ? "read-only primary" : "primary";
}

export async function queryRole(session: Session): Promise<Role> {
  const role = await queryValue(session, ROLE_QUERY);
  return FITS.any.find((known) => known === role) ?? "standby";
}
