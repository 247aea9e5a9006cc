// Judges the programs of a class, one at a time.
import { realpathSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { harmInProgram } from "../../judge/host.ts";
import { build, type Examinee, MachineError, type Report } from "../../judge/index.ts";
import { examineProgram, type ProgramOptions, withMessages } from "../common/judging.ts";
import { type BytePath, reachable } from "../common/names.ts";
import { UsageError } from "../common/usage.ts";
import { shellWords } from "../print/shell.ts";
import { endGroups } from "../toolchain/group.ts";
import { makeWantedHeaders } from "../toolchain/precompiled.ts";
import { prepare } from "../toolchain/program.ts";
import { hasSandbox, type Sandbox } from "../toolchain/sandbox.ts";
import { filesIn, orElse, remove, scratchFolders } from "../toolchain/scratch.ts";
import { HEADER } from "./candidates.ts";
import type { Submission } from "./roll.ts";
import type { Entry } from "./rows.ts";
import { originalsOf } from "./twins.ts";

/** A submission that is built, or why it cannot be judged. */
type Ready = { file: string; examinee: Examinee } | { error: string };
type Result = Report | { error: string };

function reasonFor(error: unknown): { error: string } {
  const isExplained = error instanceof UsageError || error instanceof MachineError;
  const said = isExplained ? error.message : `our judge failed on it, with ${error}`;
  return { error: said.split("\n")[0] };
}

/** A program may read its own hand-in. One that lies loose among the others gets only the headers beside it. */
function sandboxFor({ path, handIn }: Submission, file: string): Sandbox {
  const whole = resolve(reachable(handIn));
  const hidden = dirname(whole);
  const isLoose = path === handIn;
  if (!isLoose && resolve(file).startsWith(whole)) return { hidden, readable: [whole] };
  // The sandbox would follow a link, so only those are given that stay in their folder.
  const home = dirname(realpathSync.native(file, "latin1"));
  const beside = filesIn(dirname(resolve(file))).filter(
    (other) =>
      (!isLoose || HEADER.test(other)) &&
      orElse("", () => dirname(realpathSync.native(other, "latin1"))) === home,
  );
  return { hidden, readable: [resolve(file), ...beside] };
}

async function readied(submission: Submission, megabytes: number): Promise<Ready> {
  if (submission.reason) return { error: submission.reason };
  try {
    const file = reachable(submission.path);
    const sandbox = hasSandbox() ? sandboxFor(submission, file) : undefined;
    const program = await prepare([file], megabytes, { isSource: true, sandbox });
    const harm = !sandbox && typeof program !== "function" && (await harmInProgram(program));
    if (harm)
      return {
        error: `it uses ${harm}, and there is no sandbox here; if you trust it, run: election judge ${shellWords([file])}`,
      };
    const examinee =
      "toolchain" in program ? await build(program.source, program.toolchain, program) : program;
    return { file, examinee };
  } catch (error) {
    return reasonFor(error);
  }
}

/** The next program is built once this one has its score, when a core is mostly idle and no score depends on it. */
async function* resultsOf(
  submissions: Submission[],
  options: ProgramOptions,
): AsyncGenerator<Result> {
  let next: Promise<Ready> | undefined;
  for (const [index, submission] of submissions.entries()) {
    const ready = await (next ?? readied(submission, options.memory));
    const [coming, spent] = [submissions[index + 1], scratchFolders()];
    next = undefined;
    const onReport = (): void => {
      next ??= coming && readied(coming, options.memory);
    };
    yield "error" in ready
      ? ready
      : await examineProgram([ready.file], { ...options, onReport }, ready.examinee).catch(
          reasonFor,
        );
    await next;
    endGroups();
    for (const folder of spent) remove(folder);
    if (coming) await makeWantedHeaders(Infinity);
  }
}

/** An entry for each submission, in order, as soon as it is known. */
export async function* entriesOf(
  submissions: Submission[],
  nameOf: (path: BytePath) => string,
  options: ProgramOptions,
): AsyncGenerator<Entry> {
  const originals = originalsOf(submissions);
  const coming = resultsOf([...new Set(originals)], options);
  const known = new Map<Submission, Result>();
  for (const [index, { path, handIn }] of submissions.entries()) {
    const original = originals[index];
    const isTwin = known.has(original);
    if (!isTwin) known.set(original, (await coming.next()).value);
    const result = known.get(original) as Result;
    const [file, first] = [path, original.path].map(nameOf);
    // A student's report must not name a classmate's file.
    const own =
      isTwin && "score" in result
        ? withMessages(result, (text) =>
            text
              .replaceAll(dirname(first), () => dirname(file))
              .replaceAll(basename(first), () => basename(file)),
          )
        : result;
    yield { file, student: basename(nameOf(handIn)), ...(isTwin && { sameAs: first }), ...own };
  }
}
