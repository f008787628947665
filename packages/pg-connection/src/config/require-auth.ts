import { fail } from "@x/uri-core/shared";

const METHODS = ["password", "md5", "scram-sha-256", "none", "gss", "sspi", "oauth"];

/** The methods that a `require_auth` value lets a server ask for. `none` is no login at all. */
export function allowedMethods(value: string | undefined): string[] {
  if (!value) return METHODS;
  const negated = value.startsWith("!");
  const items = value.split(",");
  const names = items.map((item) => item.replace(/^!/, ""));
  if (items.some((item) => item.startsWith("!") !== negated)) {
    fail("INVALID_VALUE", "require_auth mixes methods with and without !");
  }
  if (!names.every((name) => METHODS.includes(name))) {
    fail("INVALID_VALUE", "require_auth has an unknown method", `Use ${METHODS.join(", ")}`);
  }
  if (new Set(names).size < names.length) fail("INVALID_VALUE", "require_auth repeats a method");
  return METHODS.filter((method) => names.includes(method) !== negated);
}
