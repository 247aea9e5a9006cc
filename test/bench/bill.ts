import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { localToolchain } from "../../worker/cli/toolchain/compiler.ts";
import { build, findLines, judge, judgeBuild, parse, suite, write } from "../../worker/library.ts";
import { SLIPS } from "../corpus/slips.js";
import { predicts } from "../support/bills.ts";
import { HEURISTICS } from "../support/heuristics.js";
import { MUTANTS } from "../support/mutants.js";
import { PARSER_FILES } from "../support/syntax.ts";
import { percentile, round } from "./statistics.ts";

const SMALL = 7;
const CUTTING = ["integer-division", "whole-number", "few-digits", "six-digits"];

const isOwedBill = ({ finding }) =>
  finding?.verdict === "wrong-answer" &&
  !finding.isUnsteady &&
  !CUTTING.includes(finding.cause?.code);

/** Of a program that is wrong on a small input and cuts no fractions; else nothing. */
async function resultOf(name, report, outputOn) {
  if (!isOwedBill(report) || (!report.bill && Number.parseInt(report.finding.input, 10) > SMALL))
    return [];
  const isFalse = report.bill && !(await predicts(report, outputOn));
  if (!report.bill || isFalse)
    console.log(`${isFalse ? "FALSE" : "no bill"}: ${name}`, JSON.stringify(report.finding.output));
  return [{ bill: report.bill, isFalse }];
}

async function fromOutside(programs) {
  const results = [];
  for (const [name, program] of programs) {
    const run = async (input) => ({ output: program(parse(input)), seconds: 0 });
    results.push(
      ...(await resultOf(name, await judge(run, { subtask: 4, cases: suite(4) }), program)),
    );
  }
  return results;
}

async function fromSource() {
  const folder = mkdtempSync(join(tmpdir(), "election-"));
  const toolchain = localToolchain(folder, [], 1024);
  const [results, shares] = [[], []];
  for (const { name, source } of SLIPS.filter((_, index) => index % 2 === 0)) {
    const start = performance.now();
    const built = await build(source, toolchain);
    if (!built.run) continue;
    // The bill's inputs are told by their values, which no other case has all different and so round.
    let [first, isExplaining] = [0, false];
    const run = (input, limits) => {
      const values = input
        .trim()
        .split(/\s+/)
        .slice(2)
        .map(Number)
        .filter((value) => value > 0);
      if (
        isExplaining &&
        values.every((value) => value % 10 === 0 && value < 1000) &&
        new Set(values).size === values.length
      )
        first ||= performance.now();
      return built.run(input, limits);
    };
    const onProgress = ({ stage }) => {
      isExplaining = stage === "explaining";
    };
    const scored = await judgeBuild(
      { ...built, run },
      { subtask: 4, jobs: toolchain.jobs, onProgress },
    );
    if (first) shares.push((performance.now() - first) / (first - start));
    const report = scored.bill
      ? await findLines(built, scored, { parserFiles: PARSER_FILES })
      : scored;
    const outputOn = async (campaign) =>
      `${(await built.run(write(campaign), { seconds: 2 })).output}`;
    // A line is true only if it divides or multiplies.
    const lines =
      report.bill?.items.flatMap(({ line }) => (line ? source.split("\n")[line - 1] : [])) ?? [];
    if (lines.some((text) => !/[/*]/.test(text))) console.log(`FALSE LINE: ${name}`);
    results.push(...(await resultOf(name, report, outputOn)));
  }
  rmSync(folder, { recursive: true });
  return { results, share: percentile(shares, 0.5) };
}

export async function benchBill() {
  const { results: corpus, share } = await fromSource();
  const groups = {
    corpus,
    mutants: await fromOutside(Object.entries(MUTANTS).map(([name, [program]]) => [name, program])),
    heuristics: await fromOutside(
      Object.entries(HEURISTICS).map(([name, idea]) => [
        name,
        (campaign) => idea(campaign).toFixed(6),
      ]),
    ),
  };
  const rowOf = (results) => ({
    wrong: results.length,
    billed: results.filter(({ bill }) => bill).length,
    false: results.filter(({ isFalse }) => isFalse).length,
  });
  console.table(
    Object.fromEntries(Object.entries(groups).map(([name, results]) => [name, rowOf(results)])),
  );
  const items = corpus.flatMap(({ bill }) => bill?.items ?? []);
  console.log(
    `${items.filter(({ line }) => line).length} of ${items.length} items in C++ have a line.`,
  );
  console.log(
    `Reading the bill adds ${round(100 * share, 1)}% to a report on subtask 4, at the median.`,
  );
}
