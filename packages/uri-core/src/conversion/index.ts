// What every conversion to and from a DSN does alike, whatever the other syntax.
export { overrideHosts, readDsn, readDsnQuery, writeDsn, type DsnParts } from "./dsn.ts";
export { toHost, writeHost } from "./host.ts";
export { renameSettings, type Rename } from "./rename.ts";
export { chooseValue, lookUp, partition, toPairs } from "./tables.ts";
export {
  describeSetting,
  dropSetting,
  isSecurityKey,
  refuse,
  warnDropped,
  type ConversionContext,
} from "./untranslatable.ts";
