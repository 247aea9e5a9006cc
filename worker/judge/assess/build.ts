import { EXAMPLES } from "../../core/campaign/examples.ts";
import { REOPENS } from "../cpp/adaptations.ts";
import type { Build } from "../cpp/build.ts";
import { diagnose, explainsError } from "../cpp/diagnostics/diagnose.ts";
import { errorsIn, tellingErrors } from "../cpp/messages/complaints.ts";
import { scriptLineIn } from "../cpp/messages/kinds.ts";
import { NEXT_STANDARD } from "../cpp/remedies.ts";
import { includesIn, tokensOf } from "../cpp/tokens.ts";
import { bottleneckOf } from "../explain/growth/bottleneck.ts";
import { type Cause, type Note, type Report, unbuiltReport } from "../report.ts";
import { DEFAULT_SECONDS, type Runner } from "../run.ts";
import { attempt, hasFailed } from "../score/attempt.ts";
import { bottleneckWords, judgeWords } from "../wording/index.ts";
import { assessRunner, type JudgeOptions } from "./runner.ts";

const REOPENING = new RegExp(`${REOPENS}(\\d+)\r?\n`, "g");

/** Judges a program whose source is known, and so can also point into it. */
export async function assess(build: Build, options: JudgeOptions): Promise<Report> {
  const reopened = new Set<number>();
  const run = build.run && watching(build.run, (line) => reopened.add(line));
  const report = run ? await assessRunner(run, options) : unbuilt(build, options.subtask);
  const { finding } = report;
  if (run && finding && !finding.cause && report.score === 0) {
    finding.cause = await testCountCause(run, options);
    if (finding.cause) {
      // The program has read another input than the one that these speak of.
      [finding.common, finding.plan, report.bill, report.bottleneck] = [[], null, null, null];
    }
  }
  if (finding?.crash?.kind === "exception" && !build.made)
    finding.line = scriptLineIn(finding.errors);
  const diagnostics = diagnose(build, finding, [...reopened]);
  // The other errors would only bury the one that has been explained.
  if (finding && explainsError(diagnostics)) finding.errors = tellingErrors(build.messages, 1);
  return {
    ...report,
    notes: [...report.notes, ...notesOn(build), ...pythonNotes(build, report)],
    diagnostics,
  };
}

/** Takes what our adaptation of freopen says out of standard error. */
export function watching(run: Runner, onReopen: (line: number) => void = () => {}): Runner {
  return async (input, limits) => {
    const ran = await run(input, limits);
    const lines = [...(ran.errors ?? "").matchAll(REOPENING)].map(([, line]) => Number(line));
    lines.forEach(onReopen);
    const usesNamedFiles = ran.usesNamedFiles || lines.length > 0;
    return { ...ran, errors: ran.errors?.replace(REOPENING, ""), usesNamedFiles };
  };
}

function unbuilt({ isTooLarge, messages, made }: Build, subtask?: number): Report {
  if (isTooLarge) {
    const bottleneck = bottleneckOf("memory", { what: bottleneckWords.tooLarge(false) });
    return { ...unbuiltReport("memory", "", subtask), bottleneck };
  }
  return unbuiltReport("compile-error", made ? tellingErrors(messages) : messages, subtask);
}

/** Proven if the samples pass once they start with a number of tests. */
async function testCountCause(run: Runner, options: JudgeOptions): Promise<Cause | null> {
  const limits = { seconds: options.timeout ?? DEFAULT_SECONDS, signal: options.signal };
  for (const { campaign } of EXAMPLES.slice(0, 4)) {
    const counted: Runner = (input) => run(`1\n${input}`, limits);
    if (hasFailed(await attempt(counted, campaign, limits))) return null;
  }
  return { code: "test-count", message: judgeWords.causes.testCount };
}

function notesOn({ source: { text }, made, run, messages }: Build): Note[] {
  if (!made) return [];
  const usesAtCoder =
    includesIn(tokensOf(text), text).some(({ name }) => name.startsWith("atcoder/")) &&
    !/__has_include *\( *["<]atcoder/.test(text);
  const mayBeTooNew = !run && made.recipe.isOldCompiler && errorsIn(messages)[0]?.kind !== "stray";
  const notes: [isDue: unknown, Note][] = [
    [usesAtCoder, { code: "atcoder-library", message: judgeWords.atcoderLibrary }],
    [
      made.recipe.standard === NEXT_STANDARD,
      { code: "newer-standard", message: judgeWords.newerStandard },
    ],
    [mayBeTooNew, { code: "old-compiler", message: judgeWords.oldCompiler }],
  ];
  return notes.filter(([isDue]) => isDue).map(([, note]) => note);
}

function pythonNotes({ language, compiler = "", source }: Build, { bottleneck }: Report): Note[] {
  const isPlain =
    language === "python" && !/pypy/i.test(compiler) && !/\b(?:numpy|numba)\b/.test(source.text);
  return isPlain && bottleneck?.kind === "time"
    ? [{ code: "plain-python", message: judgeWords.plainPython }]
    : [];
}
