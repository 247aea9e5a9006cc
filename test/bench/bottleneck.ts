import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parse, write } from "../../worker/core/index.ts";
import { resized } from "../../worker/judge/explain/growth/measure.ts";
import { BOTTLENECKS } from "../corpus/bottlenecks.js";
import { CUBIC, runJudge } from "./judge.ts";
import { msOf, percentile, round } from "./statistics.ts";

/** By callgrind, the share of all instructions that is spent at each line of the user's, its calls included. */
function profileOf(file, input, folder) {
  const [program, counts] = ["program", "counts"].map((name) => join(folder, name));
  execFileSync("g++", ["-std=gnu++2a", "-O2", "-g", "-w", "-o", program, file]);
  const flags = [
    "--tool=callgrind",
    "--dump-instr=yes",
    "--dump-line=no",
    "--compress-pos=no",
    "--compress-strings=no",
  ];
  execFileSync("valgrind", [...flags, `--callgrind-out-file=${counts}`, program], {
    input,
    stdio: ["pipe", "ignore", "ignore"],
  });

  // A call's cost counts only where it leaves the program, or it would count twice.
  const costs = new Map();
  let [object, callee, isCall, total] = ["", "", false, 0];
  for (const row of readFileSync(counts, "utf8").split("\n")) {
    const [, key, value] = /^(\w+)[=:] ?(.*)/.exec(row) ?? [];
    if (key === "ob") object = value;
    if (key === "cob") callee = value;
    if (key === "calls") isCall = true;
    if (key === "totals" || key === "summary") total = Number(value);
    if (!row.startsWith("0x")) continue;
    const [address, cost] = row.split(" ");
    if (object === program && (!isCall || (callee && callee !== program)))
      costs.set(address, (costs.get(address) ?? 0) + Number(cost ?? 0));
    if (isCall) [callee, isCall] = ["", false];
  }
  // What was inlined from the library belongs to the user's line that it was inlined into.
  const frames = `${execFileSync("addr2line", ["-a", "-i", "-e", program], { input: [...costs.keys()].join("\n"), maxBuffer: 2 ** 28 })}`;
  const shares = new Map();
  for (const [index, stack] of frames
    .split(/^0x.*\n/m)
    .slice(1)
    .entries()) {
    const line = Number(/main\.cpp:(\d+)/.exec(stack)?.[1] ?? 0);
    shares.set(line, (shares.get(line) ?? 0) + [...costs.values()][index] / total);
  }
  return shares;
}

/** The lines of the loop or the function that starts at a line, by their indentation. */
function spanOf(source, line) {
  const depths = source.split("\n").map((text) => text.search(/\S|$/));
  const end = depths.findIndex((depth, index) => index >= line && depth <= depths[line - 1]);
  return (other) => other >= line && other <= end;
}

function benchPrograms(title, programs) {
  const folder = mkdtempSync(join(tmpdir(), "election-"));
  const file = join(folder, "main.cpp");
  let floor = 0;
  const results = programs.map(({ name, kind, exponent, line, source }, index) => {
    if (index % 4 === 0) floor = msOf(() => runJudge(CUBIC));
    writeFileSync(file, source);
    const start = performance.now();
    const { bottleneck, finding } = runJudge(file);
    const times = (performance.now() - start) / floor;
    const measured = bottleneck?.isExponential ? "2^N" : bottleneck?.exponent;
    const row = {
      name,
      kind: bottleneck?.kind === kind,
      line: bottleneck?.line,
      marked: line,
      exponent: measured,
      known: exponent,
      times: round(times, 1),
    };
    if (kind !== "time" || !bottleneck?.line) return row;
    const { n } = bottleneck.times.find(({ seconds }) => seconds > 0.08) ?? bottleneck.times.at(-1);
    const shares = profileOf(file, write(resized(parse(finding.input), n)), folder);
    const isInside = spanOf(source, bottleneck.line);
    const sumOf = (holds) =>
      round(100 * [...shares].reduce((sum, [at, share]) => sum + (holds(at) ? share : 0), 0), 0);
    // Library code that was not inlined has no line of the user's.
    return {
      ...row,
      "callgrind %": sumOf(isInside),
      "other lines %": sumOf((at) => at > 0 && !isInside(at)),
    };
  });
  rmSync(folder, { recursive: true });
  console.log(title);
  console.table(results);
  const ratios = results.map(({ times }) => times);
  console.log(
    `Times the right program: ${percentile(ratios, 0.5)} at the median, ${percentile(ratios, 1)} at worst`,
  );
}

export const benchBottleneck = () =>
  benchPrograms(
    "Used to write the code",
    BOTTLENECKS.filter(({ isAside }) => !isAside),
  );
export const benchBottleneckAside = () =>
  benchPrograms(
    "Kept aside",
    BOTTLENECKS.filter(({ isAside }) => isAside),
  );
