import { serve } from "../../channel.ts";
import { type Printed, type RunRequest, runInSandbox, type SandboxRun } from "./sandbox.ts";

/** A run that never ends can only be known by what it has told, but a flood must not be. */
const MOST_NEWS = 200;

serve<RunRequest, SandboxRun, Printed>((request, tell) => {
  let count = request.env ? MOST_NEWS : 0;
  tell({});
  return runInSandbox(request, (printed) => {
    if (count++ < MOST_NEWS) tell(printed);
  });
});
