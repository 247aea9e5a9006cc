// A fixed sample of the corpus, which guards the manual's rates. `npm run bench` runs all of it.
// The snapshots are written with ELECTION_CACHE=off, so they also show that the cache changes no report.
import { expect, test } from "vitest";
import { STRUCTURAL_BUGS } from "../corpus/bugs.js";
import { SLIPS } from "../corpus/slips.js";
import { judge, scratchFolder } from "../support/command.ts";

const { file } = scratchFolder();
const SAMPLE = [
  ...SLIPS.filter((_, index) => index % 17 === 6),
  // A statement that moves shifts the lines between its two places.
  ...STRUCTURAL_BUGS.filter((_, index) => index % 12 === 1).map((bug) => ({ ...bug, reach: 1 })),
];

test.each(SAMPLE)("$name", ({ source, lines, reach = 0 }) => {
  const { advice, fix, bill, finding, notes } = judge("--subtask", "5", file("main.cpp", source));
  expect(notes.filter(({ bug }) => bug)).toEqual([]);
  expect(fix.score).toBe(33);
  const distances = fix.edits.flatMap(({ line }) => lines.map((own) => Math.abs(own - line)));
  expect(Math.min(...distances)).toBeLessThanOrEqual(reach);
  for (const { line } of bill?.items.filter(({ line }) => line) ?? [])
    expect(source.split("\n")[line - 1]).toMatch(/[*/]/);
  expect([
    finding.cause?.code,
    bill?.flaw.code,
    bill?.items.map(({ line }) => line),
    finding.input.split("\n").length,
    advice.message,
    fix.edits.map(({ after }) => after),
  ]).toMatchSnapshot();
});
