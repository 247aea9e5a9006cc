import { decode } from "../../core/campaign/reader/decode.ts";
import type { CompileJob } from "../cpp/toolchain.ts";
import type { Run } from "../run.ts";
import { fixWords } from "../wording/index.ts";
import { probedJob, type Word, wordsIn } from "./harness.ts";
import { Obstacle, type Specimen } from "./specimen.ts";

export type Listener = (input: string, seconds: number) => Promise<Run & { words: Word[] }>;

/** Builds a probe's text as the program was built, and gives what it says on an input. */
export async function listenerTo(
  { build }: Specimen,
  harness: string,
  text: string,
  options: Pick<CompileJob, "isSampled" | "draft"> = {},
): Promise<Listener> {
  const job = { ...probedJob(build, harness, text), ...options };
  const { run } = await build.made.toolchain.compile(job);
  if (!run) throw new Obstacle(fixWords.unreadable);
  return async (input, seconds) => {
    const ran = await run(input, { seconds });
    return { ...ran, words: wordsIn(decode(ran.output)).words };
  };
}
