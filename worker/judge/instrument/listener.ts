import { decodeOutput } from "../../core/check/numeral.ts";
import { jobOf } from "../cpp/build.ts";
import type { CompileJob } from "../cpp/toolchain.ts";
import type { Run } from "../run.ts";
import { fixWords } from "../wording/index.ts";
import { type Word, wordsIn } from "./harness.ts";
import { Obstacle, type Specimen } from "./specimen.ts";

export type Listener = (input: string, seconds: number) => Promise<Run & { words: Word[] }>;

/** Builds a probe's text as the program was built, and gives what it says on an input. */
export async function listenerTo(
  { build }: Specimen,
  text: string,
  options: Pick<CompileJob, "isSampled" | "draft"> = {},
): Promise<Listener> {
  const job = jobOf(text, build.made.recipe, "c++");
  const { run } = await build.made.toolchain.compile({
    ...job,
    flags: [...job.flags, "-w"],
    ...options,
  });
  if (!run) throw new Obstacle(fixWords.unreadable);
  return async (input, seconds) => {
    const ran = await run(input, { seconds });
    return { ...ran, words: wordsIn(decodeOutput(ran.output)).words };
  };
}
