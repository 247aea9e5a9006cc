import { existsSync } from "node:fs";
import type { Command } from "commander";
import { printable } from "../core/campaign/fault.ts";
import { check, type Hint, type Judgement, type LimitOptions, parse } from "../core/index.ts";
import { readBytes, TooLargeError } from "./common/files.ts";
import { OUTCOMES, type Outcome, writeReport } from "./common/testlib.ts";
import { extendedOption, report, UsageError } from "./common/usage.ts";
import { describeJudgement } from "./print/verdict.ts";

/** testlib's 2 is taken, so a usage error is a failure of the checker here. */
const CHECKER_FAILED = OUTCOMES["checker-failed"].exitCode;

interface CheckOptions extends LimitOptions {
  json?: boolean;
  appes?: boolean;
}

export function addCheck(program: Command): void {
  program
    .command("check")
    .summary("judge a program's output")
    .description(
      "Judge a program's output. Exits 0 if accepted, 1 for a wrong answer, 2 for a format error or a missing OUTPUT, and 3 for bad input or a wrong ANSWER.",
    )
    .argument("<input>", "the campaign")
    .argument("<output>", 'what the program printed ("-" for standard input)')
    .argument("[answer]", "the answer on record, which is judged too")
    .argument("[report]", "a file to write the verdict to")
    .option("--appes", "write the report as testlib's XML; -appes works too")
    .option("--testset <name>", "passed by testlib's callers; ignored")
    .option("--group <name>", "passed by testlib's callers; ignored")
    .option("--json", "print the judgement as JSON")
    .addOption(extendedOption())
    .exitOverride(({ exitCode }) => process.exit(exitCode && CHECKER_FAILED))
    .action((input, output, answer, reportFile, options) =>
      checkFiles([input, output, answer], reportFile, options).catch((error) => {
        report(error);
        process.exitCode = CHECKER_FAILED;
      }),
    );
}

/** testlib spells its one flag with a single dash, which the parser does not take. */
export function withTestlibFlag(args: string[]): string[] {
  return args[0] === "check" ? args.map((arg) => (/^-appes$/i.test(arg) ? "--appes" : arg)) : args;
}

type Files = [input: string, output: string, answer?: string];

async function checkFiles(
  files: Files,
  reportFile: string | undefined,
  options: CheckOptions,
): Promise<void> {
  if (options.appes && reportFile === undefined) throw new UsageError("-appes needs a REPORT file");
  const record = (outcome: Outcome, message: string): void => {
    if (reportFile !== undefined) writeReport(reportFile, outcome, message, options.appes ?? false);
  };
  const judgement = await judgeFiles(files, options).catch((error: Error) => {
    record("checker-failed", error.message);
    throw error;
  });
  record(judgement.verdict, describeJudgement(judgement));
  console.log(options.json ? JSON.stringify(judgement, null, 2) : describeJudgement(judgement));
  process.exitCode = OUTCOMES[judgement.verdict].exitCode;
}

async function judgeFiles(
  [input, output, answer]: Files,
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
  // To testlib, a program that wrote no file, or far too much, is at fault, and not the checker.
  const rejected = (hint: Hint): Judgement => ({ ...check(campaign, "", options), hint });
  if (output !== "-" && !existsSync(output)) {
    const message = `There is no output: ${printable(output)} does not exist.`;
    return rejected({ code: "no-output", message });
  }
  try {
    return check(campaign, await readBytes(output), options);
  } catch (error) {
    if (!(error instanceof TooLargeError)) throw error;
    return rejected({ code: "extra-output", message: `Print one number: ${error.message}.` });
  }
}
