// One round lists a program's edits, sifts them and proves what is left. Where an edit shows
// progress, another round starts from it.

import { TASK_LIMITS } from "../campaign/limits.ts";
import { parse } from "../campaign/reader/parse.ts";
import type { Campaign } from "../campaign/schema.ts";
import { write } from "../campaign/write.ts";
import type { Report } from "../judge/report.ts";
import { DEFAULT_SECONDS } from "../judge/run.ts";
import { sizeOf } from "../judge/score/attempt.ts";
import { trialOf } from "../judge/score/trial.ts";
import { type Build, buildFrom } from "../source/build.ts";
import { judgeBuild } from "../source/judge-build.ts";
import { errorsIn } from "../source/messages/complaints.ts";
import { spliced } from "../source/text.ts";
import { buildDraft } from "./draft/draft.ts";
import { type Sieve, sieveOf } from "./draft/sieve.ts";
import { isSwitchable } from "./draft/weave.ts";
import { type Edit, hasCause } from "./edit.ts";
import type { FixOptions } from "./find-fix.ts";
import { movedBack, tidied } from "./hunks.ts";
import { editsFor } from "./list.ts";
import { isBuiltFor } from "./partial.ts";
import { prove } from "./proof.ts";
import { advances, siftingCases, survivors } from "./sift.ts";
import { type Program, readProgram } from "./syntax/program.ts";
import { sizesIn } from "./syntax/sizes.ts";

/** The budget of one round, in real compiles: for edits that no draft can hold, and in all. */
const MOST_UNSIFTED = 6;
const MOST_PROOFS = 10;
/** How many first edits a second round is tried from. */
const MOST_LEADS = 3;
const MOST_COMPILE_ERRORS = 4;
/** These causes are ideas, which two small changes would at best happen to replace. */
const IDEAS = ["greedy", "counted-twice"];

export interface Hunt extends FixOptions {
  signal: AbortSignal;
  /** How many edits have been tried in all rounds, and what stands if the time runs out. */
  tally: { edits: number; partial?: Mending };
}

export interface Mending {
  /** Each applies to the text that those before it leave. */
  edits: Edit[];
  score: number;
  upTo?: number;
}

interface Round {
  build: Build & Required<Pick<Build, "made">>;
  program: Program;
  hunt: Hunt;
  /** The cases that the program, or an edit of it, has failed. */
  known: Campaign[];
  /** Edits that are no fix by themselves, but show progress. */
  leads: Edit[];
  compiled: Map<Edit, Build>;
}

export async function search(
  build: Build,
  report: Report,
  hunt: Hunt,
  earlier: Edit[] = [],
  isSecondSlip = false,
): Promise<Mending | undefined> {
  const {
    source: { text },
    messages,
    made,
    run,
  } = build;
  if (!made || !report.finding) return undefined;
  hunt.onProgress?.({ stage: "listing" });
  const program = await readProgram({ text, messages, ...report }, hunt.parserFiles);
  const known = report.finding.input ? [parse(report.finding.input)] : [];
  const round: Round = {
    build: { ...build, made },
    program,
    hunt,
    known,
    leads: [],
    compiled: new Map(),
  };
  const edits = editsFor(program).filter(
    (edit) => (run || edit.cost <= 0) && !undoes(edit, earlier.at(-1)),
  );

  const hasNextRound = run
    ? !isSecondSlip && !hasCause(program, ...IDEAS)
    : earlier.length < MOST_COMPILE_ERRORS;
  let partial: Mending | undefined;
  for await (const edit of candidates(edits, round, hasNextRound)) {
    const mending = await tried(edit, round);
    if (mending && mending.upTo === undefined) return mending;
    partial = mending;
    if (partial || round.compiled.size >= MOST_PROOFS) break;
  }

  if (earlier.length === 0) hunt.tally.partial = partial;

  // Arrays that are too small may be a second slip, and not the design.
  const hasSmallArray = sizesIn(program).some(
    ({ value }) => value > 20 && value < TASK_LIMITS.states,
  );
  const leads = !partial ? round.leads : hasSmallArray && partial.upTo === 100 ? partial.edits : [];
  for (const lead of hasNextRound ? [...new Set(leads)].slice(0, MOST_LEADS) : []) {
    const next = round.compiled.get(lead) ?? (await compiled(lead, round));
    const { subtask, timeout, slowness, signal } = hunt;
    const judged = await judgeBuild(next, {
      subtask,
      timeout,
      slowness,
      signal,
      jobs: made.toolchain.jobs,
    });
    if (partial && judged.finding?.verdict === "time-out") break;
    const rest = await search(next, judged, hunt, [...earlier, lead], !!run);
    if (!rest || (partial && rest.upTo)) continue;
    // The slip may have been the cause of the compile error too, and the first edit only a patch.
    const [second, ...more] = rest.edits;
    const alone = {
      ...second,
      changes: second.changes.map((change) => movedBack(change, lead.changes)),
    };
    const direct = !run && lead.kind === "type" && more.length === 0 && (await tried(alone, round));
    return direct || { ...rest, edits: [lead, ...rest.edits] };
  }
  return partial;
}

/** Whether an edit reaches into the text that the one before it wrote. */
function undoes({ changes }: Edit, earlier?: Edit): boolean {
  let shift = 0;
  return !!earlier?.changes
    .toSorted((x, y) => x.start - y.start)
    .some(({ start, end, text }) => {
      const [from, to] = [start + shift, start + shift + text.length];
      shift += text.length - (end - start);
      return changes.some((change) => change.start < to && from < change.end);
    });
}

/** The edits that are worth a real compile, the likeliest first. */
async function* candidates(edits: Edit[], round: Round, wantsLeads: boolean): AsyncGenerator<Edit> {
  const { build, program, hunt, known } = round;
  const rest = edits.filter(({ cost }) => cost > 0);
  const unsifted = edits
    .filter((edit) => edit.cost <= 0 || !isSwitchable(edit, program))
    .slice(0, MOST_UNSIFTED);
  function* unsiftedUpTo(cost: number): Generator<Edit> {
    while (unsifted[0]?.cost <= cost) yield unsifted.shift() as Edit;
  }
  yield* unsiftedUpTo(0);

  // A program that is only slow on the largest inputs has no slip that a small case could show.
  const isOnlySlow = program.finding?.verdict === "time-out" && known[0].states.length > 100;
  const switchable = isOnlySlow ? [] : rest.filter((edit) => isSwitchable(edit, program));
  const cases = siftingCases(hunt.subtask, known);
  let findLeads: (() => Promise<Edit[]>) | undefined;
  for (const draft of ["checked", "plain"] as const) {
    const built = await buildDraft(program, switchable, build.made, { draft, signal: hunt.signal });
    if (!built) break;
    const sieve = sieveOf(built, build.made.toolchain.jobs ?? 1, hunt.signal);
    if (draft === "checked") hunt.tally.edits += built.edits.size;
    findLeads = () => advances(built, sieve, cases);
    for await (const edit of survivors(built, sieve, cases, (done, total) =>
      hunt.onProgress?.({ stage: "sifting", done, total }),
    )) {
      yield* unsiftedUpTo(edit.cost);
      yield edit;
      cases.push(...known.filter((campaign) => !cases.includes(campaign)));
    }
    // Some right programs step outside an array and get away with it.
    if (!(await failsOnlyChecks(sieve, cases, round))) break;
  }
  yield* unsiftedUpTo(isOnlySlow ? 3 : Infinity);
  if (wantsLeads && findLeads) round.leads.push(...(await findLeads()));
}

/** Whether the checks end a run that would otherwise have printed something. */
async function failsOnlyChecks(
  { baseline }: Sieve,
  cases: Campaign[],
  { build, hunt }: Round,
): Promise<boolean> {
  const limits = { seconds: hunt.timeout ?? DEFAULT_SECONDS, signal: hunt.signal };
  for (const campaign of cases.slice(0, 8)) {
    const { isCut } = await baseline(campaign);
    if (isCut) return !(await build.run?.(write(campaign), limits))?.mishap;
  }
  return false;
}

async function compiled(edit: Edit, { build, hunt, compiled }: Round): Promise<Build> {
  const { text } = build.source;
  edit.changes = edit.changes.map((change) => tidied(text, change));
  const source = { text: spliced(text, edit.changes), lineEnd: build.source.lineEnd };
  const built = await buildFrom(source, build.made, { signal: hunt.signal });
  compiled.set(edit, built);
  return built;
}

/** Compiles an edit as the user's program was, and proves it or notes what it showed. */
async function tried(edit: Edit, round: Round): Promise<Mending | undefined> {
  const { build, program, hunt, known, leads } = round;
  hunt.onProgress?.({ stage: "proving" });
  hunt.tally.edits++;
  const { run, source, messages } = await compiled(edit, round);
  if (!run) {
    const [before, after] = [build.messages, messages].map(
      (said) => errorsIn(said)[0]?.places[0]?.line,
    );
    if (!build.run && (edit.kind === "character" || after > before + 1)) leads.push(edit);
    return undefined;
  }

  const original =
    build.run && trialOf(build.run, { ...hunt, timeout: hunt.timeout ?? DEFAULT_SECONDS });
  const proof = await prove(run, source.text, {
    ...hunt,
    jobs: build.made.toolchain.jobs,
    known,
    isBuiltFor: (size, failure) => isBuiltFor(size, failure, program, original),
    onProgress: (done, total) => hunt.onProgress?.({ stage: "proving", done, total }),
  });
  if ("score" in proof) return { edits: [edit], ...proof };
  const isOldFailure =
    proof.failure.campaign === known[0] && proof.failure.verdict === program.finding?.verdict;
  const isDiagnosed = edit.cost <= 0 && program.diagnostics.length > 0;
  if (
    isDiagnosed ||
    !build.run ||
    (!isOldFailure && proof.failure.campaign.states.length >= known[0].states.length)
  )
    leads.push(edit);
  // A case that is only too heavy would cost every later edit its whole time, and tell nothing.
  const isTooHeavy = proof.failure.verdict === "time-out" && sizeOf(proof.failure) > 20;
  if (!isTooHeavy && !known.includes(proof.failure.campaign)) known.push(proof.failure.campaign);
  return undefined;
}
