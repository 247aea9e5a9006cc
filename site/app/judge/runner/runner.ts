import type { Runner } from "../../../../worker/core/judge/run.ts";
import { channelTo } from "../channel.ts";
import { STACK_BYTES } from "../limits.ts";
import type { SandboxRun } from "./sandbox.ts";
import type { RunRequest } from "./worker.ts";

/** Past this, the memory of finished runs is not left to wait for the garbage collector. */
const LARGE_BYTES = 128 * 2 ** 20;

const sandbox = channelTo<RunRequest, SandboxRun, "started">(WORKER_URLS.runner);

/** Runs a module in a worker of its own, since only the end of that worker can interrupt it. */
export function runnerOf(module: WebAssembly.Module): Runner {
  return async (input, { seconds }) => {
    const limit = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      // The time that a worker takes to start is not the program's.
      const run = await sandbox.call({ module, input }, limit.signal, () => {
        timer = setTimeout(() => limit.abort(), seconds * 1000);
      });
      if (run.reservedBytes > STACK_BYTES + LARGE_BYTES) sandbox.close();
      return run;
    } catch (error) {
      if (!limit.signal.aborted) throw error;
      return { output: "", seconds, mishap: { verdict: "time-out" } };
    } finally {
      clearTimeout(timer);
    }
  };
}
