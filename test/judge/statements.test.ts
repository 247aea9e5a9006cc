// Every sentence of a report is held against all the runs behind it.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { SUBTASKS, subtasksOf } from "../../worker/core/campaign/subtasks.ts";
import { verdictWords } from "../../worker/core/wording/index.ts";
import { check, judge, parse, solve, suite } from "../../worker/library.ts";

const hasNone = ({ states }) => states.some(({ b }) => b === null);
const WHEN = [
  ({ k, states }) => k < states.length,
  ({ k, states }) => k === states.length && k > 1,
  ({ k }) => k === 1,
  hasNone,
  (campaign) => !hasNone(campaign),
  ({ states }) => states.length > 12,
  ({ k, states }) => states.length > 9 && k % 2 === 0,
];
const HOW = [
  (hours) => ({ output: (hours + 1).toFixed(6) }),
  (hours) => ({ output: (hours / 2).toFixed(6) }),
  () => ({ output: "" }),
  () => ({ output: "", mishap: { verdict: "crash", detail: "exit code 1" } }),
  (_, seconds) => ({ output: "", seconds, mishap: { verdict: "time-out" } }),
];
const fault = fc.tuple(fc.constantFrom(...WHEN), fc.constantFrom(...HOW));
const SMALL = suite(4).filter((_, index) => index % 3 === 0);

const onlyWhen = (holds) => (runs) => runs.every((run) => run.verdict === "accepted" || holds(run));
const wrongOnly = (holds) => (runs) =>
  runs.every((run) => run.verdict !== "wrong-answer" || holds(run));
const numberIn = (message) => Number(/\d+/.exec(message));
const CLAIMS = {
  "always-high": wrongOnly(({ error }) => error > 0),
  "always-low": wrongOnly(({ error }) => error < 0),
  rounding: wrongOnly(({ error, hours }) => Math.abs(error) <= 1e-4 * hours),
  "same-output": (runs) => runs.every(({ output }) => output === runs[0].output),
  "every-case": (runs) => runs.every(({ verdict }) => verdict !== "accepted"),
  "with-none": onlyWhen(hasNone),
  "all-offer": onlyWhen((run) => !hasNone(run)),
  "one-vote": onlyWhen(({ k }) => k === 1),
  "every-vote": onlyWhen(({ k, n }) => k === n),
  "spare-states": onlyWhen(({ k, n }) => k < n),
  "large-n": (runs, message) => onlyWhen(({ n }) => n > numberIn(message))(runs),
  "largest-passed": (runs, message) =>
    runs.every(({ n, verdict }) => (verdict === "accepted") === n <= numberIn(message)),
  "other-failure": (runs, message) =>
    runs.some(
      ({ n, verdict }) => n === numberIn(message) && message.includes(verdictWords[verdict]),
    ),
};

test("a report on a program with two faults says nothing that one of its runs denies", async () => {
  const seen = new Set();
  const holds = fc.asyncProperty(fault, fault, fc.boolean(), async (one, other, isLargeFirst) => {
    const runs = [];
    const run = async (input, { seconds }) => {
      const campaign = parse(input);
      const { hours, answer } = solve(campaign);
      const [, how] = [one, other].find(([when]) => when(campaign)) ?? [];
      const ran = { seconds: 0, ...(how?.(hours, seconds) ?? { output: answer }) };
      const verdict = ran.mishap?.verdict ?? check(campaign, ran.output).verdict;
      const n = campaign.states.length;
      runs.push({ ...campaign, ...ran, n, hours, verdict, error: ran.output - hours });
      return ran;
    };
    const cases = [...(isLargeFirst ? SMALL.slice(-1) : []), ...SMALL];
    const { finding, notes, subtasks } = await judge(run, { cases, subtask: 4 });

    for (const { code, message } of [...finding.common, ...notes]) {
      seen.add(code);
      expect(CLAIMS[code](runs, message), message).toBe(true);
    }
    const failures = runs.filter(({ verdict }) => verdict !== "accepted");
    const told = [verdictWords[finding.verdict], ...notes.map(({ message }) => message)].join();
    for (const { verdict } of failures) expect(told).toContain(verdictWords[verdict]);
    const others = failures.filter(
      (run) =>
        ![finding.verdict, "time-out"].includes(run.verdict) &&
        subtasksOf(run).includes(finding.target ?? 7),
    );
    // A smaller failure of another kind is passed over only for one that costs more.
    const costOf = (kind) => {
      const lost = failures.filter(({ verdict }) => verdict === kind).flatMap(subtasksOf);
      return [...new Set(lost)].reduce((sum, subtask) => sum + SUBTASKS[subtask - 1].points, 0);
    };
    for (const { verdict } of others.filter(({ n }) => n < Number.parseInt(finding.input, 10)))
      expect(costOf(verdict)).toBeLessThan(costOf(finding.verdict));
    expect(subtasksOf(parse(finding.input))).toContain(subtasks[0].subtask);
  });
  await fc.assert(holds, { seed: 1, numRuns: 40 });
  expect([...seen]).toEqual(expect.arrayContaining(["other-failure", "large-n", "always-high"]));
});
