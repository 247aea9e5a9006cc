// A class's folders, as people and their tools leave them. test/compilers has those that need a compiler.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  appendFileSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { rollCall } from "../../worker/cli/class/roll.ts";
import { COMMAND, election, scratchFolder } from "../support/command.ts";

const { folder } = scratchFolder();
const CODE = "#include <cstdio>\nint main() {}\n";
/** It does not compile, which makes it quick to judge. */
const SCRIPT = "const = 1;";
const bytes = (path) => Buffer.from(path, "latin1");
const utf8 = (name) => Buffer.from(name).toString("latin1");

/** A new folder of these files. Each name has a character for each of its bytes. */
function classOf(files) {
  const root = mkdtempSync(join(folder, "class-"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(bytes(dirname(join(root, name, text === null ? "x" : ""))), { recursive: true });
    if (text !== null) writeFileSync(bytes(join(root, name)), text);
  }
  return root;
}

const FOLDERS = [
  { "election.cpp": CODE },
  { "ELECTION.CXX": CODE, "in.txt": "1", "a.exe": "MZ\0" },
  { "election.cpp.txt": CODE },
  { "work.zip": "PK" },
  { election: CODE },
  { "onlinetext.html": CODE },
  { "photo.png": "" },
  { "": null },
  { "election/election.cpp": CODE, "other/": null },
  { "src/main.py": "", "docs/notes.md": "", "old.zip": "" },
  {
    "main.cpp": CODE,
    "cmake-build-debug/CMakeFiles/3.2/CMakeCXXCompilerId.cpp": CODE,
    ".idea/x.xml": "",
  },
  { "\x91\x49\x8b\x93.cpp": CODE, "__MACOSX/._a.cpp": "" },
  { "Main.java": "" },
];
const ENDINGS = [".cpp", ".Cpp", ".CC", ".py", ".cpp.txt", ".zip", ".docx", ""];

/** The files above that could hold a program. */
const isWork = (file) => !/in\.txt|\.exe|\.png|notes\.md|cmake-|\.idea|__MACOSX|\/$/.test(file);
const classes = fc.record({
  all: fc.array(
    fc.tuple(
      fc.constantFrom("Ann Lee_12_assignsubmission_file", "\x8e\x52\x93\x63", utf8("李")),
      fc.oneof(fc.constantFrom(...FOLDERS), fc.constantFrom(...ENDINGS)),
    ),
    { minLength: 2, maxLength: 8 },
  ),
  wrapper: fc.constantFrom("", "wrap/", "wrap/submissions/"),
});

test("over flat, nested and wrapped folders, each student has a row, and so has each program", () => {
  const property = fc.property(classes, ({ all, wrapper }) => {
    const names = all.map(([name], index) => `${wrapper}${name}-${index}-`);
    const files = all.flatMap(([, work], index) =>
      typeof work === "string"
        ? [[names[index] + work, CODE]]
        : Object.entries(work).map(([file, text]) => [`${names[index]}/${file}`, text]),
    );
    const root = classOf({ ...Object.fromEntries(files), ".DS_Store": "" });
    const { submissions, passedOver } = rollCall([root]);
    const owners = submissions.map(({ handIn }) => names.find((name) => handIn.includes(name)));
    expect([...new Set(owners)].sort()).toEqual(names.sort());
    const paths = submissions.map(({ path }) => path);
    for (const [file] of files.filter(([file]) => isWork(file)))
      expect(paths.filter((path) => path === join(root, file))).toHaveLength(1);
    expect(passedOver).toContain(join(root, ".DS_Store"));
  });
  fc.assert(property, { seed: 37, numRuns: 150 });
});

test("a name in GBK that is also UTF-8 is read as its neighbours are", () => {
  const root = classOf({
    "\xd0\xbb\xce\xb0.zip": "",
    "\xd5\xc5\xc8\xfd.zip": "",
    [utf8("李.zip")]: "",
  });
  expect(
    election(["judge", root])
      .stdout.match(/[^/]+(?=\.zip)/g)
      .sort(),
  ).toEqual(["张三", "李", "谢伟"]);
});

test("the same file with the same neighbours is judged once", () => {
  const root = classOf({
    "a/t/x.js": SCRIPT,
    "b/t/y.js": SCRIPT,
    "c/t/x.js": SCRIPT,
    "c/t/data": "1",
  });
  const rows = JSON.parse(election(["judge", "--json", root]).stdout);
  expect(rows.map(({ student, sameAs, score }) => [student, sameAs, score])).toEqual([
    ["a", undefined, 0],
    ["b", join(root, "a/t/x.js"), 0],
    ["c", undefined, 0],
  ]);
  expect(rows[1].finding.errors).not.toContain("x.js");
});

test("--out writes the table and the reports, again too, but not over the teacher's changes", () => {
  const root = classOf({ "ann/a.js": SCRIPT, "bob.zip": "" });
  const out = join(root, "marks");
  const read = (name) => readFileSync(join(out, name), "utf8");
  const judge = () => election(["judge", "--out", out, root]);
  for (const { stdout } of [judge(), judge()])
    expect(stdout).toMatch(/commonest mistakes:\n {2}1 student: it does not compile.*\n$/);
  expect(read("table.csv").split("\r\n")).toHaveLength(4);
  expect(read("reports/ann/a.js.report.txt")).toContain("1 | const = 1;");
  expect(read("reports/bob.zip.report.txt")).toContain("an archive");
  appendFileSync(join(out, "table.csv"), "my marks");
  expect(judge()).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("write over"),
  });
  expect(read("table.csv")).toMatch(/my marks$/);
});

test("with no sandbox, a script that starts processes is not run", () => {
  const root = classOf({ "a.js": 'require("child_process");', "b.js": SCRIPT });
  const { stdout } = election(["judge", root], "", [], { PATH: "" });
  expect(stdout).toMatch(
    /a\.js .*not judged: it uses child_process.*election judge .*a\.js\n.*b\.js +0/,
  );
});

test("each row has its true reason, names line up, and the last line counts the rest", () => {
  const root = classOf({
    "1/election.cpp.txt": CODE,
    "2/work.zip": "",
    "3/onlinetext.html": CODE,
    "4/": null,
    "6/": null,
    "\x8e\x52\x93\x63/\x91\x49\x8b\x93.js": SCRIPT,
    "notes.txt": "",
  });
  symlinkSync(classOf({ "a.js": SCRIPT }), join(root, "5"));
  symlinkSync(COMMAND, join(root, "6/a.js"));
  symlinkSync(root, join(root, "loop"));
  const { status, stdout } = election(["judge", root, join(root, "clas")]);
  const rows = stdout.replaceAll(`${root}/`, "").trimEnd().split("\n").slice(1);
  expect([status, ...rows]).toEqual([
    2,
    expect.stringMatching(/^1\/election\.cpp\.txt .*rename it$/),
    expect.stringMatching(/^2\/work\.zip .*an archive/),
    expect.stringMatching(/^3\/onlinetext\.html .*page with code/),
    expect.stringMatching(/^4 .*no file to judge$/),
    expect.stringMatching(/^5\/a\.js {18}0 .*does not compile/),
    expect.stringMatching(/^6\/a\.js .*link to something outside/),
    expect.stringMatching(/^loop .*link to a folder that it lies in$/),
    expect.stringMatching(/^notes\.txt .*not a C, C\+\+/),
    expect.stringMatching(/^山田\/選挙\.js {12}0 .*does not compile/),
    expect.stringMatching(/^clas .*no such file or folder$/),
    "",
    "The commonest mistakes:",
    "  2 students: it does not compile (compile-error)",
  ]);
});

test("--csv opens in a spreadsheet with its names whole, and none of them runs", () => {
  const cwd = classOf({ "=1+1.js": SCRIPT, [utf8('选举, "a".js')]: `${SCRIPT} ` });
  const { stdout } = spawnSync(process.execPath, [COMMAND, "judge", "--csv", "."], { cwd });
  expect(`${stdout}`.split("\r\n")).toEqual([
    "\ufefffile,score,subtasks won,advice,checkpoints passed,first failed checkpoint,student,subtask 1,subtask 2,subtask 3,subtask 4,subtask 5,subtask 6,subtask 7,mistake,score out of,checkpoints out of",
    "'=1+1.js,0,none,it does not compile (line 1),,,'=1+1.js,0,0,0,0,0,0,0,compile-error,100,",
    '"选举, ""a"".js",0,none,it does not compile (line 1),,,"选举, ""a"".js",0,0,0,0,0,0,0,compile-error,100,',
    "",
  ]);
});

test("Ctrl+C gives the reports that are done, and a reader that leaves ends the run", async () => {
  const root = classOf({ "1.js": SCRIPT, "2.js": "for (;;);" });
  const out = join(folder, "stopped");
  const table = () => readFileSync(join(out, "table.csv"), "utf8");
  const start = (...flags) =>
    spawn(process.execPath, [COMMAND, "judge", "--timeout", "999", ...flags, root]);
  const child = start("--json", "--out", out);
  const printed = Array.fromAsync(child.stdout);
  await expect.poll(table).toContain("does not compile");
  child.kill("SIGINT");
  expect(JSON.parse(Buffer.concat(await printed))).toMatchObject([{ file: join(root, "1.js") }]);
  expect(table()).toMatch(/2\.js,,,not judged: the judging was stopped/);

  const left = start();
  left.stdout.destroy();
  expect((await once(left, "exit"))[1]).toBeNull();
});
