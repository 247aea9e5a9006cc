import type { Source } from "../core/campaign/reader/decode.ts";
import { advised } from "./advice/advise.ts";
import { assess } from "./assess/build.ts";
import { assessRunner, type JudgeOptions, type Progress, validLimits } from "./assess/runner.ts";
import { type Build, type BuildOptions, build } from "./cpp/build.ts";
import type { Toolchain } from "./cpp/toolchain.ts";
import { type InsideOptions, lookInside } from "./inside.ts";
import type { FixProgress } from "./options.ts";
import type { Report } from "./report.ts";
import type { Runner } from "./run.ts";
import { solvingDuring } from "./score/answers.ts";

/** A source and its compiler; a program that is built already; or only a way to run one. */
export type Examinee =
  ({ source: Source; toolchain: Toolchain } & Pick<BuildOptions, "language">) | Build | Runner;

export interface ExamineOptions
  extends Omit<JudgeOptions, "onProgress">,
    Omit<InsideOptions, "onProgress"> {
  onProgress?: (progress: Progress | FixProgress) => void;
  onBuild?: (build: Build) => void;
}

/** Takes a program through every stage, and tells of each report as it grows. */
export async function examine(program: Examinee, options: ExamineOptions = {}): Promise<Report> {
  validLimits(options);
  const { signal, onBuild, onReport } = options;
  const tell = async (evidence: Report): Promise<Report> => {
    const report = advised(evidence);
    await onReport?.(report);
    signal?.throwIfAborted();
    return report;
  };
  if (typeof program === "function") return tell(await assessRunner(program, options));

  const built =
    "toolchain" in program
      ? await solvingDuring(
          build(program.source, program.toolchain, { language: program.language, signal }),
          options.subtask,
        )
      : program;
  onBuild?.(built);
  const jobs = options.jobs ?? built.made?.toolchain.jobs;
  const assessed = await tell(await assess(built, { ...options, jobs }));
  return advised(await lookInside(built, assessed, { ...options, onReport: tell }));
}
