// Judges the programs of a class, one at a time.
import { basename, dirname } from "node:path";
import { build, type Examinee, MachineError } from "../../judge/index.ts";
import { errorsIn } from "../../judge/view.ts";
import { examineProgram, type ProgramOptions } from "../common/judging.ts";
import { reachable, shownName } from "../common/names.ts";
import { UsageError } from "../common/usage.ts";
import { endGroups } from "../toolchain/group.ts";
import { builderOf } from "../toolchain/languages.ts";
import { makeWantedHeaders } from "../toolchain/precompiled.ts";
import { prepare } from "../toolchain/program.ts";
import { remove, scratchFolders } from "../toolchain/scratch.ts";
import type { Entry } from "./rows.ts";
import type { Submission } from "./submissions.ts";

const ONE_FILE =
  "its program is spread over several files, and a contest takes a program as one file";

/** A submission that is built, or why it cannot be judged. */
type Ready = { file: string; examinee: Examinee } | { error: string };

function reasonFor(error: unknown): { error: string } {
  const isExplained = error instanceof UsageError || error instanceof MachineError;
  const said = isExplained ? error.message : `our judge failed on it, with ${error}`;
  return { error: said.split("\n")[0] };
}

async function readied({ path, reason }: Submission, megabytes: number): Promise<Ready> {
  if (reason || !builderOf(path))
    return { error: reason ?? "it is not a C, C++, Python or JavaScript file" };
  try {
    const file = reachable(path);
    const program = await prepare([file], megabytes, true);
    const examinee =
      "toolchain" in program ? await build(program.source, program.toolchain, program) : program;
    return { file, examinee };
  } catch (error) {
    return reasonFor(error);
  }
}

/** The next program is built once this one has its score, when a core is mostly idle and no score depends on it. */
async function* judged(submissions: Submission[], options: ProgramOptions): AsyncGenerator<Entry> {
  let next: Promise<Ready> | undefined;
  for (const [index, submission] of submissions.entries()) {
    const ready = await (next ?? readied(submission, options.memory));
    const [coming, spent] = [submissions[index + 1], scratchFolders()];
    next = undefined;
    const onReport = (): void => {
      next ??= coming && readied(coming, options.memory);
    };
    const result =
      "error" in ready
        ? ready
        : await examineProgram([ready.file], { ...options, onReport }, ready.examinee).catch(
            reasonFor,
          );
    yield { file: shownName(submission.path), ...result };
    await next;
    endGroups();
    for (const folder of spent) remove(folder);
    if (coming) await makeWantedHeaders(Infinity);
  }
}

/** What the linker missed, if the file itself compiled. */
function lackOf(entry: Entry): "no-main" | "undefined" | undefined {
  const errors =
    "finding" in entry && entry.finding?.verdict === "compile-error" && entry.finding.errors;
  const kind = errorsIn(errors || "")[0]?.kind;
  return kind === "no-main" || kind === "undefined" ? kind : undefined;
}

/** An entry for each submission, but the files of a folder that are each only a part of a program get one together. */
export async function* entriesOf(
  submissions: Submission[],
  options: ProgramOptions,
): AsyncGenerator<Entry> {
  const folders = submissions.map(({ path }) => dirname(path));
  let parts: Entry[] = [];
  let done = 0;
  for await (const entry of judged(submissions, options)) {
    if (lackOf(entry)) parts.push(entry);
    else yield entry;
    done++;
    if (folders[done] === folders[done - 1]) continue;
    if (new Set(parts.map(lackOf)).size < 2) yield* parts;
    else {
      const files = parts.map(({ file }) => basename(file)).join(", ");
      yield { file: dirname(parts[0].file), error: `${ONE_FILE} (${files})` };
    }
    parts = [];
  }
}
