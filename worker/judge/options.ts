import type { JudgeOptions } from "./assess/runner.ts";
import type { ParserFiles } from "./cpp/syntax/index.ts";
import type { fixWords } from "./wording/index.ts";

export interface FixProgress {
  stage: keyof typeof fixWords.stages;
  done?: number;
  total?: number;
}

/** For a look inside a program. The limits are those that it was judged under. */
export interface FixOptions
  extends Pick<JudgeOptions, "subtask" | "timeout" | "slowness" | "signal"> {
  /** Seconds for the whole of it. */
  budget?: number;
  /** Where tree-sitter's runtime and C++ grammar are, if not beside the library. A function is asked once they are needed. */
  parserFiles?: ParserFiles | (() => Promise<ParserFiles>);
  onProgress?: (progress: FixProgress) => void;
}
