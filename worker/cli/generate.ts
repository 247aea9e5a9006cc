import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Command, Option } from "commander";
import type { Example } from "../core/campaign/examples.ts";
import { printable } from "../core/campaign/fault.ts";
import { TASK_LIMITS } from "../core/campaign/limits.ts";
import { subtasksOf } from "../core/campaign/subtasks.ts";
import { MAX_SEED } from "../core/cases/generate.ts";
import { SHAPE_NAMES, type ShapeName } from "../core/cases/shape-names.ts";
import { generate, solve, suite, write } from "../core/index.ts";
import { counted } from "../core/wording/english.ts";
import { systemReason } from "./common/files.ts";
import { seedOption, subtaskOption, UsageError, wholeNumber } from "./common/usage.ts";

const MAX_COUNT = 10_000;

interface CaseOptions {
  subtask: number;
  seed: number;
  shape: ShapeName;
  n?: number;
  k?: number;
}

interface FolderOptions {
  out?: string;
  count?: number;
  suite?: boolean;
}

export function addGenerate(program: Command): void {
  const size = wholeNumber(1, TASK_LIMITS.states);
  program
    .command("generate")
    .summary("make test cases")
    .description("Print a test case. The same arguments give the same case in every release.")
    .addOption(subtaskOption())
    .addOption(seedOption())
    .addOption(
      new Option("--shape <name>", "the kind of case").choices(SHAPE_NAMES).default("uniform"),
    )
    .option("--n <states>", "N (default: the subtask's largest)", size)
    .option("--k <votes>", "K (default: random)", size)
    .option("--out <dir>", "write .in and .out files there instead")
    .option(
      "--count <cases>",
      "with --out: so many cases, of consecutive seeds",
      wholeNumber(1, MAX_COUNT),
    )
    .addOption(
      new Option("--suite", "with --out: the judge's cases").conflicts([
        "seed",
        "shape",
        "n",
        "k",
        "count",
      ]),
    )
    .action(({ out, count, suite: isSuite, ...options }: CaseOptions & FolderOptions) => {
      if (out !== undefined)
        writeCases(out, isSuite ? numberedSuite(options) : series(count ?? 1, options));
      else if (isSuite || count !== undefined) {
        throw new UsageError(
          `${isSuite ? "--suite" : "--count"} needs --out, a folder for the cases`,
        );
      } else process.stdout.write(write(generate(options)));
    });
}

function numberedSuite({ subtask }: CaseOptions): Example[] {
  return suite()
    .map(({ name, campaign }, index) => ({
      name: `${`${index + 1}`.padStart(3, "0")}-${name}`,
      campaign,
    }))
    .filter(({ campaign }) => subtasksOf(campaign).includes(subtask));
}

function* series(count: number, options: CaseOptions): Generator<Example> {
  const { subtask, shape, n, k, seed: firstSeed } = options;
  if (firstSeed + count - 1 > MAX_SEED) {
    throw new UsageError(`${count} seeds from ${firstSeed} would pass the last, ${MAX_SEED}`);
  }
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    const parts = [`subtask${subtask}`, shape, n && `n${n}`, k && `k${k}`, `seed${seed}`];
    yield { name: parts.filter(Boolean).join("-"), campaign: generate({ ...options, seed }) };
  }
}

function writeCases(folder: string, cases: Iterable<Example>): void {
  let count = 0;
  for (const { name, campaign } of cases) {
    save(folder, `${name}.in`, write(campaign));
    save(folder, `${name}.out`, `${solve(campaign).answer}\n`);
    count++;
  }
  console.error(`Wrote ${counted(count, "case")} to ${printable(folder)}`);
}

/** Never replaces other content: a file of the same name may have been edited. */
function save(folder: string, name: string, content: string): void {
  const file = join(folder, name);
  try {
    mkdirSync(folder, { recursive: true });
    if (!existsSync(file)) writeFileSync(file, content);
    if (readFileSync(file, "utf8") === content) return;
  } catch (error) {
    throw new UsageError(`cannot write ${printable(file)}: ${systemReason(error)}`);
  }
  throw new UsageError(
    `${printable(file)} exists with other content; move it, or choose another --out`,
  );
}
