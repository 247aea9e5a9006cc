import { decode, type Source } from "../campaign/reader/decode.ts";
import type { Campaign } from "../campaign/schema.ts";
import { fromText } from "../solver/fraction.ts";
import { lineUp } from "../solver/lineup.ts";
import { solveValid } from "../solver/solve.ts";
import { compare } from "./compare.ts";
import { mistakeHint } from "./hints.ts";
import type { Judgement } from "./judgement.ts";
import { formatHint, numeralIn } from "./numeral.ts";

/** Judges a program's output for a valid campaign, by the statement's rules. */
export function checkValid(campaign: Campaign, output: Source): Judgement {
  const lineup = lineUp(campaign);
  const best = solveValid(campaign, lineup);
  const expected = best.answer;

  const text = decode(output);
  const numeral = numeralIn(text);
  if (!numeral) {
    return { verdict: "format-error", expected, difference: null, hint: formatHint(text) };
  }

  const { isTolerated, difference } = compare(numeral, fromText(best.fraction));
  return isTolerated
    ? { verdict: "accepted", expected, difference, hint: null }
    : { verdict: "wrong-answer", expected, difference, hint: mistakeHint(numeral, lineup, best) };
}
