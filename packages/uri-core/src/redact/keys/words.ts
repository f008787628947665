// Whether a key is secret, by its words: `DB_PASSWORD_PROD` and `dbPass` are, `bypass` is not.
import { isListed } from "../match.ts";

/**
 * - `password`: any value is a secret.
 * - `token`: so is any value but a count, a path, an object or a sentence.
 * - `doubtful`: only a value that looks made up is, as in `auth: app:hunter2`.
 * - `parameter`: doubtful in a connection string, a query or a variable, and harmless elsewhere.
 */
export type Secrecy = "password" | "token" | "doubtful" | "parameter";

interface SecretWord {
  /** It also counts as the end of a longer word, if the start is known: `apikey`, `requirepass`. */
  ending: RegExp;
  alone?: Secrecy;
  /** After one of `OWNERS`. */
  owned: Secrecy;
  /** The words that make it something else, when they stand before it. */
  unlessAfter?: string;
}

const SECRET_WORDS: SecretWord[] = [
  {
    ending: /(?:pas+w(?:or)?[dt]|passphrase|passcode)s?$|pwd$|pswd?$/,
    alone: "password",
    owned: "password",
  },
  {
    ending: /pass$/,
    alone: "token",
    owned: "password",
    unlessAfter: " by com sur over tres low high first second last single multi render ",
  },
  { ending: /pw$/, alone: "doubtful", owned: "password" },
  { ending: /secret$/, alone: "token", owned: "token" },
  {
    ending: /token$/,
    alone: "token",
    owned: "token",
    unlessAfter: ` jsonweb max min num first last next page continuation cancellation idempotency
      eos bos pad unk stop unexpected publickey `,
  },
  {
    ending: /key$/,
    alone: "parameter",
    owned: "token",
    unlessAfter: ` mon hot public pub publishable sort partition primary foreign unique cache
      routing row shard hash range group idempotency object ssl tls host gpg default `,
  },
  { ending: /authorization$|credentials?$/, alone: "doubtful", owned: "doubtful" },
  { ending: /sig$|signature$/, alone: "parameter", owned: "parameter" },
];

/** Keys that their words would misjudge. Most with `auth` name a method, as `authSource` does. */
const WHOLE_KEYS: { pattern: RegExp; secrecy: Secrecy }[] = [
  { pattern: /(?:master|redis|rediscli|neo4j)[_-]?auth$/i, secrecy: "token" },
  { pattern: /(?:^_?|\.|^x-|(?:basic|proxy|db)[_-]?)auth$/i, secrecy: "doubtful" },
  // `mykey` is what examples call any key of a store.
  { pattern: /jwt$|^my[_-]?key\d*$/i, secrecy: "doubtful" },
  // NocoDB's `?u=app&p=…`. In a log, `rules.ts` looks for it only in such a URL.
  { pattern: /^p$/, secrecy: "password" },
  // In a Kubernetes secret it holds the key itself, and not a path.
  { pattern: /^tls\.key$/, secrecy: "doubtful" },
  // There, this is the password's SCRAM hash.
  { pattern: /^verifier$/, secrecy: "token" },
];

/** Whose secret it is. */
const OWNERS = ` access accesskey account admin amqp api app auth bearer bind client cosmos db
  database default decryption elastic encryption ftp hmac http jwt key keystore ldap license login
  mail mariadb master mongo mongodb mq mssql my mysql oauth oracle pg postgres private rabbitmq redis
  refresh require root sa secret server service session shared signing smtp sql store subscription
  truststore user `;

/** Switches, such as `allowNativePasswords` and sudo's `NOPASSWD`; and the shell's last folder. */
const NOT_A_PASSWORD = /^(?:(?:allow|use|has|is|no)[A-Z_-]|NOPASSWD$|OLDPWD$)/;

/** Words after the mark that make the key tell about a secret: `password_file`, `token_type`. */
const ABOUT = ` file files filename path dir location url uri endpoint port name names
  id ids ref arn type kind mode method methods mechanism scheme format algorithm encoding encoder
  encryption provider plugin source class command cmd env var field param header prompt label hint
  placeholder message error policy length len size count limit max min age ttl timeout lifetime
  expiry expires expiration expired at time date changed updated required enabled reset stdin
  strength pattern regex authentication version username usage rate status issuer audience
  namespace prefix scope symbol address `;

/** `password.js:12` is a place in a program. */
const SOURCE_FILE = /\.(?:[ch8]|cc|cpp|cs|go|html|java|[cm]?[jt]sx?|php|py|r[bs]|sh|txt|ya?ml)$/;

/** Words after the mark that change nothing: `private_key_base64`. Any other raises a doubt. */
const VARIANTS = ` prod production dev development staging test local old new current base b hex
  pem value data string text plain raw hash confirm confirmation encrypted primary secondary `;

const MAX_LENGTH = 128;

/** Spares the work for nearly every key. */
const MAY_BE_SECRET = /pas[sw]|ps?w|secret|token|key|auth|credential|sig|jwt|verifier|^p$/i;

/** `X-Api-Key` → x, api, key. `DBPass2` → db, pass. */
function splitWords(key: string): string[] {
  const words = key.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? [];
  return words.map((word) => word.toLowerCase());
}

function judgeWord(word: string, earlier: string[]): Secrecy | undefined {
  const row = SECRET_WORDS.find(({ ending }) => ending.test(word));
  if (!row || row.alone === "password") return row?.alone;
  const joined = word.replace(row.ending, "");
  const qualifier = joined || (earlier.at(-1) ?? "");
  const qualifiers = [qualifier, earlier.slice(-2).join("")];
  if (qualifiers.some((one) => isListed(one, row.unlessAfter ?? ""))) return undefined;
  if (isListed(qualifier, OWNERS)) return row.owned;
  // A word that only ends like ours may be anything: `vendortoken`, `underpass`.
  return joined && row.alone ? "parameter" : row.alone;
}

function weaken(secrecy: Secrecy, later: string[], key: string): Secrecy | undefined {
  if (later.some((word) => isListed(word, ABOUT))) return undefined;
  if (later.every((word) => isListed(word, VARIANTS))) return secrecy;
  if (secrecy === "parameter") return undefined;
  const isVariable = key === key.toUpperCase();
  return secrecy === "password" && isVariable ? secrecy : "doubtful";
}

const STRONGEST_FIRST: Secrecy[] = ["password", "token", "doubtful", "parameter"];

export function judgeKey(key: string): Secrecy | undefined {
  if (!MAY_BE_SECRET.test(key)) return undefined;
  if (NOT_A_PASSWORD.test(key) || SOURCE_FILE.test(key)) return undefined;
  const whole = WHOLE_KEYS.find(({ pattern }) => pattern.test(key));
  if (whole) return whole.secrecy;
  const words = splitWords(key.slice(-MAX_LENGTH));
  const verdicts = words.map((word, index) => {
    const secrecy = judgeWord(word, words.slice(0, index));
    return secrecy && weaken(secrecy, words.slice(index + 1), key);
  });
  return STRONGEST_FIRST.find((secrecy) => verdicts.includes(secrecy));
}

/** Whether a parameter of this name holds a secret, in any dialect. */
export function isSecretKey(key: string): boolean {
  return judgeKey(key) !== undefined;
}
