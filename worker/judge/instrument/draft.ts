import { BUDGETS } from "../budget.ts";
import type { CompiledBuild } from "../cpp/build.ts";
import { ALL_HEADERS, COMMON_HEADER, RARE_NAMES } from "../cpp/headers/standard.ts";
import { errorsIn } from "../cpp/messages/complaints.ts";
import type { Syntax } from "../cpp/syntax/index.ts";
import type { Compiled, CompileJob, ProgramRunner } from "../cpp/toolchain.ts";
import { withoutCulprits } from "./culprits.ts";
import { harnessOf, probedJob, withSteps } from "./harness.ts";
import { hostsOf } from "./hosts.ts";
import { SWITCHBOARD } from "./probes/index.ts";
import type { Switch } from "./switch.ts";
import { type Switchboard, switchboardOf } from "./switchboard.ts";
import { type Piece, weave } from "./weave.ts";

const PREAMBLE = harnessOf(SWITCHBOARD);

/** A program with many switches in it, built once. */
export interface Draft {
  /** Nothing for a switch that the compiler refused. The number 0 switches nothing on. */
  idOf: (one: Switch) => number | undefined;
  run: Switchboard;
}

export type DraftKind = NonNullable<CompileJob["draft"]>;

/** Gives a draft that holds these switches, or nothing if the compiler takes none. */
export type Drafter = (switches: Switch[], kind: DraftKind) => Promise<Draft | undefined>;

const keyOf = ({ changes }: Switch): string =>
  JSON.stringify(changes.map(({ start, end, text }) => [start, end, text]));

/** The last draft serves again, if it was asked for all the same switches. */
export function drafterOf(build: CompiledBuild, syntax: Syntax): Drafter {
  let last: { kind: DraftKind; ids: Map<string, number>; draft?: Draft } | undefined;
  return async (switches, kind) => {
    if (last?.kind === kind && switches.every((one) => last?.ids.has(keyOf(one))))
      return last.draft;
    const ids = new Map(switches.map((one, index) => [keyOf(one), index + 1]));
    const held = new Map(switches.map((one, index) => [index + 1, one]));
    const run = await compileDropping(build, syntax, held, kind);
    const idOf = (one: Switch): number | undefined => {
      const id = ids.get(keyOf(one));
      return id && held.has(id) ? id : undefined;
    };
    const jobs = build.made.toolchain.jobs ?? 1;
    last = { kind, ids, draft: run && { idOf, run: switchboardOf(run, jobs, kind === "checked") } };
    return last.draft;
  };
}

/** Switches that do not compile would take the rest with them, so they are dropped for another try. */
async function compileDropping(
  build: CompiledBuild,
  syntax: Syntax,
  switches: Map<number, Switch>,
  draft: DraftKind,
): Promise<ProgramRunner | undefined> {
  const flags: string[] = [];
  // Where the headers are not precompiled, parsing them is most of a compile.
  let isLight = !RARE_NAMES.test(syntax.text);
  const compile = async (some: [number, Switch][]): Promise<Compiled & { pieces: Piece[] }> => {
    const pieces = weave(syntax, new Map(some));
    const woven = withSteps(pieces.map(({ text }) => text).join("\n")).replace(
      /^ *# *pragma +GCC +optimize.*/gm,
      "",
    );
    const job = probedJob(build, PREAMBLE, woven);
    const compiled = await build.made.toolchain.compile({
      ...job,
      text: isLight ? job.text.replace(ALL_HEADERS, COMMON_HEADER) : job.text,
      flags: [...job.flags, ...flags],
      draft,
    });
    return { ...compiled, pieces };
  };

  for (let compiles = 0; compiles < BUDGETS.draftTries && switches.size > 0; compiles++) {
    const { run, messages, pieces } = await compile([...switches]);
    if (run) return run;
    const errors = errorsIn(messages);
    if (!errors.some(({ places }) => places[0])) {
      const passed = await withoutCulprits(
        [...switches],
        async (some) => (await compile(some)).run,
      );
      for (const entry of [...switches.keys()])
        if (!passed?.kept.some(([id]) => id === entry)) switches.delete(entry);
      return passed?.result;
    }

    const byLine = [{ text: PREAMBLE, owners: [] }, ...pieces].flatMap((piece): Piece[] =>
      piece.text.split("\n").map(() => piece),
    );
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
    const isBaffled = !lacksHeader && (dropped.size === 0 || compiles >= BUDGETS.draftTries - 2);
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
