// Rules for a program that is right as far as it goes.
import { isTooMuch, nextSizeOf, statesOf } from "../report.ts";
import { adviceWords as words } from "../wording/index.ts";
import { nextMethod, reachOf } from "./lessons.ts";
import { diagnosticOf, type Evidence, type Rule } from "./rule.ts";

/** So many plain steps fit in the time limit with room to spare. */
const FEW_STEPS = 4e8;
/** More than a program prints once, at its start. */
const MANY_LINES = 20;

/** What the program has earned. */
function earned(evidence: Evidence): string | undefined {
  const reach = reachOf(evidence);
  return reach > 0 && statesOf(evidence.finding) > reach ? words.rightUpTo(reach) : undefined;
}

export const subsets: Rule = (evidence) => {
  const seen = diagnosticOf(evidence, "subsets");
  if (!seen || !earned(evidence)) return undefined;
  return {
    code: "subsets",
    problem: [seen.message, earned(evidence)],
    isOfLine: true,
    line: seen.line,
    next: nextMethod(evidence),
  };
};

export const outgrownTable: Rule = (evidence) => {
  const { finding, work } = evidence;
  if (!finding.outgrown) return undefined;
  const { name, line, size } = finding.outgrown;
  const problem = [earned(evidence), words.outgrown(name, line, size, statesOf(finding))];
  return work && isTooMuch(work)
    ? {
        code: "outgrown",
        problem: [...problem, words.largerIsSlow, words.tooManySteps(work.exponent, work.n)],
        line,
        next: nextMethod(evidence),
      }
    : { code: "outgrown", problem, line, help: words.enlarge };
};

export const tooSlow: Rule = (evidence) => {
  const { bottleneck, work, notes, finding } = evidence;
  if (bottleneck?.kind !== "time") return undefined;
  const { line, lookup, isExponential, isPrinting, sentences } = bottleneck;
  const start = earned(evidence);
  const python = reachOf(evidence) >= 100 && notes.find(({ code }) => code === "plain-python");

  if (isExponential)
    return {
      code: "too-many-steps",
      problem: [start, words.exponential],
      line,
      next: nextMethod(evidence),
    };
  if (python)
    return { code: "plain-python", problem: [start, python.message], help: words.fasterPython };
  if (work && isTooMuch(work)) {
    const problem = [start, words.tooManySteps(work.exponent, work.n)];
    return { code: "too-many-steps", problem, line, next: nextMethod(evidence) };
  }
  // The sampler does not always see it, but a run that was slow and printed all along has shown it.
  if (isPrinting || (!lookup && finding.errors.split("\n").length > MANY_LINES))
    return {
      code: "costly-step",
      headline: sentences.what,
      problem: [start, words.printing, sentences.where],
      help: words.stopPrinting,
      line,
      lesson: "constant",
    };
  if (work && work.steps <= FEW_STEPS)
    return {
      code: "costly-step",
      problem: [
        start,
        words.fewSteps(work.n),
        lookup ? words.lookups(lookup.name) : sentences.where,
      ],
      help: lookup ? words.useArray : words.lighten,
      line: lookup?.line ?? line,
      lesson: "constant",
    };
  const problem = [start, start && words.slowAt(nextSizeOf(evidence)), sentences.where];
  const help = start ? words.countStepsOr : words.countSteps;
  return {
    code: "too-slow",
    headline: sentences.what,
    problem,
    help,
    line,
    next: start ? nextMethod(evidence) : undefined,
  };
};

export const tooLarge: Rule = (evidence) => {
  const { bottleneck } = evidence;
  if (bottleneck?.kind !== "memory") return undefined;
  const { line, culprit, sentences, oversize, cubeLoops } = bottleneck;
  // If three nested loops fill a cube, one flat table can serve every team. Any other cube has a count too many.
  const lesson = cubeLoops === undefined ? null : cubeLoops === 3 ? "cubic" : "factor";
  const [headline, problem] = [sentences.what, [sentences.where]];
  if (oversize)
    return {
      code: "memory",
      headline,
      problem: [...problem, words.oversize(oversize)],
      help: words.shrink,
      line,
    };
  return {
    code: "memory",
    headline,
    problem,
    help: culprit === "recursion" ? words.baseCase : lesson === "factor" ? "" : words.keepLess,
    line,
    lesson,
    next: lesson === "factor" ? lesson : undefined,
  };
};

/** A program that fails from the very first N past a subtask was written for that subtask. */
export const endsAtSubtask: Rule = (evidence) => {
  const reach = reachOf(evidence);
  const { verdict, output } = evidence.finding;
  // A wrong idea, too, may first show on eight states. It still prints a time there.
  const mayBeChance = reach < 20 && verdict === "wrong-answer" && Number(output) > 0;
  if (!reach || statesOf(evidence.finding) !== reach + 1 || mayBeChance) return undefined;
  return {
    code: "partial",
    problem: [earned(evidence), words.failsFrom(reach + 1)],
    help: words.pastSubtask(reach),
    next: nextMethod(evidence),
  };
};

export const onlyWhenLarge: Rule = (evidence) => {
  const { finding } = evidence;
  // A wrong idea, too, may need more than seven states to show.
  if (!earned(evidence) || reachOf(evidence) < 20) return undefined;
  const problem = [earned(evidence), words.failsFrom(statesOf(finding)), finding.detail];
  return { code: "partial", problem, help: words.checkSizes };
};
