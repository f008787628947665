import type { Role } from "@x/engines";
import type { SslMode } from "@x/sslmode";
import type { WarningOptions } from "@x/uri-core/shared";
import type { Pair } from "../grammar/scan.ts";
import type { Ado, AdoDialect } from "../types.ts";

export type Warn = WarningOptions["onWarning"];
export type Properties = Record<string, string>;

/** What has a place of its own in an `Ado`. Every other keyword is a property. */
export type Field = Role;

export interface KeywordRow {
  /** The first is the main one, which is written. */
  spellings: string[];
  /** What it is filed under, if not its main spelling. */
  name?: string | undefined;
  role?: Field | undefined;
}

/** A pair that gives a value. */
export type Setting = Pair & { value: string };
export type Fields = Partial<Record<Field, Setting>>;

/** The part of an `Ado` that says where the server is. */
export type Server = Pick<Ado, "hosts" | "instance" | "protocol" | "pipe">;

// Reading and writing are apart, so that a program that only parses bundles no writer.

/** An ADO.NET provider or an ODBC driver. */
export interface Provider {
  /** Its name in a message. */
  name: string;
  dialect: AdoDialect;
  listKeywords(): KeywordRow[];
  /** Whether each main spelling is also taken without its spaces. */
  takesUnspaced?: boolean;
  /** The property that limits the time to connect, in seconds. */
  timeout: string;
  odbc?: {
    /** Which of two values for one keyword the driver takes. */
    takes: "first" | "last";
    decodePassword?(password: Setting): string;
  };
  readServer(fields: Fields): Server;
  findMode(properties: Properties, warn: Warn): SslMode;
}

export interface Writer {
  provider: Provider;
  /** The properties that take part in selecting the mode. */
  modeKeywords: string[];
  /** The properties that select a mode, if the provider has it. */
  writeMode(mode: SslMode): Properties | undefined;
  writeServer(server: Server): { host: string; port?: string | undefined };
}
