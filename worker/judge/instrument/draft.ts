import { type Build, jobOf } from "../cpp/build.ts";
import { COMMON_HEADER, RARE_NAMES } from "../cpp/headers/standard.ts";
import { errorsIn } from "../cpp/messages/complaints.ts";
import type { Syntax } from "../cpp/syntax/index.ts";
import type { CompileJob, ProgramRunner } from "../cpp/toolchain.ts";
import { withSteps } from "./harness.ts";
import { hostsOf } from "./hosts.ts";
import type { Switch } from "./switch.ts";
import { SWITCHBOARD, type Switchboard, switchboardOf } from "./switchboard.ts";
import { type Piece, weave } from "./weave.ts";

const MOST_COMPILES = 5;

/** A build that a compiler made, and so can make again with a probe in it. */
export type CompiledBuild = Build & Required<Pick<Build, "made">>;

/** A program with many switches in it, built once. */
export interface Draft {
  /** Nothing for a switch that the compiler refused. The number 0 switches nothing on. */
  idOf: (one: Switch) => number | undefined;
  run: Switchboard;
}

export interface DraftOptions extends Pick<CompileJob, "signal"> {
  draft: NonNullable<CompileJob["draft"]>;
}

const keyOf = ({ changes }: Switch): string =>
  JSON.stringify(changes.map(({ start, end, text }) => [start, end, text]));

const built = new WeakMap<
  Build,
  { asked: Set<string>; draft: string; ids: Map<string, number>; run: ProgramRunner }
>();

/** A draft that holds these switches. The last one of this build serves again if it was asked for them all. */
export async function draftOf(
  build: CompiledBuild,
  syntax: Syntax,
  switches: Switch[],
  options: DraftOptions,
): Promise<Draft | undefined> {
  const keys = switches.map(keyOf);
  let known = built.get(build);
  if (known?.draft !== options.draft || !keys.every((key) => known?.asked.has(key))) {
    const numbered = new Map(switches.map((one, index) => [index + 1, one]));
    const run = await compileDropping(build, syntax, numbered, options);
    if (!run) return undefined;
    known = {
      asked: new Set(keys),
      draft: options.draft,
      ids: new Map([...numbered.keys()].map((id) => [keys[id - 1], id])),
      run,
    };
    built.set(build, known);
  }
  const { ids, run } = known;
  return {
    idOf: (one) => ids.get(keyOf(one)),
    run: switchboardOf(run, build.made.toolchain.jobs ?? 1, options.signal),
  };
}

/** Switches that do not compile would take the rest with them, so they are dropped for another try. */
async function compileDropping(
  { made: { toolchain, recipe } }: CompiledBuild,
  syntax: Syntax,
  switches: Map<number, Switch>,
  options: DraftOptions,
): Promise<ProgramRunner | undefined> {
  const flags = ["-w"];
  // Parsing the headers is most of a compile.
  let isLight = !RARE_NAMES.test(syntax.text);
  for (let compiles = 0; compiles < MOST_COMPILES && switches.size > 0; compiles++) {
    const pieces = weave(syntax, switches);
    const woven = withSteps(pieces.map(({ text }) => text).join("\n")).replace(
      /^ *# *pragma +GCC +optimize.*/gm,
      "",
    );
    const job = jobOf(
      `${SWITCHBOARD}\n${isLight ? woven.replace("bits/stdc++.h", COMMON_HEADER) : woven}`,
      recipe,
      "c++",
    );
    const { run, messages } = await toolchain.compile({
      ...job,
      flags: [...job.flags, ...flags],
      ...options,
    });
    if (run) return run;

    const byLine = [{ text: SWITCHBOARD, owners: [] }, ...pieces].flatMap((piece): Piece[] =>
      piece.text.split("\n").map(() => piece),
    );
    const errors = errorsIn(messages);
    const blamed = errors.map(({ places }) => {
      const named = places.map(({ line }) => byLine[line - 1]);
      return named.find((piece) => piece?.isVariant) ?? named.find((piece) => piece?.owners[0]);
    });
    if (errors.some(({ kind }) => kind === "too-many-errors")) flags.push("-ferror-limit=0");
    const lacksHeader: boolean =
      isLight && !(blamed[0] && blamed.every((piece) => piece?.isVariant));
    const dropped = new Set(
      blamed.flatMap((piece) => (piece?.isVariant || !lacksHeader ? (piece?.owners ?? []) : [])),
    );
    // A statement that is wrapped can break others, which then take the blame.
    const isBaffled = !lacksHeader && (dropped.size === 0 || compiles >= MOST_COMPILES - 2);
    const { size } = switches;
    for (const [id, one] of switches) {
      if (
        dropped.has(id) ||
        (isBaffled && hostsOf(one, syntax).some((host) => host?.role === "statement"))
      )
        switches.delete(id);
    }
    if (!lacksHeader && switches.size === size) return undefined;
    isLight &&= !lacksHeader;
  }
  return undefined;
}
