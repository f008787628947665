import koffi from "koffi";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { POSTGRES_HOME } from "./binaries.ts";
import type { LibpqAnswer, LibpqRequest } from "./libpq.ts";

const name = process.platform === "darwin" ? "libpq.5.dylib" : "libpq.so.5";
// Deep binding keeps libpq on its own OpenSSL; Node exports symbols of the same names.
const pq = koffi.load(join(POSTGRES_HOME, "lib", name), { deep: true });

const Option = koffi.struct({
  keyword: "str",
  variable: "str",
  compiled: "str",
  value: "str",
  label: "str",
  display: "str",
  size: "int",
});
const conninfoParse = pq.func("void *PQconninfoParse(str, void *)");
const conninfo = pq.func("void *PQconninfo(void *)");
const connectStart = pq.func("void *PQconnectStartParams(str *, str *, int)");
const connectdb = pq.func("void *PQconnectdb(str)");
const status = pq.func("int PQstatus(void *)");
const errorMessage = pq.func("str PQerrorMessage(void *)");
const password = pq.func("str PQpass(void *)");
const exec = pq.func("void *PQexec(void *, str)");
const getvalue = pq.func("str PQgetvalue(void *, int, int)");
const finish = pq.func("void PQfinish(void *)");

function readOptions(array: unknown): Record<string, string> {
  const found: Record<string, string> = {};
  for (let offset = 0; ; offset += koffi.sizeof(Option)) {
    const option: Record<string, string | null> = koffi.decode(array, offset, Option);
    if (!option.keyword) return found;
    if (option.value != null) found[option.keyword] = option.value;
  }
}

function resolve(text: string): LibpqAnswer {
  // This keyword is checked last, so a bad value stops libpq just short of opening a socket.
  const connection = connectStart(["dbname", "load_balance_hosts", null], [text, "halt", null], 1);
  const error: string = errorMessage(connection);
  const { load_balance_hosts, ...value } = readOptions(conninfo(connection));
  value.password = password(connection) ?? "";
  finish(connection);
  return error.includes('"halt"') ? { value } : { error };
}

function connect(text: string, sql: string): LibpqAnswer {
  const connection = connectdb(text);
  const answer =
    status(connection) === 0
      ? { value: getvalue(exec(connection, sql), 0, 0) }
      : { error: errorMessage(connection) };
  finish(connection);
  return answer;
}

function answer(request: LibpqRequest): LibpqAnswer {
  if (request.op === "parse") {
    const options = conninfoParse(request.text, null);
    return options ? { value: readOptions(options) } : { error: "refused" };
  }
  for (const key of Object.keys(process.env)) Reflect.deleteProperty(process.env, key);
  Object.assign(process.env, request.env);
  return request.op === "resolve" ? resolve(request.text) : connect(request.text, request.sql);
}

process.stdout.write(JSON.stringify(((await json(process.stdin)) as LibpqRequest[]).map(answer)));
