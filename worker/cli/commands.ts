import { Command } from "commander";
import { addCheck, withTestlibFlag } from "./check.ts";
import { systemReason } from "./common/files.ts";
import { report, USAGE_EXIT_CODE, UsageError } from "./common/usage.ts";
import { addGenerate } from "./generate.ts";
import { addJudge } from "./judge.ts";
import { addLearn } from "./learn.ts";
import { addSolve } from "./solve.ts";
import { addStress } from "./stress.ts";

/** Supplied by the build. */
declare const VERSION: string;

/** Runs the command line. `head` is what has been read of standard input already. */
export async function runCommand(args: string[], head?: Uint8Array): Promise<void> {
  const program = new Command("election")
    .description("Print the least time to win K votes in Let's Win the Election (JOI 2022).")
    .version(VERSION)
    .enablePositionalOptions()
    .showHelpAfterError("(see --help)")
    .exitOverride(({ exitCode }) => process.exit(exitCode && USAGE_EXIT_CODE));

  addSolve(program, head);
  addJudge(program);
  addLearn(program);
  addCheck(program);
  addGenerate(program);
  addStress(program);

  // A reader that stops early, such as `head`, is no failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") return;
    report(new UsageError(`cannot write to standard output: ${systemReason(error)}`));
    process.exit(USAGE_EXIT_CODE);
  });

  try {
    await program.parseAsync(withTestlibFlag(args), { from: "user" });
  } catch (error) {
    report(error);
    process.exitCode = USAGE_EXIT_CODE;
  }
}
