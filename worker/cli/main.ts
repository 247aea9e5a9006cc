#!/usr/bin/env node
import { createRequire } from "node:module";
import { Command } from "commander";
import { addCheck, withTestlibFlag } from "./check.ts";
import { report, USAGE_EXIT_CODE } from "./common/usage.ts";
import { addGenerate } from "./generate.ts";
import { addJudge } from "./judge.ts";
import { addSolve } from "./solve.ts";
import { addStress } from "./stress.ts";

const { version } = createRequire(import.meta.url)("../../package.json");

const program = new Command("election")
  .description("Print the least time to win K votes in Let's Win the Election (JOI 2022).")
  .version(version)
  .enablePositionalOptions()
  .showHelpAfterError("(see --help)")
  .exitOverride(({ exitCode }) => process.exit(exitCode && USAGE_EXIT_CODE));

addSolve(program);
addJudge(program);
addCheck(program);
addGenerate(program);
addStress(program);

// A reader that stops early, such as `head`, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync(withTestlibFlag(process.argv.slice(2)), { from: "user" });
} catch (error) {
  report(error);
  process.exitCode = USAGE_EXIT_CODE;
}
