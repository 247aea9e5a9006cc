// FUZZ_RUNS=5000 makes a long run of it.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { firstRecipe, jobOf } from "../../../worker/judge/cpp/build.ts";
import { diagnose } from "../../../worker/judge/cpp/diagnostics/diagnose.ts";
import { harmIn } from "../../../worker/judge/cpp/harm.ts";
import { errorsIn } from "../../../worker/judge/cpp/messages/complaints.ts";
import { REMEDIES } from "../../../worker/judge/cpp/remedies.ts";
import { readSource } from "../../../worker/judge/cpp/source.ts";
import { deadCodeIn, megabytesOf } from "../../../worker/judge/cpp/syntax/index.ts";
import { lineAt, spliced } from "../../../worker/judge/cpp/text.ts";
import { isSwitchable } from "../../../worker/judge/instrument/hosts.ts";
import { regionsIn, withRegions } from "../../../worker/judge/instrument/regions.ts";
import { weave } from "../../../worker/judge/instrument/weave.ts";
import { stretchesIn } from "../../../worker/judge/locate/bill.ts";
import { hunksOf, spliceOf } from "../../../worker/judge/mend/hunks.ts";
import { laidOut } from "../../../worker/judge/mend/layout.ts";
import { listEdits } from "../../../worker/judge/mend/list.ts";
import { RIGHT_NAMES, rightProgram } from "../../corpus/slips.js";
import { programOf } from "../../support/syntax.ts";

const SCRAPS = [
  ..."{}()[];,\"'#\\\n<>=&",
  "/*",
  "//",
  "#if 0\n",
  "#define ",
  "for",
  "else",
  "long ",
  "；",
  "😀",
  "",
  "",
  "",
];
const damaged = fc
  .tuple(
    fc.constantFrom(...RIGHT_NAMES).map(rightProgram),
    fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.constantFrom(...SCRAPS)), { maxLength: 5 }),
  )
  .map(([whole, cuts]) =>
    cuts.reduce(
      (text, [at, length, scrap]) =>
        text.slice(0, at % text.length) + scrap + text.slice((at % text.length) + length),
      whole,
    ),
  );

test("damaged source is read and rewritten without a fault, and every change keeps its lines", async () => {
  const holds = fc.asyncProperty(damaged, fc.nat(), async (text, pick) => {
    const lines = lineAt(text, text.length);
    let recipe = firstRecipe({ hasNarrowLong: true });
    for (const { change } of REMEDIES.slice(0, -1)) recipe = { ...recipe, ...change(recipe, text) };
    expect(jobOf(text, recipe, "c++").text.split("\n")).toHaveLength(lines);
    harmIn(await programOf(text), {});

    const errors = [
      "expected ';' before 'x'",
      "'n' was not declared in this scope",
      "no return statement",
    ];
    const messages = `main.cpp:${1 + (pick % lines)}:3: error: ${errors[pick % 3]}`;
    const finding = {
      verdict: pick % 2 ? "compile-error" : "format-error",
      input: "500",
      output: "x",
      common: [],
    };
    const diagnostics = diagnose(
      { source: readSource(text), language: "c++", messages },
      finding,
      [],
    );
    const program = await programOf(text, {
      firstError: errorsIn(messages, text)[0],
      finding,
      diagnostics,
    });
    const edits = await listEdits(program);
    for (const edit of edits.filter((_, index) => index % 20 === pick % 20)) {
      const changes = laidOut(program, edit);
      const [hunks, mended] = [hunksOf(text, changes), spliced(text, changes)];
      expect(
        spliced(
          text,
          hunks.map((hunk) => spliceOf(text, hunk)),
        ),
      ).toBe(mended);
    }
    deadCodeIn(program);
    for (const variable of program.variables) megabytesOf(variable, program);
    expect(withRegions(program, regionsIn(program)).split("\n")).toHaveLength(lines);
    const switchable = [
      ...edits.filter((edit) => isSwitchable(edit, program)),
      ...stretchesIn(program),
    ];
    const woven = weave(program, new Map(switchable.map((edit, index) => [index + 1, edit])));
    expect(
      new Set(
        woven
          .map((piece) => piece.text)
          .join()
          .match(/(?<=ELECTION_SWITCH == )\d+/g),
      ).size,
    ).toBe(switchable.length);
  });
  await fc.assert(holds, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 25) });
}, 3_600_000);
