import { type Command, Option } from "commander";
import { parse, type SolveOptions, solve } from "../core/index.ts";
import { numberOrText } from "../core/options.ts";
import { readBytes } from "./common/files.ts";
import { extendedOption } from "./common/usage.ts";
import { describePlan } from "./print/plan.ts";

interface Options extends SolveOptions {
  plan?: boolean;
  json?: boolean;
}

/** Solving is what the bare command does. */
export function addSolve(program: Command, head?: Uint8Array): void {
  program
    .argument("[file]", "a campaign, as contest text or JSON (default: standard input)")
    .addOption(new Option("--plan", "print the schedule for a person").conflicts("json"))
    .option("--json", "print the whole solution as JSON")
    .option("--collaborators <count>", "the best plan with exactly so many", numberOrText)
    .addOption(extendedOption())
    .action(async (file: string | undefined, options: Options) => {
      if (file === undefined && process.stdin.isTTY) {
        console.error("Type N, K and the N pairs A B, then end the input. See also --help.");
      }
      const solution = solve(parse(await readBytes(file ?? "-", head), options), options);
      if (options.json) console.log(JSON.stringify(solution, null, 2));
      else console.log(options.plan ? describePlan(solution) : solution.answer);
    });
}
