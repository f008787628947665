import type { SslMode } from "@x/sslmode";
import { MODE_WORDS, readMode, writeTls } from "@x/sslmode/shared";
import {
  findRepeats,
  readPasted,
  refuse,
  toPairs,
  warnOfRepeats,
  writeDsn,
  type ConversionContext,
  type WarningOptions,
} from "@x/uri-core/shared";
import { readGo } from "./read.ts";
import { toDsnSetting } from "./settings.ts";
import { readFlag } from "./values.ts";

function findMode(tls: string, mayFallBack: boolean, { warn }: ConversionContext): SslMode {
  const mode =
    readMode(MODE_WORDS.go, tls || "false") ??
    refuse(
      "A tls configuration that the program registers",
      "Write tls=true, then add its files to the DSN as ssl-ca, ssl-cert and ssl-key",
    );
  if (!mayFallBack || mode === "disable") return mode;
  if (mode === "verify-full") {
    const message = "With allowFallbackToPlaintext, tls=true protects no better than prefer";
    warn?.({ reason: "WEAK_PROTECTION", message, hint: "Remove allowFallbackToPlaintext" });
  }
  return "prefer";
}

function convert(context: ConversionContext): string {
  const { endpoint, pairs, ...parts } = readGo(context);
  warnOfRepeats(findRepeats(pairs), context);
  const { tls = "", allowFallbackToPlaintext = "false", ...others } = Object.fromEntries(pairs);
  const mayFallBack = readFlag("allowFallbackToPlaintext", allowFallbackToPlaintext);
  const isSocket = "socket" in endpoint;
  const params = {
    ...writeTls("mysql", findMode(tls, mayFallBack, context))?.params,
    ...(isSocket && endpoint),
    ...Object.fromEntries(toPairs(others).flatMap((pair) => toDsnSetting(pair, context))),
  };
  const hosts = [isSocket ? { host: "localhost" } : endpoint];
  return writeDsn({ ...parts, scheme: "mysql", hosts, params });
}

/**
 * Turns a string of Go's MySQL driver into a DSN with the same credentials and protection, or
 * throws. Each setting that is dropped goes to `onWarning`.
 *
 * @example
 * convertGoToDsn("app:p@ss@tcp(db.example.com:3308)/shop?tls=true");
 * // "mysql://app:p%40ss@db.example.com:3308/shop?ssl-mode=VERIFY_IDENTITY"
 */
export function convertGoToDsn(dsn: string, options?: WarningOptions): string {
  return readPasted(dsn, "DSN", (text) => convert({ text, warn: options?.onWarning }));
}
