// The engine has a worker to itself, as its models can keep a thread busy for seconds.
import { judge, type Progress, parse, type Report, suite } from "../../../worker/core/index.ts";
import { serve } from "./channel.ts";
import { RUN_SECONDS } from "./limits.ts";
import { runnerOf } from "./runner/runner.ts";

export interface EngineRequest {
  wasm: Uint8Array<ArrayBuffer>;
  /** The last failing input, to be tried first. */
  retry?: string;
}

serve<EngineRequest, Report, Progress>(async ({ wasm, retry }, tell) => {
  const first = retry ? [{ name: "the last failing input", campaign: parse(retry) }] : [];
  return judge(runnerOf(await WebAssembly.compile(wasm)), {
    cases: [...first, ...suite()],
    timeout: RUN_SECONDS,
    onProgress: tell,
  });
});
