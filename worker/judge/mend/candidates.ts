// One program's edits, in the order in which they are worth a proof.

import { parse } from "../../core/campaign/reader/parse.ts";
import type { Campaign } from "../../core/campaign/schema.ts";
import { write } from "../../core/campaign/write.ts";
import { isCheckpoint } from "../../core/cases/checkpoints.ts";
import { suite } from "../../core/cases/suite.ts";
import { deadCodeIn, isLoop, memosIn, readSyntax } from "../cpp/syntax/index.ts";
import { spliced } from "../cpp/text.ts";
import { Obstacle, type Specimen } from "../instrument/specimen.ts";
import { DEFAULT_SECONDS } from "../run.ts";
import { fixWords } from "../wording/index.ts";
import { type Edit, GRADES, isOnlySlow, type Program } from "./edit.ts";
import type { Ledger } from "./fates.ts";
import type { Routes } from "./routes.ts";
import { isSmall, type Sifter, sifterOf, siftingCases } from "./sift.ts";

/** Edits are sifted so many at a time, so that a likely one does not wait for all the rest. */
const WAVE = 120;
/** A read that is out of bounds and harmless shows within so many cases. */
const CHECKED_CASES = 8;

export interface Candidates {
  inOrder: () => AsyncGenerator<Edit>;
  /** The edits that show progress, as the first of two slips would. */
  leads: () => Promise<Edit[]>;
  /** The finding's case, and then those that have refuted an edit. */
  failures: readonly Campaign[];
  learn: (failure: Campaign) => void;
}

export function candidatesOf(
  specimen: Specimen,
  program: Program,
  { pointed, drafted, blind }: Routes,
  note: Ledger,
): Candidates {
  const { build, draftOf, options } = specimen;
  const failures = program.finding?.input ? [parse(program.finding.input)] : [];
  const subtask = program.finding?.target ?? options.subtask;
  const usual = siftingCases(subtask);
  const isSlow = isOnlySlow(program);
  const cases = (): Campaign[] => [
    ...failures.filter(isSmall),
    ...usual,
    ...failures.filter((one) => !isSlow && !isSmall(one)),
  ];
  const waiting = [...blind];
  const slowing: Edit[] = [];
  let last: { sifter: Sifter; edits: Edit[] } | undefined;

  async function* sifted(sifter: Sifter, edits: Edit[]): AsyncGenerator<Edit> {
    // Without a failure that the draft itself shows, an edit that does nothing would pass.
    const wasQuick = await sifter.isQuick();
    if (isSlow ? wasQuick : !(await sifter.firstWhere(cases(), ({ passes }) => !passes))) return;
    let done = 0;
    for (const wave of wavesOf(edits, program)) {
      options.onProgress?.({ stage: "sifting", done, total: edits.length });
      done += wave.length;
      while (waiting[0] && GRADES.indexOf(waiting[0].grade) < GRADES.indexOf(wave[0].grade))
        yield waiting.shift() as Edit;
      const found = await tidiest(await sifter.passing(wave, cases()));
      const passing = [...(await sifter.passing(removalsIn(found, edits), cases())), ...found];
      const costly = passing.filter(({ costsTime }) => !isSlow && costsTime);
      const quick = isSlow || wasQuick ? [...costly, ...(await sifter.quick(passing))] : passing;
      for (const edit of passing) {
        // An edit that makes the program exponential is proven last, and never if it undoes a memo.
        if (!quick.includes(edit) && !isSlow && !memosIn(program)[0]) slowing.push(edit);
        else if (!quick.includes(edit)) note(edit, "refuted", "the program is slow with it");
        else if ((await sifter.passing([edit], failures.slice(1)))[0]) yield edit;
      }
    }
  }

  /** Those that leave least dead code first. One that makes some is an accident, and no slip undone. */
  async function tidiest(edits: Edit[]): Promise<Edit[]> {
    const before = edits[0] ? deadCodeIn(program) : [];
    const left = new Map<Edit, number>();
    for (const edit of edits) {
      await specimen.pause();
      const dead = deadCodeIn(
        await readSyntax(spliced(program.text, edit.changes), options.parserFiles),
      );
      // What only served a statement that does not belong goes dead with it.
      const made = edit.kind !== "extra-statement" && dead.find((piece) => !before.includes(piece));
      if (made) note(edit, "withheld", `then ${made}`);
      else left.set(edit, dead.length);
    }
    return [...left].sort(([, x], [, y]) => x - y).map(([edit]) => edit);
  }

  /** Some right programs step outside an array and get away with it, which a checked draft does not. */
  async function failsOnlyChecks({ firstWhere }: Sifter): Promise<boolean> {
    if (program.finding?.verdict === "time-out") return false;
    const cut = await firstWhere(cases().slice(0, CHECKED_CASES), ({ isCut }) => isCut);
    const seconds = options.timeout ?? DEFAULT_SECONDS;
    return !!cut && !(await build.run?.(write(cut), { seconds }))?.mishap;
  }

  return {
    failures,
    learn: (failure) => void (failures.includes(failure) || failures.push(failure)),
    async *inOrder() {
      yield* pointed;
      for (const kind of drafted[0] ? (["checked", "plain"] as const) : []) {
        const draft = await draftOf(drafted, kind);
        for (const edit of drafted)
          if (!draft?.idOf(edit)) note(edit, "uncompiled", "the draft does not compile with it");
        if (!draft) break;
        last = { sifter: sifterOf(draft, note), edits: drafted.filter(draft.idOf) };
        yield* sifted(last.sifter, last.edits);
        if (!(await failsOnlyChecks(last.sifter))) break;
      }
      yield* [...waiting, ...slowing.slice(0, 1)];
      if (drafted[0] && !last) throw new Obstacle(fixWords.unreadable);
    },
    leads: async () => {
      const plausible = last?.edits.filter(({ grade }) => grade !== "remote") ?? [];
      const checkpoints = suite(subtask)
        .map(({ campaign }) => campaign)
        .filter(isCheckpoint);
      return last && !isSlow ? last.sifter.advancing(plausible, cases(), checkpoints) : [];
    },
  };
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
  const moved = found.filter(({ handles, kind }) => handles === "move" && kind === "placement");
  return edits.filter(
    ({ handles, changes: [only, other] }) =>
      handles === "removal" &&
      !other &&
      moved.some(({ changes: [from] }) => from.start === only.start && from.end === only.end),
  );
}
