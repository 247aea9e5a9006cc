import { parse } from "../../../../worker/core/campaign/reader/parse.ts";
import type { Report, Verdict } from "../../../../worker/core/index.ts";
import type { judgePageWords } from "../../languages/current.ts";

type Difference = keyof typeof judgePageWords.differences;

const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//g;
const WIDE_TYPE = /\blong\s+(?:long|double)\b/g;
const NARROW_TYPE = /\blong\b|\bLONG_M|\b\d+[uU]?[lL]\b/;
/** A line of the program, as the compiler quotes it. */
const QUOTED_LINE = /^ *\d+ \|.*/gm;
/** A first error that any compiler would give. */
const PLAIN_SLIP =
  /^main\.cpp:[\d:]+ error: (?:expected |extraneous |use of undeclared identifier '[^_]|cannot use ')/;

/** The ways in which the browser, and not the program, could be behind a report's failures. */
export function differencesMet({ subtasks, finding }: Report, source: string): Difference[] {
  if (!finding) return [];
  const code = source.replace(COMMENT, "");
  const has = (...verdicts: Verdict[]): boolean =>
    subtasks.some(({ verdict }) => verdicts.includes(verdict));
  const { errors, detail, input, cause } = finding;
  const hasRun = input !== "";
  const hasTies = (): boolean => {
    const { states } = parse(input);
    return (["a", "b"] as const).some(
      (key) => new Set(states.map((state) => state[key])).size < states.length,
    );
  };

  const met: Record<Difference, boolean> = {
    time: has("time-out"),
    longDouble: has("time-out") && /\blong\s+double\b|\bdouble\s+long\b/.test(code),
    long:
      (hasRun || /\blong\b/.test(errors.replace(QUOTED_LINE, ""))) &&
      (NARROW_TYPE.test(code.replace(WIDE_TYPE, "")) || /length_error/.test(errors)),
    exceptions: /exceptions disabled|__cxa_\w*(?:throw|exception)/.test(errors),
    library: has("compile-error") && (!PLAIN_SLIP.test(errors) || code.includes("__gnu_")),
    recursion: /call stack|too much recursion/i.test(detail),
    memory: has("memory"),
    ties: finding.verdict === "wrong-answer" && !cause && /\bsort\s*\(/.test(code) && hasTies(),
  };
  return (Object.keys(met) as Difference[]).filter((name) => met[name]);
}
