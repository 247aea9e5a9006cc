// One program's edits, in the order in which they are worth a compile.

import type { Campaign } from "../../core/campaign/schema.ts";
import { write } from "../../core/campaign/write.ts";
import { deadCodeIn, isLoop, readSyntax } from "../cpp/syntax/index.ts";
import { spliced } from "../cpp/text.ts";
import { type CompiledBuild, draftOf } from "../instrument/draft.ts";
import { DEFAULT_SECONDS } from "../run.ts";
import { type Edit, GRADES, type Program } from "./edit.ts";
import type { Ledger } from "./fates.ts";
import type { FixOptions } from "./options.ts";
import { isOnlySlow, type Routes } from "./route.ts";
import { isSmall, type Sifter, sifterOf, siftingCases } from "./sift.ts";

/** Edits are sifted so many at a time, so that a likely one does not wait for all the rest. */
const WAVE = 120;

export interface Round
  extends Pick<FixOptions, "subtask" | "timeout" | "parserFiles" | "signal" | "onProgress"> {
  build: CompiledBuild;
  program: Program;
  routes: Routes;
  /** The cases that the program, or an edit of it, has failed. It grows as the round goes on. */
  known: Campaign[];
  note: Ledger;
}

/** Ends with a way to find the edits that show progress, as a first of two slips would. */
export async function* candidatesOf(round: Round): AsyncGenerator<Edit, () => Promise<Edit[]>> {
  const { build, program, routes, known, note, signal, onProgress } = round;
  yield* routes.pointed;

  const usual = siftingCases(round.subtask);
  const isSlow = isOnlySlow(program);
  const casesNow = (): Campaign[] => [
    ...known.filter(isSmall),
    ...usual,
    ...known.filter((one) => !isSlow && !isSmall(one)),
  ];
  const blind = [...routes.blind];
  const slowing: Edit[] = [];
  let findLeads = async (): Promise<Edit[]> => [];
  for (const kind of routes.drafted[0] ? (["checked", "plain"] as const) : []) {
    const draft = await draftOf(build, program, routes.drafted, { draft: kind, signal });
    for (const edit of routes.drafted)
      if (!draft?.idOf(edit)) note(edit, "uncompiled", "the draft does not compile with it");
    if (!draft) break;
    const edits = routes.drafted.filter(draft.idOf);
    const sifter = sifterOf(draft, note);
    if (!isSlow)
      findLeads = () =>
        sifter.advancing(
          edits.filter(({ grade }) => grade !== "remote"),
          casesNow(),
        );

    // Without a failure that the draft itself shows, an edit that does nothing would pass.
    const wasQuick = await sifter.isQuick();
    const isShown = isSlow
      ? !wasQuick
      : await someCase(casesNow(), async (one) => !(await sifter.baseline(one)).passes);
    let done = 0;
    for (const wave of isShown ? wavesOf(edits, program) : []) {
      onProgress?.({ stage: "sifting", done, total: edits.length });
      done += wave.length;
      while (blind[0] && GRADES.indexOf(blind[0].grade) < GRADES.indexOf(wave[0].grade))
        yield blind.shift() as Edit;
      const found = await tidiest(await sifter.passing(wave, casesNow()), round);
      const passing = [...(await sifter.passing(removalsIn(found, edits), casesNow())), ...found];
      const quick = isSlow || wasQuick ? await sifter.quick(passing) : passing;
      for (const edit of passing) {
        // Switching a memo off mends any slip in it on small cases, and such a proof takes long to fail.
        if (!quick.includes(edit) && !isSlow) slowing.push(edit);
        else if (!quick.includes(edit)) note(edit, "refuted", "the program stays slow");
        else if ((await sifter.passing([edit], known.slice(1)))[0]) yield edit;
      }
    }
    if (!(await failsOnlyChecks(sifter, casesNow(), round))) break;
  }
  yield* blind;
  yield* slowing.slice(0, 1);
  return findLeads;
}

async function someCase(
  cases: Campaign[],
  holdsFor: (campaign: Campaign) => Promise<boolean>,
): Promise<boolean> {
  for (const campaign of cases) if (await holdsFor(campaign)) return true;
  return false;
}

/** By their grades; but first those that touch a loop that never ends. */
function wavesOf(edits: Edit[], { bottleneck, sites }: Program): Edit[][] {
  const loop = sites.find(
    (node) => bottleneck?.kind === "endless" && isLoop(node) && node.line === bottleneck.line,
  );
  const isNear = ({ changes }: Edit): boolean =>
    !!loop && changes.some(({ start, end }) => start <= loop.end && loop.start <= end);
  const tiers = [true, false].flatMap((near) =>
    GRADES.map((grade) => edits.filter((edit) => edit.grade === grade && isNear(edit) === near)),
  );
  return tiers.flatMap((tier) =>
    Array.from({ length: Math.ceil(tier.length / WAVE) }, (_, index) =>
      tier.slice(index * WAVE, (index + 1) * WAVE),
    ),
  );
}

/** A statement that can go altogether has only been moved to where it does no harm. */
function removalsIn(found: Edit[], edits: Edit[]): Edit[] {
  const moved = found.filter(({ editor, kind }) => editor === "move" && kind === "placement");
  return edits.filter(
    ({ editor, changes: [only, other] }) =>
      editor === "extraStatement" &&
      !other &&
      moved.some(({ changes: [from] }) => from.start === only.start && from.end === only.end),
  );
}

/** Those that leave least dead code first. One that makes some is an accident, and no slip undone. */
async function tidiest(edits: Edit[], { program, note, parserFiles }: Round): Promise<Edit[]> {
  const before = edits[0] ? deadCodeIn(program) : [];
  const left = new Map<Edit, number>();
  for (const edit of edits) {
    const dead = deadCodeIn(await readSyntax(spliced(program.text, edit.changes), parserFiles));
    // What only served a statement that does not belong goes dead with it.
    const made = edit.kind !== "extra-statement" && dead.find((piece) => !before.includes(piece));
    if (made) note(edit, "withheld", `then ${made}`);
    else left.set(edit, dead.length);
  }
  return [...left].sort(([, x], [, y]) => x - y).map(([edit]) => edit);
}

/** Some right programs step outside an array and get away with it, which a checked draft does not. */
async function failsOnlyChecks(
  { baseline }: Sifter,
  cases: Campaign[],
  round: Round,
): Promise<boolean> {
  const { build, program, timeout = DEFAULT_SECONDS, signal } = round;
  if (program.finding?.verdict === "time-out") return false;
  for (const campaign of cases.slice(0, 8)) {
    if ((await baseline(campaign)).isCut)
      return !(await build.run?.(write(campaign), { seconds: timeout, signal }))?.mishap;
  }
  return false;
}
