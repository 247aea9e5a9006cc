// The engine has a worker to itself, as its models and its search can keep a thread busy for seconds.
import { serve } from "../channel.ts";
import { TASKS } from "./tasks.ts";

serve<{ task: keyof typeof TASKS; input: never }, unknown, unknown>(
  ({ task, input }, tell, signal) => TASKS[task](input, { tell, signal }),
);
