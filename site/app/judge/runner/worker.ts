import { serve } from "../channel.ts";
import { runInSandbox, type SandboxRun } from "./sandbox.ts";

export interface RunRequest {
  module: WebAssembly.Module;
  input: string;
}

serve<RunRequest, SandboxRun, "started">(({ module, input }, tell) => {
  tell("started");
  return runInSandbox(module, input);
});
