import type { Crash, Mishap } from "../../judge/index.ts";

const SIGNALS: Record<string, Crash["kind"]> = {
  SIGSEGV: "bad-access",
  SIGBUS: "bad-access",
  SIGFPE: "zero-divisor",
  SIGABRT: "abort",
};
/** Windows has exit codes where others have signals. */
const STATUSES: Record<number, [name: string, kind: Crash["kind"]]> = {
  3221225477: ["access violation", "bad-access"],
  3221225501: ["illegal instruction", "other"],
  3221225620: ["integer division by zero", "zero-divisor"],
  3221225725: ["stack overflow", "stack"],
  3221225781: ["a DLL is missing", "other"],
  3221226356: ["heap corruption", "bad-access"],
  3221226505: ["abort, or a buffer overrun", "abort"],
};
/** As the libraries of GCC and Clang, Python and Node tell of one that nothing caught. */
const EXCEPTION = /(?:an instance of '|uncaught exception of type )(\w+(?:::\w+)*)|^(\w*Error)\b/gm;
const TRACEBACK = /^ +(?:File ".*", line|at .*:)\s?\d/m;

/** How a program ended that did not end well. */
export function crashOf(code: number, signal: string | null, errors: string): Mishap {
  const [, thrown, raised] = [...errors.matchAll(EXCEPTION)].at(-1) ?? [];
  const ended = (detail: string, kind: Crash["kind"], term: string): Mishap => {
    const exception = thrown ?? (code === 1 && TRACEBACK.test(errors) ? raised : undefined);
    const crash: Crash = exception ? { kind: "exception", term: exception } : { kind, term };
    return { verdict: "crash", detail, crash };
  };
  if (signal) return ended(`killed by ${signal}`, SIGNALS[signal] ?? "other", signal);
  if (code >>> 30 !== 3) return ended(`exit code ${code}`, "exit", `${code}`);
  const status = `0x${(code >>> 0).toString(16).toUpperCase()}`;
  const [name, kind] = STATUSES[code >>> 0] ?? ["an exception", "other"];
  return ended(`${name} (${status})`, kind, status);
}
