// What real machines do, and the ways of the fix into the file.
import { execFileSync, spawnSync } from "node:child_process";
import { chmodSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { build, findFix, judgeBuild } from "../../worker/library.ts";
import { COMMAND, election, scratchFolder } from "../support/command.ts";
import { above, atStart, cubicWith, FIXES, marksIn } from "../support/programs.ts";
import { PARSER_FILES } from "../support/syntax.ts";

const { folder, file } = scratchFolder();
const [[BOUND]] = Object.values(FIXES);
const judge = (source, options, env) =>
  JSON.parse(
    election(["judge", "--json", ...options, file("main.cpp", source)], "", [], env).stdout,
  );

test.each([
  ['echo "xcode-select: note: No developer tools were found" >&2; exit 1', "No developer tools"],
  ['exec g++ -nostdinc++ "$@"', "iostream"],
])("a compiler that builds nothing is the machine's fault: %s", (script, words) => {
  chmodSync(file("stub", `#!/bin/sh\n${script}`), 0o755);
  const CXX = join(folder, "stub");
  expect(election(["judge", file("main.cpp", cubicWith())], "", [], { CXX })).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(new RegExp(`empty program.*${words}.*Install GCC`, "s")),
  });
});

test("C++ needs no -lm, which Clang for MSVC refuses", () => {
  chmodSync(
    file("msvc", '#!/bin/sh\ncase " $* " in *" -lm "*) exit 1;; esac; exec g++ "$@"'),
    0o755,
  );
  expect(judge(cubicWith(), ["--subtask", "3"], { CXX: join(folder, "msvc") }).score).toBe(11);
});

test("a long double that is done in software costs no points", () => {
  const source = cubicWith(
    ["double rest", "long double rest"],
    ["double best", "long double best"],
    ["double vote", "long double vote"],
    ["1.0 *", "1.0L *"],
    // The library of an x86 machine cannot print Arm's kind.
    ["<< best", "<< (double)best"],
  );
  expect(judge(source, [], { CXX: "g++ -mlong-double-128" }).score).toBe(100);
});

test("a crash cannot reach a crash reporter", () => {
  const source = cubicWith(
    above("#include <sys/resource.h>"),
    atStart("rlimit core; getrlimit(RLIMIT_CORE, &core); if (core.rlim_cur != 1) return 1;"),
  );
  expect(judge(source, ["--subtask", "3"]).score).toBe(11);
});

test("what the optimiser has seen is told, and takes no points", () => {
  const source = cubicWith(above("double g[505];"), [
    "double best = rest[0];",
    "for (int j = 0; j <= 505; j++) g[j] = j;\ndouble best = rest[0] + (g[k] < 0);",
  ]);
  expect(marksIn(judge(source, ["--subtask", "3", "--no-fix"]))).toEqual([
    "undefined-behaviour 20",
  ]);
});

test("C++23 is tried where it helps, with a note", () => {
  const source = cubicWith(above("struct { int operator[](int i, int j) { return i + j; } } sum;"));
  const { score, notes } = judge(source, ["--subtask", "3"], { ELECTION_CACHE: "off" });
  expect([score, notes.map(({ code }) => code)]).toEqual([11, ["newer-standard"]]);
});

test("a toolchain written from the manual, which pipes the input, finds the fix", async () => {
  let count = 0;
  const compile = async ({ text, flags, headers }) => {
    for (const [name, header] of count++ ? [] : Object.entries(headers)) {
      execFileSync("install", ["-D", file("header", header), join(folder, "include", name)]);
    }
    file("main.cpp", text);
    const program = join(folder, `program${count}`);
    const args = [...flags, "-idirafter", "include", "-o", program, "main.cpp"];
    const { status, stderr } = spawnSync("g++", args, {
      cwd: folder,
      env: { ...process.env, LC_ALL: "C" },
    });
    const run = async (input, { seconds, env }) => ({
      output: spawnSync(program, { input, env, timeout: Math.ceil(1000 * seconds) }).stdout,
    });
    return { messages: `${stderr}`, run: status === 0 ? run : undefined };
  };
  const built = await build(BOUND, { compile });
  const options = { subtask: 3, parserFiles: PARSER_FILES };
  const { fix } = await findFix(built, await judgeBuild(built, options), options);
  expect(fix.edits).toMatchObject([{ line: 25 }]);
});

test.each([
  [
    "a mark and CRLF",
    (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
    "fixed << setprecision(10) << ",
    "patch -p0",
  ],
  [
    "no last newline",
    (text) => `// 選挙\n${text.trimEnd()}`,
    "fixed << setprecision(10) << ",
    "git apply -p0",
  ],
  [
    "a mark on the changed line",
    (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
    "using namespace std;\n",
    "git apply -p0",
  ],
])("the diff of a file with %s applies, and gives the saved fix", (_name, saved, lost, command) => {
  const source = file("my 答え.cpp", saved(cubicWith([lost, ""])));
  const args = ["judge", "./my 答え.cpp", "--subtask", "5", "--show-fix", "--save-fix", "out.cpp"];
  const { stdout } = spawnSync(process.execPath, [COMMAND, ...args], { cwd: folder });
  execFileSync("sh", ["-c", command], { cwd: folder, input: stdout });
  expect(readFileSync(source, "utf8")).toBe(saved(cubicWith()));
  expect(readFileSync(join(folder, "out.cpp"), "utf8")).toBe(saved(cubicWith()));
});

test("with no fix, nothing is saved", () => {
  const out = join(folder, "none.cpp");
  const { stderr } = election([
    "judge",
    file("a.cpp", cubicWith()),
    "--subtask",
    "3",
    "--save-fix",
    out,
  ]);
  expect([stderr, existsSync(out)]).toEqual([expect.stringContaining("no fix to save"), false]);
});

const HUGE =
  "int n, k;\ndouble cube[1005][1005][1005];\nint main() { return cube[n][k++][n++]++; }";
test.each([
  ["Accepted", cubicWith()],
  ["Wrong answer", '#include <cstdio>\nint main() { puts("1"); }'],
  ["Format error", "int main() {}"],
  ["Crash", "int main() { return 3; }"],
  ["Time-out", "int main() { for (volatile int i = 0; ; i = 1); }"],
  ["Flood of output", '#include <cstdio>\nint main() { for (;;) puts("1234567890"); }'],
  [
    "Over the memory limit",
    "#include <vector>\nint main() { return std::vector<char>(4e8, 1)[7]; }",
  ],
  ["Over the memory limit", HUGE],
  ["Compile error", "int main() { sotr(); }"],
])("%s has a report, as text, as JSON and from stress: %#", (words, source) => {
  const args = ["--subtask", "3", "--timeout", "0.5", "--memory", "64", file("main.cpp", source)];
  const status = words === "Accepted" ? 0 : 1;
  expect(election(["judge", "--no-fix", ...args])).toEqual({
    status,
    stdout: expect.stringContaining(words),
    stderr: "",
  });
  const json = election(["judge", "--no-fix", "--json", ...args]);
  expect([json.status, JSON.parse(json.stdout).score]).toEqual([status, status ? 0 : 11]);
  expect(election(["stress", "--cases", "3", ...args]).status).toBe(status);
});
