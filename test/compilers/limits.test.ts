// What a program may do to the machine. The sandbox is bubblewrap, which these tests need.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { COMMAND, election, judge, scratchFolder } from "../support/command.ts";
import { above, cubicWith, FIXES } from "../support/programs.ts";

const { folder, file } = scratchFolder();
const [[BOUND]] = Object.values(FIXES);
const ALONE = "n, k, *h = map(int, open(0).read().split())\nprint(sum(sorted(h[::2])[:k]))";

test("a class's program reads only its own hand-in, writes only in its scratch folder, and has no network", async () => {
  const server = createServer((socket) => socket.end()).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close());
  for (const name of ["ann", "bob", "eve"])
    mkdirSync(join(folder, "class", name), { recursive: true });
  const marks = file("marks.txt", "int secret;");
  file("class/ann/mine.h", "int mine;");
  const other = file("class/ann/a.cpp", cubicWith(above('#include "mine.h"')));
  file("class/bob/b.cpp", cubicWith(above(`#include "${marks}"`)));
  const tries = [
    ...[marks, other].map((path) => `open("${path}")`),
    ...[folder, join(folder, "class/eve")].map((path) => `open("${path}/left", "w")`),
    `socket.create_connection(("127.0.0.1", ${server.address().port}))`,
    'os.environ["TOKEN"]',
  ].map((code) => `try: ${code}; print("reached")\nexcept (OSError, KeyError): pass`);
  file("class/eve/e.py", ["import os, socket", ...tries, 'open("own", "w")', ALONE].join("\n"));
  const args = ["judge", "--json", "--no-fix", "--subtask", "1", join(folder, "class")];
  const [ann, bob, eve] = JSON.parse(election(args, "", [], { TOKEN: "1" }).stdout);
  expect([ann.score, bob.finding.verdict, eve.score]).toEqual([5, "compile-error", 5]);
  expect(existsSync(join(folder, "left"))).toBe(false);
});

test("with no sandbox, C++ that starts a process is not run, unless the name is its own", () => {
  mkdirSync(join(folder, "bin"));
  execFileSync("chmod", ["+x", file("bin/bwrap", "#!/bin/sh\nexit 1")]);
  const files = [
    file("starts.cpp", '#include <cstdlib>\nint main() { system("true"); }'),
    file("own.cpp", cubicWith(above("int fork_count, popen_count; struct { int kill; } my;"))),
  ];
  const env = { PATH: `${join(folder, "bin")}:${process.env.PATH}` };
  const { stdout } = election(["judge", "--json", "--subtask", "1", ...files], "", [], env);
  expect(JSON.parse(stdout)).toMatchObject([
    { error: expect.stringContaining("uses system") },
    { score: 5 },
  ]);
});

/** Judges an endless script, and gives the command and the state of the script's process. */
async function endless(name, ...words) {
  const script = file(`${name}.py`, "while True: pass");
  const child = spawn(process.execPath, [COMMAND, "judge", ...words, script], {
    env: { ...process.env, TMPDIR: folder },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const states = () =>
    `${execFileSync("ps", ["-eww", "-o", "state=,comm=,args="])}`
      .split("\n")
      .filter((line) => RegExp(`^. python.* -B .*${name}\\.py`).test(line))
      .map((line) => line[0]);
  await expect.poll(states).toContain("R");
  return { child, states };
}

test.each([[[]], [["--csv"]]])("Ctrl+Z stops the program too (%j)", async (flags) => {
  const { child, states } = await endless(`stopped${flags.length}`, "--timeout", "100", ...flags);
  child.kill("SIGTSTP");
  await expect.poll(() => [...new Set(states())]).toEqual(["T"]);
  child.kill("SIGCONT");
  await expect.poll(states).toContain("R");
  child.kill("SIGINT");
  await once(child, "exit");
});

test("a program ends though the command is killed", async () => {
  const { child, states } = await endless("orphan", "--timeout", "1");
  child.kill("SIGKILL");
  await expect.poll(states).toEqual([]);
});

test("a search stops where its builds would fill the disk, and says so", () => {
  const source = BOUND.replace(...above("double cube[505][505][505] = {1e18};"));
  const { notes } = judge(
    "--subtask",
    "1",
    file("cube.cpp", `${source}\nstruct End { ~End() { puts("x"); } } ending;`),
  );
  expect(notes.map(({ message }) => message).join()).toContain("too much disk space");
});

test("a header that cannot be made is tried once", () => {
  const compiler = file(
    "picky",
    `#!/bin/sh\ncase "$*" in *c++-header*) echo >> ${folder}/tries; exit 1;; esac\nexec g++ "$@"`,
  );
  const env = { CXX: `sh ${compiler}`, ELECTION_CACHE: join(folder, "cache") };
  for (const _ of [1, 2])
    election(["judge", "--subtask", "1", file("main.cpp", cubicWith())], "", [], env);
  expect([
    readFileSync(join(folder, "tries"), "utf8"),
    readdirSync(env.ELECTION_CACHE).length,
  ]).toEqual(["\n", 1]);
});

test("a global named as a function that the probes call costs no fix", () => {
  const source = BOUND.replace(...above("int fork;")).replace(
    "cin >> n >> k;",
    "cin >> fork >> k; n = fork;",
  );
  const headers = ["algorithm", "iomanip", "iostream", "numeric", "vector"].map(
    (name) => `#include <${name}>`,
  );
  expect(
    judge("--subtask", "3", file("main.cpp", source.replace(/.*/, headers.join("\n")))).fix.score,
  ).toBe(11);
});

test("a fix whose terms cancel is withheld for the one that a teacher would write", () => {
  const key = "auto less = [](auto x, auto y) { return x.first - x.second < y.first - y.second; };";
  const source = cubicWith([
    "sort(states.begin(), states.end());",
    `${key}\n  sort(states.begin(), states.end(), less);`,
  ]);
  const { fix, advice } = judge("--subtask", "4", file("main.cpp", source));
  expect([fix.source, advice.lesson]).toEqual([
    expect.stringContaining("x.first < y.first;"),
    "order",
  ]);
});
