import { listKeywords } from "@x/engines";
import { MODE_WORDS } from "@x/sslmode/shared";
import { fail } from "@x/uri-core/shared";
import { readHostList, writeHostList } from "./host-list.ts";
import type { Provider, Writer } from "./provider.ts";
import { readWord, writeSslMode } from "./words.ts";

export const mySqlConnector: Provider = {
  name: "MySqlConnector",
  dialect: "mysql",
  listKeywords: () => listKeywords("mysql"),
  takesUnspaced: true,
  timeout: "Connection Timeout",
  readServer: (fields) => ({ hosts: readHostList(fields, false) }),
  findMode: ({ "SSL Mode": word = "Preferred" }) =>
    readWord("SSL Mode", word, MODE_WORDS.mysqlConnector),
};

export const mySqlConnectorWriter: Writer = {
  provider: mySqlConnector,
  modeKeywords: ["SSL Mode"],
  writeMode: (mode) => writeSslMode(MODE_WORDS.mysqlConnector, mode),
  writeServer: ({ hosts }) =>
    writeHostList(hosts) ?? fail("INVALID_VALUE", "MySqlConnector takes one port for all hosts"),
};
