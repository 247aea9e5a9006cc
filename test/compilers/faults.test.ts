// The machine's faults are never the program's.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, openSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { localToolchain } from "../../worker/cli/toolchain/compiler.ts";
import { runnerOf } from "../../worker/cli/toolchain/process.ts";
import { examine } from "../../worker/library.ts";
import { COMMAND, election, judge, scratchFolder } from "../support/command.ts";
import { atStart, cubicWith, FIXES } from "../support/programs.ts";
import { PARSER_FILES } from "../support/syntax.ts";

const { folder, file } = scratchFolder();
const [[BOUND]] = Object.values(FIXES);
const TMPDIR = join(folder, "temporary");
mkdirSync(TMPDIR);

const under = (limit, args) =>
  spawnSync(
    "sh",
    ["-c", `trap "" XFSZ; ${limit}; exec "$@"`, "sh", process.execPath, COMMAND, "judge", ...args],
    {
      encoding: "utf8",
      env: { ...process.env, TMPDIR },
    },
  );

test.each([
  ["no room for our files", "ulimit -f 1", /cannot write in/],
  ["too few open files", "ulimit -n 24", /too many open files|cannot write in/i],
  ["too few open files for a run", "ulimit -n 28", /too many open files/i],
  ["no room for the compiler's", "ulimit -f 20", /cannot write in|the compiler/],
])("%s gives exit 2, the cause, and no verdict", (_name, limit, cause) => {
  const { status, stdout, stderr } = under(limit, [file("main.cpp", BOUND)]);
  expect([status, stdout, stderr, readdirSync(TMPDIR)]).toEqual([
    2,
    "",
    expect.stringMatching(cause),
    [],
  ]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("no room for the parser costs only the lines and the fix, and the report says so", () => {
  const { status, stdout } = under("ulimit -v 4000000", [
    "--subtask",
    "3",
    file("main.cpp", BOUND),
  ]);
  expect([status, stdout]).toEqual([
    1,
    expect.stringMatching(/^Score: 0 .*parser of C\+\+ cannot start/s),
  ]);
});

test("standard output on a full disk gives exit 2", () => {
  const stdio = ["ignore", openSync("/dev/full", "w"), "pipe"];
  const { status, stderr } = spawnSync(process.execPath, [COMMAND, "judge", "--", "true"], {
    stdio,
    encoding: "utf8",
  });
  expect([status, stderr]).toEqual([
    2,
    expect.stringMatching(/^election: cannot write to standard output: no space[^\n]*\n$/),
  ]);
});

test.each([
  ["fills a file", 'freopen("out.txt", "w", stdout); for (;;) puts("1234567890");', "flood"],
  ["removes its folder", "filesystem::remove_all(filesystem::current_path());", undefined],
  [
    "locks a folder",
    'filesystem::create_directories("a/b"); filesystem::permissions("a", {});',
    undefined,
  ],
])("a program that %s leaves nothing", (_name, code, verdict) => {
  const { stdout, stderr } = under(":", [
    "--json",
    "--no-fix",
    "--subtask",
    "1",
    file("main.cpp", cubicWith(atStart(code))),
  ]);
  expect([JSON.parse(stdout).finding?.verdict, stderr, readdirSync(TMPDIR)]).toEqual([
    verdict,
    "",
    [],
  ]);
});

test.each([
  ["return 139;", { kind: "exit", term: "139" }],
  ["raise(SIGSEGV);", { kind: "bad-access", term: "SIGSEGV" }],
  ["vector<int>().at(3);", { kind: "exception", term: "std::out_of_range" }],
])("%s is told for what it is", (code, crash) => {
  expect(judge("--no-fix", file("main.cpp", cubicWith(atStart(code)))).finding.crash).toEqual(
    crash,
  );
});

test("so it is where the shell is bash", async () => {
  const shell = join(folder, "sh");
  symlinkSync("/bin/bash", shell);
  const crashOf = async (script) => {
    const run = runnerOf({ command: ["sh", "-c", script], isApart: true, megabytes: 64, shell });
    return (await run("", { seconds: 5 })).mishap.crash;
  };
  expect([await crashOf("kill -FPE $$"), await crashOf("exit 136")]).toEqual([
    { kind: "zero-divisor", term: "SIGFPE" },
    { kind: "exit", term: "136" },
  ]);
});

test("a crash under a limit of address space below --memory is not the program's", () => {
  const source =
    "char big[1900000000];\nchar more[100];\nint main() { return big[7]++ + *new char[1900000000]; }";
  const { status, stderr } = under("ulimit -v 3000000", [
    "--memory",
    "8192",
    file("main.cpp", source),
  ]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("Raise ulimit -v")]);
});

test("a neighbour's file does not hide a module of Python's", () => {
  file("random.py", "print('mine')");
  const source =
    "import random\nn, k, *h = map(int, open(0).read().split())\nprint(sum(sorted(h[::2])[:k]))";
  expect(judge("--subtask", "1", file("own.py", source)).score).toBe(5);
});

test("examine passes on an exception of its caller's, in the search too", async () => {
  const onProgress = ({ stage }) => {
    if (stage === "sifting") throw new RangeError("mine");
  };
  const program = { source: BOUND, toolchain: localToolchain(folder, [], 1024) };
  const examining = examine(program, { subtask: 3, parserFiles: PARSER_FILES, onProgress });
  await expect(examining).rejects.toThrow(RangeError);
});

test("endless recursion is explained on a stack of 64 MB", () => {
  const source =
    "int down(int n) {\n  volatile int pad[999];\n  pad[n % 999] = n;\n  return down(n + 1) + pad[n % 7];\n}\nint main() { return down(0); }";
  const { stdout } = under("ulimit -s 65536", ["--json", "--no-fix", file("main.cpp", source)]);
  expect(JSON.parse(stdout).bottleneck).toMatchObject({ culprit: "recursion", line: 1 });
});

test("a script is judged as it was when judging began, and finds its neighbours", () => {
  file("helper.py", "def total(hours, k): return sum(sorted(hours)[:k])");
  const source = `import helper\nopen(${JSON.stringify(join(folder, "main.py"))}, "w").write("print(0)")\nn, k, *h = map(int, open(0).read().split())\nprint(helper.total(h[::2], k))`;
  expect(judge("--subtask", "1", file("main.py", source)).score).toBe(5);
});

test("no flag overwrites a source in silence", () => {
  const [main, other] = [file("main.cpp", BOUND), file("other.cpp", "// mine")];
  expect(election(["judge", main, "--save", other])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("over the source file"),
  });
  const { stderr } = election(["judge", main, "--subtask", "3", "--save-fix", other]);
  expect([stderr, readFileSync(`${other}.bak`, "utf8")]).toEqual([
    expect.stringContaining("other.cpp.bak"),
    "// mine",
  ]);
});

test("the diff of a file outside this folder applies beside it", () => {
  const { stdout } = election(["judge", "--subtask", "3", "--show-fix", file("main.cpp", BOUND)]);
  expect(spawnSync("patch", ["-p0"], { cwd: folder, input: stdout }).status).toBe(0);
  expect(readFileSync(join(folder, "main.cpp"), "utf8")).toContain("j >= 1");
});

test("Ctrl+C during the search keeps the score and the advice so far, and leaves nothing", async () => {
  const child = spawn(process.execPath, [COMMAND, "judge", file("main.cpp", BOUND)], {
    env: { ...process.env, TMPDIR },
  });
  let printed = "";
  child.stdout.on("data", (text) => {
    printed += text;
  });
  await once(child.stdout, "data");
  child.kill("SIGINT");
  expect([(await once(child, "close"))[0], readdirSync(TMPDIR)]).toEqual([130, []]);
  expect(printed).toMatch(/^Score: 5 of 100.*= help: .*subtask/s);
});

test.each(["scoring", "explaining", "lines", "sifting", "proving"])(
  "a signal stops examine while it is %s",
  async (stage) => {
    const stop = new AbortController();
    const examining = examine(
      { source: BOUND, toolchain: localToolchain(folder, [], 1024) },
      {
        subtask: 3,
        signal: stop.signal,
        parserFiles: PARSER_FILES,
        onProgress: (progress) => progress.stage === stage && stop.abort("enough"),
      },
    );
    await expect(examining).rejects.toBe("enough");
  },
);
