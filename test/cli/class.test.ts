// A class's folders, as people and their tools leave them. test/compilers has those that need a compiler.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { rollCall } from "../../worker/cli/class/submissions.ts";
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

test("over random folders, every student appears once", () => {
  const work = fc.oneof(fc.constantFrom(...FOLDERS), fc.constantFrom(...ENDINGS));
  const name = fc.constantFrom("Ann Lee_12_assignsubmission_file", "\x8e\x52\x93\x63", utf8("李"));
  const students = fc.array(fc.tuple(name, work), { minLength: 1, maxLength: 8 });
  const property = fc.property(students, (all) => {
    const names = all.map(([name], index) => `${name}-${index}-`);
    const files = all.flatMap(([, work], index) =>
      typeof work === "string"
        ? [[names[index] + work, CODE]]
        : Object.entries(work).map(([file, text]) => [`${names[index]}/${file}`, text]),
    );
    const root = classOf({ ...Object.fromEntries(files), "marks.xlsx": "", ".DS_Store": "" });
    const { submissions, passedOver } = rollCall([root]);
    const owners = submissions.map(({ path }) => names.find((name) => path.includes(name)));
    expect(owners.sort()).toEqual(names.sort());
    expect(passedOver).toContain(join(root, "marks.xlsx"));
  });
  fc.assert(property, { seed: 37, numRuns: 150 });
});

test("each row has its true reason, names line up, and the last line counts the rest", () => {
  const root = classOf({
    "1/election.cpp.txt": CODE,
    "2/work.zip": "",
    "3/onlinetext.html": CODE,
    "4/": null,
    "\x8e\x52\x93\x63/\x91\x49\x8b\x93.js": SCRIPT,
    "notes.txt": "",
  });
  symlinkSync(classOf({ "a.js": SCRIPT }), join(root, "5"));
  symlinkSync(root, join(root, "loop"));
  const { status, stdout } = election(["judge", root, join(root, "clas")]);
  const rows = stdout.replaceAll(`${root}/`, "").trimEnd().split("\n").slice(1);
  expect([status, ...rows]).toEqual([
    2,
    expect.stringMatching(/^1 .*election\.cpp\.txt .*rename it$/),
    expect.stringMatching(/^2 .*work\.zip is an archive/),
    expect.stringMatching(/^3 .*web page/),
    expect.stringMatching(/^4 .*is empty$/),
    expect.stringMatching(/^5\/a\.js {12}0 .*does not compile/),
    expect.stringMatching(/^山田\/選挙\.js {6}0 .*does not compile/),
    expect.stringMatching(/^clas .*no such file or folder$/),
    "Passed over 2 items with no program to judge: loop, notes.txt.",
  ]);
});

test("--csv opens in a spreadsheet with its names whole, and none of them runs", () => {
  const cwd = classOf({ "=1+1.js": SCRIPT, [utf8('选举, "a".js')]: SCRIPT });
  const { stdout } = spawnSync(process.execPath, [COMMAND, "judge", "--csv", "."], { cwd });
  expect(`${stdout}`.split("\r\n")).toEqual([
    "\ufefffile,score,subtasks won,advice,checkpoints passed,first failed checkpoint",
    "'=1+1.js,0,none,it does not compile (line 1),,",
    '"选举, ""a"".js",0,none,it does not compile (line 1),,',
    "",
  ]);
});

test("Ctrl+C gives the reports that are done, and a reader that leaves ends the run", async () => {
  const started = join(folder, "started");
  const hangs = `require("fs").writeFileSync(${JSON.stringify(started)}, ""); for (;;);`;
  const root = classOf({ "1.js": SCRIPT, "2.js": hangs });
  const start = (...flags) =>
    spawn(process.execPath, [COMMAND, "judge", "--timeout", "999", ...flags, root]);
  const child = start("--json");
  const printed = Array.fromAsync(child.stdout);
  await expect.poll(() => spawnSync("test", ["-e", started]).status).toBe(0);
  child.kill("SIGINT");
  expect(JSON.parse(Buffer.concat(await printed))).toMatchObject([{ file: join(root, "1.js") }]);

  const left = start();
  left.stdout.destroy();
  expect((await once(left, "exit"))[1]).toBeNull();
});
