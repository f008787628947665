// The password in `user:password@host`. Logs are full of that shape, as in `[main:Scheduler@688]`,
// so in other text the host must prove itself.
import { hide, type Line } from "../line.ts";
import { isAt, isListed } from "../match.ts";

/** How far before its `@` a login may start. */
const REACH = 2048;

/** A line number, a version, a tag, an image's digest or a Java object's hash. */
const NOT_A_HOST = /(?!(?:\d+\.){3}\d)(?:[\d^~<>*]|v\d|sha\d+:|(?:latest|[\da-f]{6,8})\b)/y;

/** Go's `tcp(db:3306)`, `unix(/run/mysqld.sock)` and `(db:3306)`. */
const GO_ADDRESS = /(?:tcp[46]?|unix|cloudsql[\w-]*)\(|\([\w.-]+:\d+\)/y;

/** With a `sign` the login must not be a labelled address; with a `hint`, nor look like a mailbox. */
type Evidence = "proof" | "sign" | "hint";

const SERVERS: { name: string; pattern: RegExp; evidence: Evidence }[] = [
  { name: "port", pattern: /(?:[\w.-]+|\[[\da-f:]+\]):\d{2,5}\b/iy, evidence: "proof" },
  { name: "path", pattern: /[\w.-]*\/\w/y, evidence: "sign" },
  { name: "localhost or IPv4", pattern: /localhost\b|(?:\d{1,3}\.){3}\d/y, evidence: "sign" },
  { name: "domain", pattern: /[\w.-]+\.[a-z]{2,}\b/iy, evidence: "hint" },
];

/** Words that label an address or a package, as in `mailto:ann@example.com`. */
const LABELS = ` mailto sip sips xmpp acct smtp to from cc bcc email mail sender recipient author
  owner serviceaccount group npm jsr pkg file link workspace github git ssh webpack jdbc `;

/** As many name a login as label an address: `user:ann@example.com`. */
const DOUBTFUL_LABELS = " user username login account id ";

/** A name or a number: `ann.lee`, `AnnLee`, `42`. */
const MAILBOX = /^(?:[A-Z]?[a-z][A-Za-z._+-]*|\d*)$/;

/** A user name and its colon. What precedes it shows that it is no path, time or longer name. */
const USER = /(?<=^|[\s=,;([{<'"`]|\/\/)(?:[a-z_][\w.%+@-]*)?:$/i;

/** What follows the colon in `url:postgres://app@db`, `Pool::get@db` and `a@b:22,c@d`. */
const NOT_A_PASSWORD = /^(?:\/\/|\W*[\w+:]+:\/\/|\d+,[\w.-]+$)/;

interface Login {
  user: string;
  password: string;
}

/** The login that a word ends with, given all of it before the `@`. */
function readLogin(word: string): Login | undefined {
  const colon = word.indexOf(":");
  const user = USER.exec(word.slice(0, colon + 1))?.[0].slice(0, -1);
  const password = word.slice(colon + 1);
  if (user === undefined || /^\s/.test(password) || NOT_A_PASSWORD.test(password)) return undefined;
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
  const isAlone = at < REACH && /^[a-z_][\w.-]*:/.test(text) && text.indexOf("@tcp(") >= at;
  return (isAlone ? readLogin(text.slice(0, at)) : undefined) ?? findLogin(text, at, 5);
}

/** Whether the line is one word, and so may be a connection string by itself. */
function standsAlone(text: string, at: number): boolean {
  return !text.includes("@", at + 1) && !/\s/.test(text.trim());
}

/** How surely a server follows the `@`, and not an e-mail domain or a package's scope. */
function judgeServer(line: Line, at: number): Evidence | undefined {
  const { text } = line;
  const isAlone = standsAlone(text, at);
  if (isAlone && line.depth === 0) return "proof";
  const found = SERVERS.find(({ pattern }) => isAt(pattern, text, at + 1));
  if (found) return found.evidence;
  return isAlone ? "hint" : undefined;
}

function isPassword({ user, password }: Login, evidence: Evidence): boolean {
  if (isListed(user, LABELS)) return false;
  if (evidence === "proof") return true;
  if (/[/\\]$/.test(password)) return false;
  if (isListed(user, DOUBTFUL_LABELS) && password === password.toLowerCase()) return false;
  return evidence === "sign" || !MAILBOX.test(password);
}

function findLoginAt(line: Line, at: number): Login | undefined {
  const { text } = line;
  if (isAt(GO_ADDRESS, text, at + 1)) return findGoLogin(text, at);
  const evidence = isAt(NOT_A_HOST, text, at + 1) ? undefined : judgeServer(line, at);
  if (!evidence) return undefined;
  const login = findLogin(text, at, 1);
  return login && isPassword(login, evidence) ? login : undefined;
}

export function readSchemeless(line: Line, at: number): void {
  const login = findLoginAt(line, at);
  if (login) hide(line, { start: at - login.password.length, end: at });
}
