// Needs a C and a C++ compiler, and Python 3.
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { election, scratchFolder } from "../support/command.ts";
import { examplesIn, steady } from "../support/manual.ts";
import { above, atStart, cubicWith, PROGRAMS } from "../support/programs.ts";

const { folder, file } = scratchFolder();

function judge(name, source, options = [], env = {}) {
  const { stdout } = election(["judge", "--json", ...options, file(name, source)], "", [], env);
  return JSON.parse(stdout);
}

test.each(Object.entries(PROGRAMS))("%s", (_name, [source, points, verdict, code]) => {
  const { score, finding } = judge("main.cpp", source);
  expect([score, finding?.verdict, finding?.cause?.code]).toEqual([points, verdict, code]);
  expect([...readdirSync(folder), ...readdirSync(".")]).not.toContain("e.out");
});

test("a compile error shows the compiler's words", () => {
  const { status, stdout } = election(["judge", file("slip.cpp", "int main() { sotr(); }")]);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/slip\.cpp:1:\d+: error: .*sotr/)]);
});

test("a cube counts by what is touched of it", () => {
  const cube = (bytes) =>
    cubicWith(above("double cube[400][400][400];"), [
      "cin >> n >> k;",
      `cin >> n >> k; memset(cube, 1, ${bytes}); if (cube[0][0][n % 400] < 0) return 1;`,
    ]);
  const options = ["--subtask", "3", "--memory", "128", "--timeout", "20"];
  expect(judge("main.cpp", cube("n"), options).score).toBe(11);
  expect(judge("main.cpp", cube("sizeof cube"), options).finding.verdict).toBe("memory");
});

test("a sanitizer's report keeps what and where, whether or not it ends the program", () => {
  const under = (sanitizer, slip) =>
    judge("main.cpp", cubicWith(atStart(slip)), ["--subtask", "1", "--timeout", "20"], {
      CXX: `c++ -g -fsanitize=${sanitizer}`,
    });
  const { finding } = under("address", "vector<int> v(n + 1); k = v[n + 1]; cerr << k;");
  expect(finding.errors).toMatch(/heap-buffer-overflow.*main\.cpp:6/s);
  const { score, notes } = under("undefined", "volatile int most = INT_MAX; most = most + 1;");
  expect([score, notes[0].errors]).toEqual([5, expect.stringMatching(/main\.cpp:6.*overflow/)]);
});

test.each([
  [
    "main.py",
    'n, k, *hours = map(int, open("/dev/stdin").read().split())\nprint(sum(sorted(hours[::2])[:k]))',
    5,
  ],
  ["main.py", "print(1 +", "compile-error"],
  ["main.py", "print(1 / 0)", "crash"],
  [
    "main.c",
    '#include <stdio.h>\nint main(void) { int new = 1; printf("%d", new); }',
    "wrong-answer",
  ],
])("%s: %j", (name, source, result) => {
  const { score, finding } = judge(name, source, ["--subtask", "1"]);
  expect(finding?.verdict ?? score).toBe(result);
});

test.each(examplesIn("README.md", "shell-session"))("the README's %s", (command, output) => {
  expect(steady(election(command.split(" ").slice(1)).stdout)).toBe(steady(output));
});
