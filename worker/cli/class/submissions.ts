// From folders, as people and their tools leave them, to what is judged. Nothing is dropped in silence.
import { readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { systemReason } from "../common/files.ts";
import { type BytePath, bytesOf, shownName } from "../common/names.ts";
import { isProgramName, misnamed } from "../toolchain/languages.ts";
import { orElse } from "../toolchain/scratch.ts";

/** A program; or, with a `reason`, a file or a student's folder that gets a row and cannot be judged. */
export interface Submission {
  path: BytePath;
  reason?: string;
  /** False for a folder with nothing in it that looks like a program. */
  isWork: boolean;
}

export interface Roll {
  submissions: Submission[];
  passedOver: BytePath[];
}

/** What editors, build tools and archivers make. Some hold sources of their own. */
const TOOLS_OWN = /^(?:\..*|__MACOSX|__pycache__|node_modules|CMakeFiles|cmake-build-.*|venv)$/;
const ARCHIVE = /\.(?:zip|7z|rar|tar|t?gz|xz|bz2|lzh)$/i;
const SIGN_OF_CODE = /#\s*include|\bmain\s*\(|\binput\(\)/;
const LARGEST_READ = 2 ** 20;
const NAMED_FILES = 3;

/** Why a file that seems to be someone's work cannot be judged. */
function obstacleIn(path: BytePath, stats: Stats): string | undefined {
  const name = shownName(basename(path));
  if (ARCHIVE.test(name)) return `${name} is an archive; unpack it`;
  if (/\.(?:docx?|pdf|rtf|odt)$/i.test(name)) return `${name} is a document, and no source file`;
  const isText =
    stats.isFile() && stats.size < LARGEST_READ && /^(?:\.txt|\.html?|\.)?$/i.test(extname(name));
  const text = isText ? orElse("", () => readFileSync(bytesOf(path), "latin1")) : "";
  if (!misnamed(name) && (text.includes("\0") || !SIGN_OF_CODE.test(text))) return undefined;
  return /\.html?$/i.test(name)
    ? `${name} is a web page; save the code in it as a source file`
    : `${name} needs its language's ending, such as .cpp or .py; rename it`;
}

/** All that lies at a path. A folder that holds no program is one submission, with the reason. */
function rollOf(path: BytePath, above: string[]): Roll {
  const only = (reason?: string): Roll => ({
    submissions: [{ path, reason, isWork: true }],
    passedOver: [],
  });
  const passed = { submissions: [], passedOver: [path] };
  const isGiven = above.length === 0;
  try {
    const stats = statSync(bytesOf(path));
    const identity = `${stats.dev} ${stats.ino}`;
    if (stats.isDirectory())
      return above.includes(identity) ? passed : rollIn(path, [...above, identity]);
    // A pipe or a device could be read for ever.
    if (isProgramName(path)) return only(stats.isFile() ? undefined : "it is not a plain file");
    const obstacle = obstacleIn(path, stats);
    return obstacle || isGiven
      ? only(obstacle ?? "it is not a C, C++, Python or JavaScript file")
      : passed;
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
    return only(
      `cannot read it: ${isMissing ? "there is no such file or folder" : systemReason(error)}`,
    );
  }
}

function rollIn(folder: BytePath, above: string[]): Roll {
  const names = readdirSync(bytesOf(folder), "latin1").sort((x, y) =>
    shownName(x).localeCompare(shownName(y), "en", { numeric: true }),
  );
  const rolls = names.map((name): Roll => {
    const path = join(folder, name);
    return TOOLS_OWN.test(name) ? { submissions: [], passedOver: [path] } : rollOf(path, above);
  });
  const all = rolls.flatMap(({ submissions }) => submissions);
  const passedOver = rolls.flatMap((roll) => roll.passedOver);
  const programs = all.filter(({ path, reason }) => !reason || isProgramName(path));
  // The folder that was given lists students, and so does one with several programs.
  if (above.length === 1 || programs.length > 1) return { submissions: all, passedOver };
  // So does the one folder that an archive unpacks to, if its own folders hold several people's work.
  const works = rolls.filter(
    ({ submissions }, at) => submissions[0]?.isWork && isFolder(join(folder, names[at])),
  );
  if (works.length > 1) return { submissions: all, passedOver };
  if (programs.length === 1) {
    const rest = all.filter((each) => each !== programs[0]).map(({ path }) => path);
    return { submissions: programs, passedOver: [...passedOver, ...rest] };
  }
  const listed = names.slice(0, NAMED_FILES).map(shownName).join(", ");
  const holds = names[0]
    ? `it holds no program, only ${listed}${names.length > NAMED_FILES ? ", …" : ""}`
    : "the folder is empty";
  const work = all.find(({ isWork }) => isWork);
  return {
    submissions: [{ path: folder, reason: work?.reason ?? holds, isWork: !!work }],
    passedOver: [],
  };
}

export const isFolder = (path: BytePath): boolean =>
  orElse(false, () => statSync(bytesOf(path)).isDirectory());

export function rollCall(paths: BytePath[]): Roll {
  const rolls = paths.map((path) => rollOf(path, []));
  return {
    submissions: rolls.flatMap(({ submissions }) => submissions),
    passedOver: rolls.flatMap(({ passedOver }) => passedOver),
  };
}
