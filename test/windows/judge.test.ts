// Runs the command on Windows's own Node, with MinGW's GCC 5.3 and Python, under Wine.
import { execFileSync, spawnSync } from "node:child_process";
import {
  closeSync,
  cpSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { scratchFolder } from "../support/command.ts";
import { above, atStart, cubicWith, FIXES } from "../support/programs.ts";

const TOOLS = resolve(process.env.WINDOWS_TOOLS ?? "node_modules/.cache/windows");
/** The command, beside the build of koffi for Windows. Its other packages are found further up. */
const COPY = resolve("node_modules/.cache/windows-command");
const HOME = "生徒 の 作業";
const { folder, file } = scratchFolder();
const onDrive = (path) => `Z:${path.replaceAll("/", "\\")}`;
const WINE = {
  ...process.env,
  WINEPREFIX: join(folder, "wine"),
  WINEDEBUG: "-all",
  WINEDLLOVERRIDES: "mscoree,mshtml,winedbg.exe=",
  WINEPATH: [TOOLS, `${TOOLS}/Library/mingw-w64/bin`].map(onDrive).join(";"),
  LANG: "C.UTF-8",
  LC_ALL: "C.UTF-8",
};
/** A heap that Linux places at random can cover a page that Wine needs, and that start then fails. */
const unrandomised = (...command) => ["setarch", ["-R", ...command]];
const wine = (...command) =>
  execFileSync(...unrandomised(...command), { env: WINE, stdio: "ignore" });

beforeAll(() => {
  if (!existsSync(join(TOOLS, "node.exe"))) {
    const packages = ["nodejs=22", "m2w64-gcc", "python"];
    execFileSync("micromamba", [
      "create",
      "-y",
      "-p",
      TOOLS,
      "--platform",
      "win-64",
      "-c",
      "conda-forge",
      ...packages,
    ]);
  }
  cpSync("dist", join(COPY, "dist"), { recursive: true });
  const { koffi } = JSON.parse(readFileSync("package.json", "utf8")).optionalDependencies;
  writeFileSync(
    join(COPY, "package.json"),
    JSON.stringify({ type: "module", dependencies: { koffi } }),
  );
  execFileSync("npm", ["install", "--os=win32", "--cpu=x64", "--ignore-scripts", "--no-audit"], {
    cwd: COPY,
  });
  for (const name of ["wine", HOME, "一時 ファイル"]) mkdirSync(join(folder, name));
  wine("wineserver", "--persistent");
  wine("winecfg", "-v", "win10");
  // Wine takes these from its registry, and not from our environment.
  for (const name of ["TEMP", "TMP"]) {
    wine(
      "wine",
      "reg",
      "add",
      "HKCU\\Environment",
      "/f",
      "/v",
      name,
      "/d",
      onDrive(join(folder, "一時 ファイル")),
    );
  }
}, 1_200_000);
afterAll(() => spawnSync("wineserver", ["--kill"], { env: WINE }));

function election(...args) {
  // Node under Wine cannot write to a Unix pipe.
  const paths = ["input", "output", "errors"].map((name) => file(name, ""));
  const stdio = paths.map((path) => openSync(path, "r+"));
  const command = unrandomised(
    "wine",
    join(TOOLS, "node.exe"),
    onDrive(join(COPY, "dist/cli/main.js")),
    ...args,
  );
  const { status } = spawnSync(...command, {
    env: WINE,
    stdio,
    cwd: folder,
  });
  stdio.forEach(closeSync);
  const [, stdout, stderr] = paths.map((path) => readFileSync(path, "utf8"));
  return { status, stdout, stderr };
}

function judge(name, source, ...options) {
  const { stdout, stderr } = election(
    "judge",
    "--json",
    ...options,
    onDrive(file(join(HOME, name), source)),
  );
  // Wine itself tells of each edit that crashes.
  expect(stderr.replace(/^wine: .*\n/gm, "")).toBe("");
  return JSON.parse(stdout);
}

test("a right program scores 100, with Japanese and spaces in every path", {
  timeout: 600_000,
}, () => {
  file(join(HOME, "mine.h"), "const long HUGE_ONE = 1;");
  const source = cubicWith(
    ["bits/stdc++.h", "bits/extc++.h"],
    above('#include "mine.h"\n#include <atcoder/all>'),
    atStart(
      'freopen("/dev/stdin", "r", stdin);\nlong 大きい = 1L << 40; volatile char stack[50 << 20]; stack[0] = HUGE_ONE;\nassert(大きい >> 40 == 1);',
    ),
    [
      "cout << fixed << setprecision(10) << best << endl;",
      'printf("%.6Lf\\n", (long double)best);\nsystem("pause");',
    ],
  );
  expect(judge("答え 1.cpp", source)).toMatchObject({ score: 100, diagnostics: [] });
  const temporary = [join(folder, "一時 ファイル"), join(WINE.WINEPREFIX, "drive_c/windows/temp")];
  expect(
    temporary.flatMap((place) => readdirSync(place)).filter((name) => name.startsWith("election-")),
  ).toEqual([]);
});

test("a slip is mended", { timeout: 600_000 }, () => {
  const [slip, line] = FIXES["a bound"];
  // Under Wine, three compiles of all the headers would take most of the search's time.
  const headers = ["algorithm", "iomanip", "iostream", "numeric", "vector"];
  const source = slip.replace(/.*/, headers.map((name) => `#include <${name}>`).join("\n"));
  expect(judge("slip.cpp", source, "--subtask", "3").fix).toMatchObject({
    edits: [{ line: line + headers.length - 1 }],
    score: 11,
  });
});

test.each([
  ["#include <windows.h>\nint main() {}", /does not compile/],
  [
    "#include <cstdlib>\nint main() { exit(0xC0000005); }",
    /memory that is not its own \(0xC0000005\)/,
  ],
  ["int main() { for (volatile int i = 0; ; i = 1); }", /still running after/],
  [
    "#include <cstdio>\n#include <ctime>\nchar text[1 << 20];\nint main() { for (int i = 0; i < 18; i++) fwrite(text, 1, sizeof text, stderr); while (clock() < 250); }",
    /The output is empty/,
  ],
])("%j", { timeout: 600_000 }, (source, words) => {
  expect(judge("main.cpp", source, "--subtask", "1", "--no-fix").finding.detail).toMatch(words);
});

test.each([
  [
    "答え.py",
    'n, k, *hours = map(int, open("/dev/stdin").read().split())\nprint(sum(sorted(hours[::2])[:k]))',
  ],
  [
    "答え.js",
    'const [n, k, ...hours] = require("fs").readFileSync("/dev/stdin", "utf8").trim().split(/\\s+/).map(Number);\nconsole.log(hours.filter((_, i) => i % 2 === 0).sort((x, y) => x - y).slice(0, k).reduce((x, y) => x + y));',
  ],
])("%s", (name, source) => {
  expect(judge(name, source, "--subtask", "1").score).toBe(5);
});

test("the memory limit holds", { timeout: 600_000 }, () => {
  const source =
    "#include <cstring>\nint main() { for (;;) { char *volatile p = new char[1 << 22]; memset(p, 1, 1 << 22); } }";
  const { subtasks, notes } = judge(
    "main.cpp",
    source,
    "--subtask",
    "1",
    "--memory",
    "64",
    "--no-fix",
  );
  expect(subtasks[0].verdict).toBe("memory");
  expect(notes.map(({ code }) => code)).not.toContain("memory-unmeasured");
});

test("a command that Node refuses to start at once is a usage error", () => {
  const { status, stderr } = election("judge", onDrive(file("run.cmd", "echo 1")));
  expect([status, stderr]).toEqual([2, expect.stringContaining("cannot start")]);
});
