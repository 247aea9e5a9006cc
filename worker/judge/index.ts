export { adviceOn } from "./advice/advise.ts";
export type { JudgeOptions, Progress } from "./assess/runner.ts";
export { type Build, type BuildOptions, build } from "./cpp/build.ts";
export {
  type Compiled,
  type CompileJob,
  type ProgramRunner,
  type Toolchain,
  ToolchainError,
} from "./cpp/toolchain.ts";
export { type Examinee, type ExamineOptions, examine } from "./examine.ts";
export type { Search } from "./mend/mend.ts";
export type { FixOptions, FixProgress } from "./options.ts";
export type {
  Advice,
  Bill,
  BillItem,
  Bottleneck,
  Cause,
  CheckpointResult,
  Diagnostic,
  Finding,
  Fix,
  Lesson,
  Note,
  Remark,
  Report,
  SampleResult,
  SubtaskResult,
  Verdict,
  Work,
} from "./report.ts";
export {
  type Crash,
  MAX_OUTPUT_BYTES,
  MachineError,
  type Mishap,
  type Run,
  type Runner,
} from "./run.ts";
export { findFix, findLines, judge, judgeBuild, type LineOptions } from "./stages.ts";
