import { type Build, jobOf } from "../../source/build.ts";
import { COMMON_HEADER, RARE_NAMES } from "../../source/headers/index.ts";
import { errorsIn } from "../../source/messages/complaints.ts";
import type { CompileJob, ProgramRunner } from "../../source/toolchain.ts";
import type { Edit } from "../edit.ts";
import type { Program } from "../syntax/program.ts";
import { weave, wrapsStatement } from "./weave.ts";

const MOST_COMPILES = 6;

/** A program with all its edits in it, built once. */
export interface Draft {
  run: ProgramRunner;
  /** Those that compiled, by their numbers. */
  edits: Map<number, Edit>;
  isChecked: boolean;
}

/** Edits that do not compile would take the rest with them, so they are dropped for another try. */
export async function buildDraft(
  program: Program,
  candidates: Edit[],
  { toolchain, recipe }: NonNullable<Build["made"]>,
  { draft, signal }: Pick<CompileJob, "draft" | "signal">,
): Promise<Draft | undefined> {
  const edits = new Map(candidates.map((edit, index) => [index + 1, edit]));
  const flags = ["-w"];
  // Parsing the headers is most of a compile.
  let isLight = !RARE_NAMES.test(program.text);
  for (let compiles = 0; compiles < MOST_COMPILES && edits.size > 0; compiles++) {
    const woven = weave(program, edits);
    const text = woven.text.replace(/^ *# *pragma +GCC +optimize.*/gm, "");
    const job = jobOf(isLight ? text.replace("bits/stdc++.h", COMMON_HEADER) : text, recipe, "c++");
    const { run, messages } = await toolchain.compile({
      ...job,
      flags: [...job.flags, ...flags],
      draft,
      signal,
    });
    if (run) return { run, edits, isChecked: draft === "checked" };

    const suspects = errorsIn(messages).map(
      ({ places }) =>
        places
          .map(({ line }) => woven.ownersOf(line))
          .filter((ids) => ids.length > 0)
          .sort((x, y) => x.length - y.length)[0] ?? [],
    );
    const lacksHeader =
      isLight && (suspects.length === 0 || suspects.some((ids) => ids.length !== 1));
    const blamed = suspects.filter((ids) => !lacksHeader || ids.length === 1);
    const dropped = new Set(blamed.flat());
    // An error inside a template is told once, however many edits cause it.
    const kinds = blamed.map(([id, other]) => compiles >= 2 && !other && edits.get(id)?.kind);
    // A statement that is wrapped can break others, which then take the blame.
    const isBaffled = !lacksHeader && (dropped.size === 0 || compiles >= 3);
    const { size } = edits;
    for (const [id, edit] of edits) {
      if (
        dropped.has(id) ||
        kinds.includes(edit.kind) ||
        (isBaffled && wrapsStatement(edit, program))
      )
        edits.delete(id);
    }
    if (!lacksHeader && edits.size === size) return undefined;
    isLight &&= !lacksHeader;
    if (errorsIn(messages).some(({ kind }) => kind === "too-many-errors"))
      flags.push("-ferror-limit=0");
  }
  return undefined;
}
