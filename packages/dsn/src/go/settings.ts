// The driver's settings other than `tls`, and what each is in a DSN.
import { dropSetting, findNearMiss, lookUp, refuse, warnDropped } from "@x/uri-core/shared";
import type { ConversionContext } from "@x/uri-core/shared";
import type { Pair } from "./read.ts";
import { checkName, checkNumber, readDuration, readFlag } from "./values.ts";

/** Checks a value, and gives it as the other side writes it. */
type Convert = (key: string, value: string) => string;

const flag: Convert = (key, value) => `${readFlag(key, value)}`;
const anyText: Convert = (_, value) => value;
const toSeconds: Convert = (key, value) => `${readDuration(key, value)}`;
const fromSeconds: Convert = (key, value) => `${checkNumber(key, value)}s`;
const fromMilliseconds: Convert = (key, value) => `${checkNumber(key, value)}ms`;
/** The driver tries `utf8mb4,utf8` in turn, and every server of today has the first. */
const firstName: Convert = (key, value) => checkName(key, value.replace(/,.*/s, ""));
const names: Convert = (key, value) =>
  value
    .split(",")
    .map((name) => checkName(key, name))
    .join();
const duration: Convert = (key, value) => {
  readDuration(key, value);
  return value;
};

/** The driver's settings that other clients have too. */
const TO_DSN: Record<string, [dsn: string, Convert]> = {
  timeout: ["connect_timeout", toSeconds],
  readTimeout: ["read_timeout", toSeconds],
  writeTimeout: ["write_timeout", toSeconds],
  charset: ["charset", firstName],
  collation: ["collation", checkName],
  multiStatements: ["multipleStatements", flag],
};

const FROM_DSN: Record<string, [go: string, Convert]> = {
  connect_timeout: ["timeout", fromSeconds],
  connectTimeout: ["timeout", fromMilliseconds],
  read_timeout: ["readTimeout", fromSeconds],
  write_timeout: ["writeTimeout", fromSeconds],
  multipleStatements: ["multiStatements", flag],
};

/** The driver's own keys. Go's tools take them in a URL too, so they pass from a DSN as they are. */
const DRIVER_KEYS: Record<string, Convert> = {
  allowAllFiles: flag,
  allowCleartextPasswords: flag,
  allowNativePasswords: flag,
  allowOldPasswords: flag,
  charset: names,
  checkConnLiveness: flag,
  clientFoundRows: flag,
  collation: checkName,
  columnsWithAlias: flag,
  connectionAttributes: anyText,
  interpolateParams: flag,
  loc: anyText,
  maxAllowedPacket: checkNumber,
  multiStatements: flag,
  parseTime: flag,
  readTimeout: duration,
  rejectReadOnly: flag,
  timeout: duration,
  timeTruncate: duration,
  writeTimeout: duration,
};

/** A setting's pair in a DSN, or nothing where it is dropped. */
export function toDsnSetting([key, value]: Pair, context: ConversionContext): Pair[] {
  const [name, convert] = lookUp(TO_DSN, key) ?? [];
  if (name && convert) return [[name, convert(key, value)]];
  // The other allow… keys only loosen the driver, so it is safe to drop them.
  if (key === "allowNativePasswords" && !readFlag(key, value)) refuse(`${key}=false`);
  if (/^(ssl|tls|useSSL)/i.test(key)) {
    refuse("A TLS setting that the driver does not know", "It leaves TLS off; write tls=true");
  }
  if (lookUp(DRIVER_KEYS, key)) warnDropped(`The setting "${key}"`, context);
  else dropSetting(key, context, findNearMiss(key, Object.keys(DRIVER_KEYS)));
  return [];
}

/** A setting's pair in Go's form, or nothing. The driver would send any other key to the server. */
export function toGoSetting([key, value]: Pair, context: ConversionContext): Pair[] {
  // Node's drivers take the name of a collation as the charset.
  if (key === "charset" && value.includes("_")) {
    return [["collation", checkName(key, value).toLowerCase()]];
  }
  const [name, convert] = lookUp(FROM_DSN, key) ?? [key, lookUp(DRIVER_KEYS, key)];
  if (convert) return [[name, convert(key, value)]];
  dropSetting(key, context, findNearMiss(key, Object.keys({ ...FROM_DSN, ...DRIVER_KEYS })));
  return [];
}
