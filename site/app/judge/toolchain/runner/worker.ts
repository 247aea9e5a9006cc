import { serve } from "../../channel.ts";
import { type Printed, runInSandbox, type SandboxRun } from "./sandbox.ts";

export interface RunRequest {
  module: WebAssembly.Module;
  input: string;
  env?: Record<string, string>;
}

/** A run that never ends can only be known by what it has told, but a flood must not be. */
const MOST_NEWS = 200;

serve<RunRequest, SandboxRun, Printed>(({ module, input, env }, tell) => {
  let count = env ? MOST_NEWS : 0;
  tell({});
  return runInSandbox(module, input, env ?? {}, (printed) => {
    if (count++ < MOST_NEWS) tell(printed);
  });
});
