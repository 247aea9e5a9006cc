// What the page can ask of the engine.
import { type Campaign, parse, suite } from "../../../../worker/core/index.ts";
import { watching } from "../../../../worker/judge/assess/judge-build.ts";
import {
  build,
  type FixProgress,
  findFix,
  findLines,
  judgeBuild,
  type Progress,
  type Report,
  type Search,
  type Verdict,
} from "../../../../worker/judge/index.ts";
import { measurePace } from "../../../../worker/judge/score/pace.ts";
import { CLEARLY_OVER, trialOf } from "../../../../worker/judge/score/trial.ts";
import { DOWNLOAD_FAILED } from "../channel.ts";
import { RUN_SECONDS, SEARCH_SECONDS } from "../limits.ts";
import { loadCompiler, toolchain } from "../toolchain/toolchain.ts";
import { type Difference, differencesMet } from "./differences.ts";

export type Activity =
  { stage: "downloading"; bytes: number } | { stage: "starting" | "compiling" } | Progress;

export interface Context<News> {
  tell: (news: News) => void;
  signal: AbortSignal;
}

/** A program's text, or the bytes of the file that it came from unchanged. */
export type Source = string | Uint8Array;

export interface OwnRun {
  verdict: Verdict;
  output: string;
  errors: string;
  expected: string;
  seconds: number;
  /** How it ended, if it crashed. */
  end?: string;
}

const LIMITS = { timeout: RUN_SECONDS, slowness: () => measurePace().slowness };

async function built(source: Source, { tell, signal }: Context<Activity>) {
  await loadCompiler((news) =>
    tell(news === "starting" ? { stage: news } : { stage: "downloading", bytes: news }),
  );
  tell({ stage: "compiling" });
  return build(source, toolchain, { signal });
}

/** The search keeps its troubles to itself, and a file that is gone is the page's to tell. */
async function fetched(url: string): Promise<void> {
  const isHere = await fetch(url).then(
    async (reply) => reply.ok && !!(await reply.arrayBuffer()),
    () => false,
  );
  if (!isHere) throw new Error(DOWNLOAD_FAILED + url);
}

export const TASKS = {
  /** Compiles a program ahead of its judging, and never runs it. */
  check: async (source: Source, { signal }: Context<never>): Promise<Report | undefined> => {
    const program = await built(source, { tell: () => {}, signal });
    return program.run ? undefined : judgeBuild(program);
  },

  /** `retry` is the last failing input, to be tried first. */
  judge: async (
    { source, retry }: { source: Source; retry?: string },
    context: Context<Activity>,
  ): Promise<{ report: Report; differences: Difference[] }> => {
    const program = await built(source, context);
    const first = retry ? [{ name: "the last failing input", campaign: parse(retry) }] : [];
    const { tell: onProgress, signal } = context;
    const report = await judgeBuild(program, {
      ...LIMITS,
      cases: [...first, ...suite()],
      jobs: toolchain.jobs,
      onProgress,
      signal,
    });
    return { report, differences: differencesMet(report, program) };
  },

  /** The lines, which it tells as a new report, and then the fix. */
  search: async (
    { source, report }: { source: Source; report: Report },
    { tell, signal }: Context<FixProgress | Report>,
  ): Promise<Search> => {
    await Promise.all(Object.values(PARSER_FILES).map(fetched));
    const options = {
      ...LIMITS,
      budget: SEARCH_SECONDS,
      parserFiles: PARSER_FILES,
      onProgress: tell,
      signal,
    };
    const program = await build(source, toolchain, { signal });
    const located = await findLines(program, report, { ...options, isSearchNext: true });
    tell(located);
    return findFix(program, located, options);
  },

  /** Gives the report instead, if the program does not compile. */
  run: async (
    { source, campaign }: { source: Source; campaign: Campaign },
    context: Context<Activity>,
  ): Promise<OwnRun | Report> => {
    const program = await built(source, context);
    if (!program.run) return judgeBuild(program);
    const run = watching(program.run);
    // A report keeps only the end of standard error, and debugging needs the start too.
    let errors = "";
    const trial = trialOf(
      async (input, limits) => {
        const ran = await run(input, limits);
        errors = ran.errors ?? "";
        return ran;
      },
      { ...LIMITS, signal: context.signal },
    );
    const result = await trial.tryOn(campaign, campaign.states.length > 100 ? CLEARLY_OVER : 1);
    const { verdict, output, expected, seconds, mishap } = result;
    return { verdict, output, errors, expected, seconds, end: mishap?.detail };
  },
};
