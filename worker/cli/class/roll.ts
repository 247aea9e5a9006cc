// Who handed in what. Each entry of a class's folder is one student's, and has at least one row.
// Each file that could hold a program has a row of its own.
import { readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { systemReason } from "../common/files.ts";
import { type BytePath, bytesOf, shownName } from "../common/names.ts";
import { orElse } from "../toolchain/scratch.ts";
import { isSource, obstacleIn } from "./candidates.ts";

export interface Submission {
  path: BytePath;
  /** The entry of the class's folder that it lies in, or is. */
  handIn: BytePath;
  /** Why it cannot be judged. */
  reason?: string;
}

export interface Roll {
  submissions: Submission[];
  passedOver: BytePath[];
}

/** Marks a folder that `--out` has written. */
export const MANIFEST = ".election.json";
/** What editors, build tools and archivers make. Some hold sources of their own. */
const TOOLS_OWN =
  /^(?:\.(?:git.*|idea|vs|vscode|venv|cache|cph|clang.*|DS_Store|ipynb_checkpoints|_.*)|__MACOSX|__pycache__|node_modules|CMakeFiles|cmake-build-.*|venv|Thumbs\.db|desktop\.ini)$/;
const NAMED_FILES = 3;

export const isFolder = (path: BytePath): boolean =>
  orElse(false, () => statSync(bytesOf(path)).isDirectory());
const realOf = (path: BytePath): BytePath => realpathSync.native(bytesOf(path), "latin1");
const isByTool = (path: BytePath): boolean =>
  TOOLS_OWN.test(basename(path)) ||
  orElse(false, () => statSync(bytesOf(join(path, MANIFEST))).isFile());
const isInside = (path: BytePath, folder: BytePath): boolean =>
  (path + sep).startsWith(folder + sep);

/** A folder's entries in order, but for those of tools, which are added to `passedOver`. */
export function entriesIn(folder: BytePath, passedOver: BytePath[] = []): BytePath[] {
  const all = readdirSync(bytesOf(folder), "latin1")
    .map((name) => ({ path: join(folder, name), shown: shownName(name) }))
    .sort((x, y) => x.shown.localeCompare(y.shown, "en", { numeric: true }))
    .map(({ path }) => path);
  passedOver.push(...all.filter(isByTool));
  return all.filter((path) => !isByTool(path));
}

function unreadable(error: unknown): string {
  const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
  return `cannot read it: ${isMissing ? "there is no such file or folder" : systemReason(error)}`;
}

export function rollCall(paths: BytePath[]): Roll {
  const roll: Roll = { submissions: [], passedOver: [] };
  for (const path of paths) {
    try {
      for (const handIn of isFolder(path) ? handInsOf(path, roll) : [path]) addHandIn(handIn, roll);
    } catch (error) {
      roll.submissions.push({ path, handIn: path, reason: unreadable(error) });
    }
  }
  return roll;
}

/** A folder that holds nothing but one other folder stands for that one. */
function handInsOf(folder: BytePath, roll: Roll): BytePath[] {
  const entries = entriesIn(folder, roll.passedOver);
  const [only, another] = entries;
  const isWrapper = only && !another && isFolder(only) && !leadsBack(only);
  return isWrapper ? handInsOf(only, roll) : entries;
}

/** Whether a folder is a link to one that it lies in. */
const leadsBack = (path: BytePath): boolean => isInside(realOf(dirname(path)), realOf(path));

function addHandIn(handIn: BytePath, roll: Roll): void {
  const rows: Submission[] = [];
  const others: BytePath[] = [];
  const seen = new Set<BytePath>();
  const visit = (path: BytePath): void => {
    const add = (reason?: string): unknown => rows.push({ path, handIn, reason });
    try {
      const [real, stats] = [realOf(path), statSync(bytesOf(path))];
      // Its lines would be quoted in the student's report, whoever's file it is.
      if (!isInside(real, realOf(handIn))) add("it is a link to something outside the hand-in");
      else if (!stats.isDirectory()) {
        const obstacle = obstacleIn(path, stats);
        if (obstacle || isSource(path)) add(obstacle);
        else others.push(path);
      } else if (leadsBack(path) || seen.has(real)) others.push(path);
      else {
        seen.add(real);
        entriesIn(path, roll.passedOver).forEach(visit);
      }
    } catch (error) {
      add(unreadable(error));
    }
  };
  visit(handIn);
  if (rows[0]) roll.passedOver.push(...others);
  else rows.push({ path: handIn, handIn, reason: lackIn(handIn, others) });
  roll.submissions.push(...rows);
}

function lackIn(handIn: BytePath, files: BytePath[]): string {
  if (files[0] === handIn)
    return isFolder(handIn)
      ? "it is a link to a folder that it lies in"
      : "it is not a C, C++, Python or JavaScript file";
  if (!files[0]) return "the folder holds no file to judge";
  const listed = files.slice(0, NAMED_FILES).map((path) => shownName(relative(handIn, path)));
  return `it holds no program, only ${listed.join(", ")}${files[NAMED_FILES] ? ", …" : ""}`;
}
