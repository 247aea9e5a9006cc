import type { Command } from "commander";
import { check, type Judgement, type LimitOptions, parse } from "../core/index.ts";
import { readBytes } from "./files.ts";
import { extendedOption, report, UsageError } from "./usage.ts";
import { describeJudgement } from "./verdict.ts";

/** testlib's exit codes. Its 2 is taken, so a usage error is a failure of the checker here. */
const EXIT_CODES: Record<Judgement["verdict"], number> = {
  accepted: 0,
  "wrong-answer": 1,
  "format-error": 2,
};
const CHECKER_FAILED = 3;

interface CheckOptions extends LimitOptions {
  json?: boolean;
}

export function addCheck(program: Command): void {
  program
    .command("check")
    .summary("judge a program's output")
    .description(
      "Judge a program's output. Exits 0 if accepted, 1 for a wrong answer, 2 for a format error, and 3 for bad input or a wrong ANSWER.",
    )
    .argument("<input>", "the campaign")
    .argument("<output>", 'what the program printed ("-" for standard input)')
    .argument("[answer]", "the answer on record, which is judged too")
    .option("--json", "print the judgement as JSON")
    .addOption(extendedOption())
    .exitOverride(({ exitCode }) => process.exit(exitCode && CHECKER_FAILED))
    .action(
      async (input: string, output: string, answer: string | undefined, options: CheckOptions) => {
        try {
          const judgement = await judgeFiles(input, output, answer, options);
          console.log(
            options.json ? JSON.stringify(judgement, null, 2) : describeJudgement(judgement),
          );
          process.exitCode = EXIT_CODES[judgement.verdict];
        } catch (error) {
          report(error);
          process.exitCode = CHECKER_FAILED;
        }
      },
    );
}

async function judgeFiles(
  input: string,
  output: string,
  answer: string | undefined,
  options: LimitOptions,
): Promise<Judgement> {
  if ([input, output, answer].filter((file) => file === "-").length > 1) {
    throw new UsageError("only one of the files can be standard input");
  }
  const campaign = parse(await readBytes(input), options);
  if (answer !== undefined) {
    const onRecord = check(campaign, await readBytes(answer), options);
    if (onRecord.verdict !== "accepted") {
      throw new UsageError(`the ANSWER file is itself rejected\n${describeJudgement(onRecord)}`);
    }
  }
  return check(campaign, await readBytes(output), options);
}
