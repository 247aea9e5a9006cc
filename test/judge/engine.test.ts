import { setImmediate } from "node:timers/promises";
import { expect, test } from "vitest";
import { allowingForLoad } from "../../worker/judge/score/pace.ts";
import { InputError, judge, parse, solve } from "../../worker/library.ts";

/** A right program, but for what `twist` changes. */
const program =
  (twist) =>
  async (input, { seconds }) => {
    const campaign = parse(input);
    const run = {
      output: solve(campaign).answer,
      seconds: 0,
      ...twist(campaign.states.length, campaign),
    };
    return run.seconds > seconds ? { output: "", seconds, mishap: { verdict: "time-out" } } : run;
  };
const codes = (remarks) => remarks.map(({ code }) => code);

test("progress is told before each run, and a signal stops the runs", async () => {
  const stop = new AbortController();
  const seen = [];
  const onProgress = ({ done }) => seen.push(done) === 3 && stop.abort();
  await expect(
    judge(
      program(() => ({})),
      { signal: stop.signal, onProgress },
    ),
  ).rejects.toThrow(/abort/i);
  expect(seen).toEqual([0, 1, 2]);
});

test("bad options and bad cases are refused", async () => {
  const cases = [{ name: "bad", campaign: { k: 2, states: [{ a: 1 }] } }];
  for (const options of [
    { subtask: 8 },
    { timeout: 0 },
    { cases },
    { cases: [] },
    { cases: 3 },
    { budget: -1 },
    { timout: 5 },
    { fix: "no" },
    { budget: Number.NaN },
  ]) {
    await expect(
      judge(
        program(() => ({})),
        options,
      ),
    ).rejects.toThrow(InputError);
  }
});

test("a slow program keeps its small subtasks, and its case is far from the limit", async () => {
  const { score, finding, notes } = await judge(
    program((n) => ({ seconds: (n / 140) ** 4 * 1.6 })),
  );
  expect([score, finding.verdict, finding.cause]).toEqual([56, "time-out", null]);
  expect(parse(finding.input).states.length).toBeGreaterThan(166);
  expect(notes[0].message).toBe("The largest N that passed is 121.");
});

test("one stall of the machine costs nothing, and a close pass is pointed out", async () => {
  let runs = 0;
  const report = await judge(program((n) => ({ seconds: ++runs === 9 ? 9 : n / 400 })));
  expect([report.score, codes(report.notes)]).toEqual([100, ["close-to-limit"]]);
});

test("an unsteady program is reported as such, with no cause", async () => {
  let runs = 0;
  const { finding } = await judge(program(() => (++runs % 8 ? {} : { output: "0.5" })));
  expect(finding).toMatchObject({ isUnsteady: true, cause: null, common: [] });
  expect(finding.detail).toContain("different outputs");
});

test("a crash is shrunk, and what its cases share is told", async () => {
  const mishap = { verdict: "crash", detail: "exit code 3" };
  const { score, finding } = await judge(program((n) => (n > 50 ? { mishap } : {})));
  expect([score, parse(finding.input).states.length, finding.cause]).toEqual([23, 51, null]);
  expect(finding.common).toEqual([{ code: "large-n", message: "It fails only when N > 50." }]);
});

test("a trait that the suite's failures share by chance is not told", async () => {
  // Wrong whenever the K-th smallest B is worth recruiting, with or without a -1 after it.
  const missesLastRecruit = (_n, { k, states }) => {
    const last = states.toSorted((x, y) => (x.b ?? 1e9) - (y.b ?? 1e9))[k - 1];
    const { plan } = solve({ k, states });
    const isMissed = plan.some(({ state, gain }) => states[state - 1] === last && gain !== "vote");
    return isMissed ? { output: "999999" } : {};
  };
  const { finding } = await judge(program(missesLastRecruit));
  expect(codes(finding.common)).toEqual(["always-high"]);
});

test("a sanitizer's words are kept from a run that passes", async () => {
  const errors = `a.cpp:7:3: runtime error: index 5 out of bounds\n${"noise\n".repeat(2000)}`;
  expect(
    await judge(
      program(() => ({ errors })),
      { subtask: 3 },
    ),
  ).toMatchObject({
    score: 11,
    notes: [{ code: "sanitizer", errors: "a.cpp:7:3: runtime error: index 5 out of bounds" }],
  });
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])("errors of no known kind get no cause: %i", async (salt) => {
  const twist = (n, campaign) => {
    const { hours } = solve(campaign);
    const isHit = (campaign.states[0].a + n) % (salt + 1) === 0;
    return isHit ? { output: (hours + (salt % 2 ? 1 : -0.5)).toFixed(salt - 1) } : {};
  };
  expect((await judge(program(twist))).finding.cause).toBeNull();
});

test("runs side by side give the report of one at a time, which is the default", async () => {
  const reportWith = async (twist, jobs) => {
    let [running, most] = [0, 0];
    const run = async (input, limits) => {
      most = Math.max(most, ++running);
      // Runs end out of order.
      for (let turns = input.length % 7; turns > 0; turns--) await setImmediate();
      running--;
      return program(twist)(input, limits);
    };
    const report = await judge(run, { jobs });
    expect([running, most]).toEqual([0, jobs ?? 1]);
    return report;
  };
  for (const twist of [
    () => ({}),
    (n, { k }) => (n > 20 && k < n ? { output: "1" } : {}),
    (n, { k }) => (k === 5 ? { mishap: { verdict: "crash" } } : { seconds: (n / 140) ** 4 * 1.6 }),
  ]) {
    expect(await reportWith(twist, 4)).toEqual(await reportWith(twist));
  }
});

test.each([
  [undefined, 56, undefined],
  [() => 2, 100, "from 1.6 s to 3.2 s"],
  [() => 1.1, 56, "from 1.6 s to 1.7 s"],
  [() => 100, 100, "from 1.6 s to 4.8 s"],
])("on a slow machine the limit stretches, within a bound: %#", async (slowness, points, words) => {
  const { score, notes } = await judge(
    program((n) => ({ seconds: n > 200 ? 2 : 0 })),
    { slowness },
  );
  const note = notes.find(({ code }) => code === "stretched-limit");
  expect([score, note?.message]).toEqual([points, words && expect.stringContaining(words)]);
});

test("by the wall clock, other programs' share is taken out, and a hang still ends", async () => {
  const asked = [];
  const busy = (needs) => (input, limits) => {
    asked.push(limits.seconds);
    return program(() => ({ seconds: 9 * needs }))(input, limits);
  };
  const scoreOf = async (needs) =>
    (
      await judge(
        allowingForLoad(busy(needs), () => 9),
        { subtask: 3 },
      )
    ).score;
  expect([await scoreOf(0.24), await scoreOf(2), await scoreOf(Infinity)]).toEqual([11, 0, 0]);
  expect(Math.max(...asked)).toBe(2 * 1.6 * 9);
});
