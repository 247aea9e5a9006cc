// All that bounds a look inside a program. Its time and its compiles are counted here.
import type { CompiledBuild } from "./cpp/build.ts";
import { type ProgramRunner, SlowCompile, type Toolchain } from "./cpp/toolchain.ts";

export const BUDGETS = {
  seconds: 90,
  /** Of every kind: probes, drafts, changed programs, and each second try at one. */
  compiles: 60,
  /** The largest source that is looked into, and the most words and signs in the part of it that runs. */
  kibibytes: 1024,
  tokens: 10_000,
  /** Edits listed in one round. */
  edits: 3000,
  /** Edits that are built and judged, in the whole search and in one round. */
  proofs: 12,
  proofsInRound: 7,
  /** Edits of the first round that no draft can hold and no evidence points at. Later rounds have one. */
  blindEdits: 3,
  /** Edits that show progress, from each of which another round starts. */
  leads: 2,
  /** Rounds on a program that runs, each of which needs a draft. */
  drafts: 3,
  /** Tries at one draft, each without the switches that the compiler refused. */
  draftTries: 5,
  /** Further compiles, to find the switches behind an error that names no line. */
  bisections: 24,
  slips: 2,
  compileErrors: 4,
  /** Turns of loops: for a program that fills its largest tables whatever the input, and at most. */
  idleSteps: 2e7,
  mostSteps: 1e9,
  /** What a case of 30 states may take, unless the program is exponential. */
  middlingSteps: 2e6,
  /** For all the edits that are run on one large case. */
  largeCaseSteps: 2e8,
};

/** Work that holds the thread gives way after so long, so that a signal can be heard. */
const BREATH_MS = 50;
/** A timer that is set for longer fires at once. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export class OverBudget extends Error {
  readonly spent: "time" | "compiles" | "room";

  constructor(spent: OverBudget["spent"]) {
    super(`the budget of ${spent} is spent`);
    this.spent = spent;
  }
}

export interface Budget {
  /** The build, whose compiles and runs now count, and end when the budget does. */
  build: CompiledBuild;
  /** Fires with an `OverBudget`, or with the caller's own reason. */
  signal: AbortSignal;
  pause: () => Promise<void>;
}

export async function withinBudget<T>(
  build: CompiledBuild,
  { budget = BUDGETS.seconds, signal: outer }: { budget?: number; signal?: AbortSignal },
  work: (budget: Budget) => Promise<T>,
): Promise<T> {
  outer?.throwIfAborted();
  const stop = new AbortController();
  const { signal } = stop;
  // AbortSignal.any is too new for Firefox 115 and Safari 16, on which the page must run.
  outer?.addEventListener("abort", () => stop.abort(outer.reason), { signal });
  const runOut = (): void => stop.abort(new OverBudget("time"));
  const timer = setTimeout(runOut, Math.min(budget * 1000, LONGEST_TIMER_MS));

  /** What was cut short is no result, whatever it says. */
  async function unlessStopped<Result>(start: () => Promise<Result>): Promise<Result> {
    signal.throwIfAborted();
    return start().finally(() => signal.throwIfAborted());
  }
  const metered = (run?: ProgramRunner): ProgramRunner | undefined =>
    run &&
    ((input, limits) =>
      unlessStopped(() => run(input, { ...limits, signal: limits.signal ?? signal })));
  let compiles = 0;
  const { toolchain } = build.made;
  const compile: Toolchain["compile"] = async (job) => {
    if (++compiles > BUDGETS.compiles) stop.abort(new OverBudget("compiles"));
    if (toolchain.hasRoom?.() === false) stop.abort(new OverBudget("room"));
    const compiled = await unlessStopped(() =>
      toolchain.compile({ ...job, signal: job.signal ?? signal }),
    );
    if (compiled.isLate) throw new SlowCompile();
    return { ...compiled, run: metered(compiled.run) };
  };
  let breathedAt = Date.now();
  const pause = async (): Promise<void> => {
    if (Date.now() - breathedAt < BREATH_MS) return;
    await unlessStopped(() => new Promise((resume) => setTimeout(resume)));
    breathedAt = Date.now();
  };

  const made = {
    ...build.made,
    toolchain: Object.create(toolchain, { compile: { value: compile } }),
  };
  try {
    return await work({ build: { ...build, made, run: metered(build.run) }, signal, pause });
  } finally {
    clearTimeout(timer);
    runOut();
  }
}
