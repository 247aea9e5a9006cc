import { parse } from "../../core/campaign/reader/parse.ts";
import { checkpointCases, checkpointRankOf } from "../../core/cases/checkpoints.ts";
import { shortHours } from "../../core/wording/english.ts";
import { checkpointWords as words } from "../wording/index.ts";
import type { Rule } from "./rule.ts";

/** A checkpoint is where to look, and no diagnosis. So it claims no cause, and names no line. */
export const checkpoint: Rule = ({ finding, bill, checkpoints }) => {
  const rank = finding.checkpoint && checkpointRankOf(parse(finding.input));
  if (rank === undefined) return undefined;
  const { code, index, lesson } = checkpointCases()[rank];
  const { name, reasons, beside } = words.rules[code];
  // A plan that is only in the wrong order shows that the rule of this checkpoint is known.
  const isMisordered = bill?.flaw.code === "recruit-order";
  const { help } = words.rules[isMisordered ? "recruit-order" : code];
  const hasPassed = (other?: string): boolean =>
    checkpoints.some((each) => each.code === other && each.isPassed);
  const isEarlyVote = bill?.flaw.code === "early-vote" && code === "which-recruit";
  const printed = shortHours(Number(finding.output));
  return {
    code: "checkpoint",
    title: words.title(name),
    problem: [
      words.fails(name),
      isEarlyVote ? words.earlyVote.reason : reasons[index],
      finding.verdict !== "wrong-answer"
        ? finding.detail
        : bill?.items[0]
          ? bill.message
          : words.prints(printed),
      hasPassed(CONTRASTS[code]) ? beside : "",
    ],
    help: isEarlyVote ? words.earlyVote.help : help,
    lesson: isEarlyVote || isMisordered ? "order" : lesson,
  };
};

/** The checkpoint whose input differs from each of these in one thing alone. */
const CONTRASTS: Partial<Record<string, string>> = {
  fractions: "one-recruit",
  "row-order": "one-recruit",
  "recruit-fractions": "two-recruits",
};
