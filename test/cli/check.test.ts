import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { check, parse } from "../../worker/core/index.ts";
import { SAMPLE_3 } from "../support/campaigns.ts";
import { election, scratchFolder } from "../support/command.ts";

const { folder, file } = scratchFolder();
const input = file("in", SAMPLE_3);
const right = file("right", "11.5\n");

test.each([
  [0, "Accepted", [input, right]],
  [0, "Accepted", [input, right, right]],
  [0, "Accepted", [input, file("utf-16", Buffer.from("\ufeff11.50\r\n", "utf16le"))]],
  [1, "the output is 0.5 lower.\nHint: ", [input, file("low", "11"), right]],
  [2, "Format error", [input, file("exponent", "1.15e1")]],
  [3, "the ANSWER file is itself rejected", [input, right, file("wrong", "12")]],
  [3, "line 1", [file("bad", "x"), right]],
  [3, "cannot read", ["no-such-file", right]],
  [3, "cannot read", [input, right, "no-such-file"]],
  [2, "no-such-file does not exist", [input, "no-such-file"]],
  [2, "larger than the limit", [input, file("flood", "1\n".repeat(9 * 2 ** 20))]],
  [0, "Accepted", ["--testset", "tests", "--group", "3", input, right, right]],
  [0, "Accepted", [input, right, right, "--group", ""]],
  [3, "missing required argument", [input]],
  [3, "only one", ["-", "-"]],
  [3, "--extended", [file("large", "1 1 2000 -1"), right]],
  [0, "Accepted", ["--extended", file("large", "1 1 2000 -1"), file("2000", "2000")]],
])("exits %i with %j", (status, words, args) => {
  const result = election(["check", ...args]);
  expect(result.status).toBe(status);
  expect(status === 3 ? result.stderr : result.stdout).toContain(words);
});

test("takes the output on standard input, and prints JSON", () => {
  const { status, stdout } = election(["check", "--json", input, "-"], "15");
  expect([status, JSON.parse(stdout)]).toEqual([1, check(parse(SAMPLE_3), "15")]);
});

test.each([
  [0, [right], /^Accepted: expected 11\.5/],
  [0, [right, "-appes"], /^<\?xml .*\?><result outcome = "accepted">Accepted.*<\/result>\n$/],
  [2, [file("tag", "<b>票"), "-APPES"], /"presentation-error">[^<]*&#60;b&#62;&#31080;/],
  [2, ["no-such-file", "-appes"], /"presentation-error">.*does not exist/s],
  [3, [folder, "-appes"], /outcome = "fail">cannot read/],
])("as a testlib checker, exits %i and writes a report: %j", (status, [output, ...flag], text) => {
  const report = file("report", "");
  expect(election(["check", input, output, right, report, ...flag]).status).toBe(status);
  expect(readFileSync(report, "utf8")).toMatch(text);
});

test("a report that cannot be written is the checker's failure", () => {
  expect(election(["check", input, right, right, `${right}/report`]).status).toBe(3);
});
