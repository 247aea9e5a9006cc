// What the page can ask of the engine.

import { type Campaign, parse, suite } from "../../../../worker/core/index.ts";
import {
  CLEARLY_OVER,
  endOf,
  measurePace,
  trialOf,
  watching,
} from "../../../../worker/judge/host.ts";
import {
  type Build,
  build,
  examine,
  type FixProgress,
  type Progress,
  type Report,
  type Verdict,
} from "../../../../worker/judge/index.ts";
import { judgeWords } from "../../languages/current.ts";
import { DOWNLOAD_FAILED } from "../channel.ts";
import { abridged, endsOf } from "../ends.ts";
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

const SCORE_ALONE = { lines: false, fix: false };

async function built(source: Source, { tell, signal }: Context<Activity>): Promise<Build> {
  await loadCompiler((news) =>
    tell(news === "starting" ? { stage: news } : { stage: "downloading", bytes: news }),
  );
  tell({ stage: "compiling" });
  return build(source, toolchain, { signal });
}

const fetchedUrls = new Set<string>();

/** A file that is gone is the page's to tell, as a reload may bring it. */
async function fetched(url: string): Promise<void> {
  if (fetchedUrls.has(url)) return;
  const isHere = await fetch(url).then(
    async (reply) => reply.ok && !!(await reply.arrayBuffer()),
    () => false,
  );
  if (!isHere) throw new Error(DOWNLOAD_FAILED + url);
  fetchedUrls.add(url);
}

/** A report as it grows. */
export interface Judged {
  report: Report;
  differences: Difference[];
}

export const TASKS = {
  /** Compiles a program ahead of its judging, and never runs it. */
  check: async (source: Source, { signal }: Context<never>): Promise<Report | undefined> => {
    const program = await built(source, { tell: () => {}, signal });
    return program.run ? undefined : examine(program, SCORE_ALONE);
  },

  /** `retry` is the last failing input, to be tried first. */
  judge: async (
    { source, retry }: { source: Source; retry?: string },
    context: Context<Activity | FixProgress | Judged>,
  ): Promise<void> => {
    const { tell, signal } = context;
    const program = await built(source, context);
    const first = retry ? [{ name: "the last failing input", campaign: parse(retry) }] : [];
    await examine(program, {
      ...LIMITS,
      cases: [...first, ...suite()],
      budget: SEARCH_SECONDS,
      parserFiles: () =>
        Promise.all(Object.values(PARSER_FILES).map(fetched)).then(() => PARSER_FILES),
      signal,
      onProgress: tell,
      onReport: (report) => tell({ report, differences: differencesMet(report, program) }),
    });
  },

  /** Gives the report instead, if the program does not compile. */
  run: async (
    { source, campaign }: { source: Source; campaign: Campaign },
    context: Context<Activity>,
  ): Promise<OwnRun | Report> => {
    const program = await built(source, context);
    if (!program.run) return examine(program, SCORE_ALONE);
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
    // A flood is cut off in the middle of a line.
    const whole = verdict === "flood" ? output.replace(/(?<=\n)[^\n]*$/, "") : output;
    const end = verdict === "crash" ? judgeWords.crash(endOf(mishap)) : undefined;
    return { verdict, output: abridged(endsOf(whole)), errors, expected, seconds, end };
  },
};
