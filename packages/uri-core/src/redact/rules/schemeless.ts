// The password in `user:password@host`. Logs are full of that shape, as in `[main:Scheduler@688]`,
// so in other text the host must prove itself.
import { hide, type Line } from "../line.ts";
import { isAt, isListed } from "../match.ts";

interface Login {
  /** In lower case. */
  user: string;
  password: string;
}

/** How far before its `@` a login may start. */
const REACH = 2048;

/** Schemes that take an `@`, as in `mailto:ann@example.com` and `npm:name@latest`. */
const SCHEMES = " mailto sip sips xmpp acct npm jsr pkg file link workspace ssh webpack jdbc ";

/** Words that label an address, as in `to:ann@example.com`. */
const LABELS =
  " to from cc bcc email mail smtp sender recipient author owner serviceaccount group ";

/** These name a login as often as they label an address. */
const DOUBTFUL_LABELS = " user username login account id ";

/** Python's logging starts a line with `INFO:logger:`. */
const LOG_LEVELS = " debug info warning error critical ";

/** A name or a number: `ann.lee`, `AnnLee`, `42`. */
const MAILBOX = /^(?:[A-Z]?[a-z][A-Za-z._+-]*|\d*)$/;

/** The middle of a cache's key, as in `session:user:42:ann@example.com`. */
const NAMESPACES = /^(?:[a-z\d_.-]+:)+[a-z\d._+-]+$/;

function isLabelled({ user, password }: Login): boolean {
  const isLowerCase = password === password.toLowerCase();
  return isListed(user, LABELS) || (isListed(user, DOUBTFUL_LABELS) && isLowerCase);
}

function isMailAddress(login: Login): boolean {
  return isLabelled(login) || MAILBOX.test(login.password) || NAMESPACES.test(login.password);
}

/** What may follow the `@`. */
interface Server {
  pattern: RegExp;
  /** Whether, before such a server, the login is more likely something else. */
  isOther(login: Login): boolean;
}

/** A line number, a version, a tag, an image's digest or a Java object's hash. */
const NOT_A_SERVER: Server = {
  pattern: /(?!(?:\d+\.){3}\d)(?:[\^~<>*]|0x|sha\d+:|(?:v?\d+x?|latest|[\da-f]{6,64})\b)/y,
  isOther: () => true,
};

/** The surest first. */
const SERVERS: Server[] = [
  // A host and a port.
  { pattern: /(?!\d+:)(?:[\w.-]+|\[[\da-f:]+\]):\d{2,5}\b/iy, isOther: () => false },
  NOT_A_SERVER,
  {
    // A host and a path, unless it is a package's scope: node_modules/@scope/name
    pattern: /[\w.-]*\/\w/y,
    isOther: ({ user, password }) => isListed(user, LABELS) || /[/\\]$/.test(password),
  },
  { pattern: /localhost\b|(?:\d{1,3}\.){3}\d/y, isOther: isLabelled },
  // A domain, or a database's usual name in a Compose file.
  { pattern: /[\w.-]+\.[a-z]{2,}\b/iy, isOther: isMailAddress },
  { pattern: /(?:db|database|postgres|mysql|mariadb|mongo|redis)\b/y, isOther: isMailAddress },
];

/** Go's `tcp(db:3306)`, `unix(/run/mysqld.sock)` and `(db:3306)`. */
const GO_ADDRESS = /(?:tcp[46]?|unix|cloudsql[\w-]*)\(|\([\w.-]+:\d+\)/y;

/** A user name and its colon, and not the end of a path or the start of a time. */
const USER = /(?<=^|[\s=,;([{<'"`]|\/\/)(?![\d.T-]+:)[\w.%+@$\x80-\uffff-]*:$/;

/** What follows the colon in `url:postgres://app@db` and `a@b:22,c@d`. */
const NOT_A_PASSWORD = /^(?:\s|\/\/|\W*[\w+:.-]+:\/\/|\d{2,5},[\w.-]+$)/;

/** The login in a word, given all of it before the `@`. */
function readLogin(word: string): Login | undefined {
  const colon = word.indexOf(":");
  const user = USER.exec(word.slice(0, colon + 1))?.[0].slice(0, -1);
  const password = word.slice(colon + 1);
  if (user === undefined || NOT_A_PASSWORD.test(password)) return undefined;
  return { user: user.toLowerCase(), password };
}

/** Reads back over `words` words at most, for a password with spaces. */
function findLogin(text: string, at: number, words: number): Login | undefined {
  const before = text.slice(Math.max(0, at - REACH), at);
  let space = before.length;
  for (let count = 0; count < words && space > 0; count++) {
    space = Math.max(before.lastIndexOf(" ", space - 1), before.lastIndexOf("\t", space - 1));
    const login = readLogin(before.slice(space + 1));
    if (login) return login;
  }
  return undefined;
}

/** Go takes any password raw, so a line that starts with a login holds no other. */
function findGoLogin(text: string, at: number): Login | undefined {
  const isFirst = at < REACH && !text.slice(0, at).includes("@tcp(");
  const startsWithLogin = isFirst && /^(?![A-Z]+:)[\w.-]+:/.test(text);
  return (startsWithLogin ? readLogin(text.slice(0, at)) : undefined) ?? findLogin(text, at, 5);
}

/** Whether this `@` is the last in a line of one word, and a host could follow it. */
function isAloneInLine(text: string, at: number): boolean {
  if (text.includes("@", at + 1) || !isAt(/[\w[/(%$]|\s*$/y, text, at + 1)) return false;
  return !/[\s\0-\x1f]/.test(text.trim());
}

function findOtherLogin({ text, depth }: Line, at: number): Login | undefined {
  const server = SERVERS.find(({ pattern }) => isAt(pattern, text, at + 1));
  const isOneWord = isAloneInLine(text, at);
  if (!server && !isOneWord) return undefined;
  const login = findLogin(text, at, 1);
  if (!login || isListed(login.user, SCHEMES)) return undefined;
  if (isListed(login.user, LOG_LEVELS) && isMailAddress(login)) return undefined;
  // A whole text of one word may be a connection string, so anything like a host will do.
  if (isOneWord && depth === 0 && server !== NOT_A_SERVER) return login;
  const isOther = server?.isOther ?? isMailAddress;
  return isOther(login) ? undefined : login;
}

export function readSchemeless(line: Line, at: number): void {
  const isGo = isAt(GO_ADDRESS, line.text, at + 1);
  const login = isGo ? findGoLogin(line.text, at) : findOtherLogin(line, at);
  if (login) hide(line, { start: at - login.password.length, end: at });
}
