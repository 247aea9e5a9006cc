import { serve } from "../../channel.ts";
import { type Printed, type RunRequest, runInSandbox, type SandboxRun } from "./sandbox.ts";

/** Where memory is not shared, a run that never ends is known by the copies that it has sent. */
const FREE_COPIES = 200;
const COPY_MS = 20;

serve<RunRequest, SandboxRun, Printed>((request, tell) => {
  let [copies, copiedAt] = [0, 0];
  tell({});
  return runInSandbox(request, (printed) => {
    if (printed.tapes) {
      if (crossOriginIsolated || request.env) return;
      if (++copies > FREE_COPIES && performance.now() < copiedAt + COPY_MS) return;
      copiedAt = performance.now();
    }
    tell(printed);
  });
});
