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
  const { name, reasons, help, beside } = words.rules[code];
  const said = { reason: reasons[index], help, lesson, ...shownBy(bill?.flaw.code, code) };
  const hasPassed = (other?: string): boolean =>
    checkpoints.some((each) => each.code === other && each.isPassed);
  const printed = shortHours(Number(finding.output));
  return {
    code: "checkpoint",
    title: words.title(name),
    problem: [
      words.fails(name),
      said.reason,
      finding.verdict !== "wrong-answer"
        ? finding.detail
        : bill?.items[0]
          ? bill.message
          : words.prints(printed),
      hasPassed(CONTRASTS[code]) ? beside : "",
    ],
    help: said.help,
    lesson: said.lesson,
  };
};

/** A plan that is only in the wrong order shows that the checkpoint's own rule is known. */
function shownBy(flaw: string | undefined, checkpoint: string) {
  const lesson = "order" as const;
  if (flaw === "recruit-order") return { help: words.rules[flaw].help, lesson };
  if (flaw === "early-vote" && checkpoint === "which-recruit")
    return { ...words.earlyVote, lesson };
  return undefined;
}

/** The checkpoint whose input differs from each of these in one thing alone. */
const CONTRASTS: Partial<Record<string, string>> = {
  fractions: "one-recruit",
  "row-order": "one-recruit",
  "recruit-fractions": "two-recruits",
};
