// Oracle's `user/password@database`.
import { hide, type Line } from "../line.ts";
import { isAt, matchAt, skip } from "../match.ts";

/** The driver, the user and the slash. In `thin:@//db/shop` and `thin://db` there is no login. */
const UP_TO_PASSWORD = /jdbc:oracle:\w+:(?:"[^"]*"|[^/@\s:"]*)\/(?!\/[^@\s]*(?:\s|$))/iy;
const QUOTED_PASSWORD = /".*?"(?=@)|".*/y;
const UP_TO_DATABASE = /[^@]*(?:@\S*)?/y;

export function readOracleUrl(line: Line, at: number): void {
  const { text } = line;
  const start = skip(UP_TO_PASSWORD, text, at);
  if (start === at) return;
  const unquoted = skip(QUOTED_PASSWORD, text, start);
  const rest = matchAt(UP_TO_DATABASE, text, unquoted) ?? "";
  const length = rest.includes("@") ? rest.lastIndexOf("@") : rest.length;
  hide(line, { start, end: unquoted + length });
}

/** `@//db/shop`, the listener's usual ports, or a descriptor. */
const DATABASE = /@(?:\/\/[\w[]|[\w.-]+:152\d\b|\(DESCRIPTION)/iy;
const LOGIN = /(?<=(?:^|[\s=])[a-z][\w$#]*\/([^\s/]{1,128}))@/iy;
const LOGIN_AFTER_CONNECT = /(?<=(?:^|SQL> )conn(?:ect)? [\w$#]+\/(\S{1,128}))@/iy;

/** A login outside a URL: after SQL*Plus's CONNECT, or before what only Oracle writes. */
export function readOracleLogin(line: Line, at: number): void {
  const pattern = isAt(DATABASE, line.text, at) ? LOGIN : LOGIN_AFTER_CONNECT;
  pattern.lastIndex = at;
  const password = pattern.exec(line.text)?.[1];
  if (password) hide(line, { start: at - password.length, end: at });
}
