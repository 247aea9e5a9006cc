import { chmodSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { election, scratchFolder } from "../support/command.ts";
import { COMPILERS } from "../support/headers.ts";
import { examplesIn, steady } from "../support/manual.ts";
import {
  ADVICE,
  ADVICE_ON_PROGRAMS,
  above,
  adviceIn,
  atStart,
  cubicWith,
  marksIn,
  PROGRAMS,
} from "../support/programs.ts";

const { folder, file } = scratchFolder();

function judge(name, source, options = [], env = {}) {
  const args = ["judge", "--json", "--no-fix", ...options, file(name, source)];
  return JSON.parse(election(args, "", [], env).stdout);
}

const script = (name, text) => {
  chmodSync(file(name, `#!/bin/sh\n${text}`), 0o755);
  return join(folder, name);
};

describe.each(COMPILERS)("under %s", (CXX) => {
  test.each(Object.entries(PROGRAMS))(
    "%s",
    (name, [source, whole, verdict, code = null, marks = []]) => {
      // The page is held to the same advice, and runs every right program on the whole suite.
      const isAdvised = CXX === "g++" && whole < 100;
      const isBrief = whole === 100 && name !== "contestants' habits";
      const points = isAdvised ? 0 : isBrief ? 33 : whole;
      const main = file("main.cpp", source);
      const flags = [
        ...(isAdvised ? [] : ["--no-fix"]),
        ...(isAdvised || isBrief ? ["--subtask", "5"] : []),
        ...(verdict === "time-out" ? ["--timeout", "0.5"] : []),
      ];
      const report = JSON.parse(
        election(["judge", "--json", ...flags, main], "", [], { CXX }).stdout,
      );
      const { score, finding } = report;
      expect(report.notes.filter(({ bug }) => bug)).toEqual([]);
      if (isAdvised) expect(adviceIn(report).slice(1)).toEqual(ADVICE_ON_PROGRAMS[name]);
      expect([score, finding?.verdict, finding?.cause?.code ?? null, marksIn(report)]).toEqual([
        points,
        verdict,
        code,
        marks,
      ]);
      expect([...readdirSync(folder), ...readdirSync(".")]).not.toContain("e.out");
      if (verdict !== "compile-error") return;
      const [mark, line] = marks[0].split(" ");
      // A linker knows no lines.
      const start =
        mark === "no-main" ? "undefined reference to `main'" : `^${folder}/main.cpp:${line}:`;
      expect(finding.errors).toMatch(new RegExp(start));
      expect(finding.errors.split("\n").length).toBeLessThan(30);
    },
  );

  test("a sum with no starting value is named, whatever the runs do", () => {
    const sum = "int sum;\nfor (int j = 0; j < k - i; j++) sum += later[j];\nrest[i] = sum;";
    const source = cubicWith([
      "rest[i] = accumulate(later.begin(), later.begin() + k - i, 0);",
      sum,
    ]);
    expect(marksIn(judge("main.cpp", source, ["--subtask", "3"], { CXX }))).toEqual([
      "no-value 17",
    ]);
  });

  test("ties are sorted as GCC sorts them", () => {
    const source = `#include <bits/stdc++.h>
int main() {
  std::vector<std::pair<int, int>> all;
  for (int i = 0; i < 300; i++) all.push_back({i * i % 7, i});
  std::sort(all.begin(), all.end(), [](auto &x, auto &y) { return x.first < y.first; });
  unsigned hash = 0;
  for (auto &each : all) hash = 31 * hash + each.second;
  std::cout << hash;
}`;
    const outputs = [CXX, "g++ -O1"].map(
      (CXX) => judge("main.cpp", source, ["--subtask", "3"], { CXX }).finding.output,
    );
    expect(outputs).toEqual([expect.stringMatching(/^\d+$/), outputs[0]]);
  });
});

test.each(Object.entries(ADVICE))("%s gets its advice", (_name, [source, score, ...advice]) => {
  // One that wins at most subtask 1 and is mended whole needs no large case. The page runs them all.
  const isBrief = score <= 5 && advice[0] === "fix";
  const args = [
    "judge",
    "--json",
    ...(isBrief ? ["--subtask", "4"] : []),
    file("main.cpp", source),
  ];
  const report = JSON.parse(election(args).stdout);
  const expected = [isBrief ? 0 : score, ...advice];
  expect([adviceIn(report), report.notes.filter(({ bug }) => bug)]).toEqual([expected, []]);
});

test("a header beside the file is found, and an installed library comes before our stand-in", () => {
  mkdirSync(join(folder, "installed/atcoder"), { recursive: true });
  file("mine.h", "#include <atcoder/all>\nconst int mine = installed;");
  const source = cubicWith(above('#include "mine.h"\n#include <atcoder/all>'));
  file("installed/atcoder/all", "#pragma once\nconst int installed = 1;");
  const { score, notes } = judge("main.cpp", source, ["--subtask", "3"], {
    CXX: `g++ -isystem ${folder}/installed`,
  });
  expect([score, notes.map(({ code }) => code)]).toEqual([11, ["atcoder-library"]]);
});

test("$CXX may be a path with spaces, with flags or without", () => {
  const path = script("my コンパイラ++", 'exec g++ "$@"');
  for (const CXX of [path, `${path} -g`, `"${path}" -g`]) {
    expect(
      judge("私の main.cpp", '#include <cstdio>\nint main() { puts("7"); }', [], { CXX }).finding
        .output,
    ).toBe("7\n");
  }
});

test("Python in GBK does not compile, and its encoding is named", () => {
  const report = judge("main.py", Buffer.from([...Buffer.from("print(1)\n# "), 0xb0, 0xb4]));
  expect([report.finding.verdict, marksIn(report)]).toEqual(["compile-error", ["encoding 2"]]);
});

test("a compile error shows the compiler's words", () => {
  const { status, stdout } = election([
    "judge",
    "--no-fix",
    file("slip.cpp", "int main() { sotr(); }"),
  ]);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/slip\.cpp:1:\d+: error: .*sotr/)]);
});

test("a name in another script is shown as it was typed", () => {
  const source = 'int main() { 答えを出す; const char *s = "\\U00007b54"; }';
  const { advice, finding } = judge("main.cpp", source);
  expect(advice.message).toContain("The name 答えを出す is not known");
  expect(finding.errors).toContain("'答えを出す' was not declared");
  expect(finding.errors).toContain(source);
});

test.each(COMPILERS)("such a name that is misspelt is mended, under %s", (CXX) => {
  const right = cubicWith().replaceAll("vote", "一票の時間");
  const main = file("main.cpp", right.replace("+= 一票の時間", "+= 一票の時問"));
  const { stdout } = election(["judge", "--json", "--subtask", "3", main], "", [], { CXX });
  expect(JSON.parse(stdout).fix?.source).toBe(right);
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

test.each(
  ["README.md", "docs/find-the-bug.md", "docs/command.md"].flatMap((page) =>
    examplesIn(page, "shell-session"),
  ),
)("the manual's %s", (command, output) => {
  // An example may show only the start of a report.
  const shown = steady(output).replace(/\n…$/, "");
  const printed = steady(election(command.split(" ").slice(1)).stdout);
  expect(shown === steady(output) ? printed : printed.slice(0, shown.length)).toBe(shown);
});
