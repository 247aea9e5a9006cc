import { expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { EXAMPLES } from "../../worker/core/campaign/examples.ts";
import { parse, solve, write } from "../../worker/core/index.ts";
import { EXAMPLE_HOURS, SAMPLE_3 } from "../support/campaigns.ts";
import { election, scratchFolder } from "../support/command.ts";
import { SAVED_FILES } from "../support/saved-files.ts";

const { folder, file } = scratchFolder();
const MEBIBYTES_16 = 16 * 2 ** 20;

test.each(EXAMPLES.map((example, i) => [example.name, example.campaign, EXAMPLE_HOURS[i]]))(
  "%s gives one line, as the statement asks",
  (_name, campaign, hours) => {
    const { status, stdout, stderr } = election([], write(campaign));
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toMatch(/^\d+\.\d{15}\n$/);
    expect(Number(stdout)).toBeCloseTo(hours, 10);
  },
);

test("reads a file in any encoding", () => {
  expect(election([file("in.txt", SAVED_FILES["UTF-16LE"])]).stdout).toBe("11.500000000000000\n");
});

test("--json, --plan, --help and --version", () => {
  expect(JSON.parse(election(["--json"], SAMPLE_3).stdout)).toEqual(solve(parse(SAMPLE_3)));
  const plan = election(["--plan"], SAMPLE_3).stdout;
  expect(plan).toContain("3 votes in 11.5 hours (23/2), with 1 collaborator\n");
  expect(plan).toMatch(/0\.0000 +7\.0000 +4 +1 +vote and collaborator\n/);
  expect(election(["--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("--plan"),
  });
  expect(election(["--version"]).stdout).toBe(`${manifest.version}\n`);
});

test("--extended lifts the limits, and a refusal says so", () => {
  expect(election([], "1 1 1001 -1").stderr).toContain("--extended");
  expect(election(["--extended"], "1 1 1000000 -1").stdout).toBe("1000000.000000000000000\n");
  const { status, stderr } = election(["--extended"], "1 1 1000001 -1");
  expect(status).toBe(2);
  expect(stderr).not.toContain("--extended");
});

test.each([
  [[], "2\n1\n5 4\n3 3\n", "line 3, column 3: B of state 1 must be -1 or at least A"],
  [[], "", "there is no input"],
  [["no-such-file"], "", "cannot read no-such-file: no such file or directory"],
  [[folder], "", "cannot read"],
  [["--nonsense"], "", "unknown option"],
  [["--plan", "--json"], SAMPLE_3, "cannot be used with"],
  [["a", "b"], "", "too many arguments"],
])("refusal %# exits with 2 and names its cause", (args, input, words) => {
  const { status, stdout, stderr } = election(args, input);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(words);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("16 MiB is read, and one byte more is not", () => {
  expect(election([file("full", SAMPLE_3.padEnd(MEBIBYTES_16))]).status).toBe(0);
  const { status, stderr } = election([file("over", SAMPLE_3.padEnd(MEBIBYTES_16 + 1))]);
  expect(status).toBe(2);
  expect(stderr).toContain("16 MiB");
});

test.each([
  ["numbers", "", "1 "],
  ["lines", "", "1\n"],
  ["titles", "", "x\n"],
  ["one long number", "1 1 1 ", "1"],
  ["one long number with commas", "1 1 1 ", "1,"],
  ["full-width digits", "", "１　"],
  ["invisible characters", "1 1 1 1", "\u200b'"],
  ["nested lists", "", "["],
  ["nested objects", "", '{"k":'],
  ["states", '{"k":1,"states":[', '{"a":1},'],
  ["blank lines above JSON", "", ",\n", "{"],
  ["escapes in JSON", '{"k":"', "\\n"],
  ["blank lines in JSON", '{"k":', "\n"],
])("16 MiB of %s is refused within a heap of 96 MiB", (_kind, start, unit, end = "x") => {
  const count = Math.floor((MEBIBYTES_16 - 100) / Buffer.byteLength(unit));
  const huge = file("huge", start + unit.repeat(count) + end);
  const { status, stderr } = election([huge], "", ["--max-old-space-size=96"]);
  expect(status).toBe(2);
  expect(stderr.length).toBeLessThan(4000);
});

test("--collaborators gives the best plan with so many, or their range", () => {
  expect(election(["--collaborators", "0"], SAMPLE_3).stdout).toBe("15.000000000000000\n");
  expect(election(["--collaborators", "3"], SAMPLE_3)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("from 0 to 2"),
  });
});
