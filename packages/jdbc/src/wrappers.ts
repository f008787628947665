// Drivers that do a job of their own, such as logging or failover, and hand the URL on to another.

/** Those that put their name before the other's: `jdbc:p6spy:mysql://…`. */
const OUTER = ["aws-wrapper", "log4jdbc", "otel", "p6spy", "tracing"];

/** This one changes the start itself: `jdbc-secretsmanager:mysql://…`. */
export const SECRETS_MANAGER = "secretsmanager";

const START = new RegExp(`^jdbc(-${SECRETS_MANAGER})?:((${OUTER.join("|")}):)*`);

/** Amazon's older drivers put theirs after it: `jdbc:mysql:aws://…`. */
const AWS = "aws";
const AWS_START = /^((?:mysql|postgresql):)aws:/;

export function isOuterWrapper(name: string): boolean {
  return OUTER.includes(name);
}

/** The names of a URL's wrappers, outermost first, and the URL that they hand on. */
export function unwrap(url: string): { wrappers: string[]; inner: string } {
  const [start] = START.exec(url) ?? [];
  if (!start) return { wrappers: [], inner: url };
  const wrappers = start.slice("jdbc:".length).split(":").filter(Boolean);
  const rest = url.slice(start.length);
  if (AWS_START.test(rest)) wrappers.push(AWS);
  return { wrappers, inner: `jdbc:${rest.replace(AWS_START, "$1")}` };
}

function wrapOnce(url: string, wrapper: string): string {
  if (wrapper === SECRETS_MANAGER) return url.replace("jdbc:", `jdbc-${wrapper}:`);
  if (wrapper === AWS) return url.replace("//", `${wrapper}://`);
  return isOuterWrapper(wrapper) ? url.replace("jdbc:", `jdbc:${wrapper}:`) : url;
}

/** Undoes `unwrap`. A name that is no wrapper's is left out, which reading the URL back shows. */
export function wrap(url: string, wrappers: string[] = []): string {
  return wrappers.reduceRight(wrapOnce, url);
}
