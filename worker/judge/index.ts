export { type JudgeOptions, judge, type Progress } from "./assess/judge.ts";
export { judgeBuild } from "./assess/judge-build.ts";
export { type Build, type BuildOptions, build } from "./cpp/build.ts";
export {
  type Compiled,
  type CompileJob,
  type ProgramRunner,
  type Toolchain,
  ToolchainError,
} from "./cpp/toolchain.ts";
export { findLines, type LineOptions } from "./locate/locate.ts";
export { findFix, type Search } from "./mend/mend.ts";
export type { FixOptions, FixProgress } from "./mend/options.ts";
export type {
  Bill,
  BillItem,
  Bottleneck,
  Diagnostic,
  Finding,
  Fix,
  Note,
  Remark,
  Report,
  SubtaskResult,
  Verdict,
} from "./report.ts";
export type { Mishap, Run, Runner } from "./run.ts";
