// Rules for a wrong answer with no known cause: the program prices a plan wrongly, or chooses a poor one.
import { checkpointOf } from "../../core/cases/checkpoints.ts";
import { shortHours } from "../../core/wording/english.ts";
import { type Lesson, wonIn } from "../report.ts";
import { checkpointWords, adviceWords as words } from "../wording/index.ts";
import type { Rule } from "./rule.ts";

export const poorChoice: Rule = ({ finding: { choice, checkpoint }, subtasks }) => {
  if (!choice) return undefined;
  // Another team size is also the symptom of other mistakes, and the checkpoint tells which.
  const seen = choice.flaw?.code === "team-size" ? undefined : choice.flaw?.code;
  const code = seen ?? (checkpoint && checkpointOf(checkpoint).choice) ?? "other-recruit";
  const mistake = code === "traded-roles" ? "other-recruit" : code;
  const { rule, help } = words.choices[mistake];
  // No rule of thumb gets past subtask 2.
  const isAtEnd = mistake === "other-recruit" || wonIn(subtasks).includes(2);
  return {
    code: "worse-plan",
    mistake,
    problem: [choice.flaw?.message, rule],
    help,
    lesson: LESSON_ON_CHOICE[mistake],
    next: isAtEnd ? "subsets" : mistake === "team-size" ? "order" : undefined,
  };
};

const LESSON_ON_CHOICE: Record<keyof typeof words.choices, Lesson> = {
  "dearer-vote": "alone",
  "early-vote": "order",
  "recruit-order": "order",
  "team-size": "order",
  "other-recruit": "subsets",
};

/** A bill names the rule that is broken. Without one, the checkpoint is only where to look. */
export const wrongPrice: Rule = ({ finding, bill }) => {
  const { checkpoint, sample, isTimeOfNoPlan, verdict, output, expected, detail } = finding;
  // An output with no hours in it comes from no plan at all.
  const broken = bill?.items[0] && !bill.isLegal ? bill : undefined;
  if (!checkpoint && !broken && !isTimeOfNoPlan) return undefined;

  const rule = checkpoint && checkpointWords.rules[checkpoint];
  const faulty = broken?.items.filter(({ isAtFault }) => isAtFault) ?? [];
  const lines = new Set(faulty.map(({ line }) => line));
  const where = rule ? checkpointWords.input(rule.name) : words.input(sample);
  const [printed, right] = [output, expected].map((text) => shortHours(Number(text)));
  const flaw = broken?.flaw.code;
  const isShared = broken?.items.some(({ value, share }) => value === "B" || share !== 1);
  return {
    code: checkpoint ? "checkpoint" : "broken-rule",
    mistake: flaw ?? checkpoint,
    title: rule ? checkpointWords.title(rule.name) : undefined,
    headline: isTimeOfNoPlan ? words.noPlan : undefined,
    problem: [
      verdict === "wrong-answer" ? words.prints(where, printed, right) : detail,
      broken?.message,
      // The other checkpoints are about a choice, which is not what is wrong here.
      rule?.help && rule.reasons[finding.checkpointInput ?? 0],
    ],
    help: rule?.help ?? words.traceSum,
    line: lines.size === 1 ? [...lines][0] : null,
    lesson: checkpoint && !isShared ? checkpointOf(checkpoint).lesson : "together",
  };
};
