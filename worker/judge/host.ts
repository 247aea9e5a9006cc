// For those who give the judge a toolchain, or run a program for it.
export { watching } from "./assess/build.ts";
export { type Build, firstRecipe, jobOf } from "./cpp/build.ts";
export { harmInProgram } from "./cpp/harm.ts";
export { errorsIn } from "./cpp/messages/complaints.ts";
export { decodeWords, readSource } from "./cpp/source.ts";
export { isCode, isLive, partnerOf, tokensOf } from "./cpp/tokens.ts";
export {
  type Compiled,
  type CompileJob,
  MAIN_FILE,
  type ProgramRunner,
  SlowCompile,
  type Toolchain,
} from "./cpp/toolchain.ts";
export { endOf } from "./explain/detail.ts";
export { sampleText } from "./instrument/sampler.ts";
export { statesOf } from "./report.ts";
export { DEFAULT_MEGABYTES, DEFAULT_SECONDS, MAX_OUTPUT_BYTES, type Mishap } from "./run.ts";
export { allowingForLoad, measurePace } from "./score/pace.ts";
export { CLEARLY_OVER, trialOf } from "./score/trial.ts";
