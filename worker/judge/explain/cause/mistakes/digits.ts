import { solveValid } from "../../../../core/solver/solve.ts";
import { judgeWords } from "../../../wording/index.ts";
import type { Mistake, Model } from "../model.ts";

const { causes } = judgeWords;
/** A program's own sum may lie this far from the exact time, on either side of a rounding. */
const SLACK = 1e-7;

function printing(message: string, cut: (hours: number) => number): Model {
  return {
    message,
    isExact: true,
    predict: (campaign) => {
      const { hours } = solveValid(campaign);
      return cut(hours - SLACK) === cut(hours + SLACK) ? cut(hours) : undefined;
    },
  };
}

const significant = (digits: number) => (hours: number) => Number(hours.toPrecision(digits));

export const DIGITS: Mistake[] = [
  { code: "six-digits", models: () => [printing(causes.sixDigits, significant(6))] },
  {
    code: "whole-number",
    models: () =>
      [Math.floor, Math.round, Math.ceil].map((cut) => printing(causes.wholeNumber, cut)),
  },
  {
    code: "few-digits",
    models: () => [
      printing(causes.oneDecimal, (hours) => Number(hours.toFixed(1))),
      ...[2, 3, 4, 5, 7].map((digits) => printing(causes.fewDigits(digits), significant(digits))),
    ],
  },
];
