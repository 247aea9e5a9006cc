// Files with the same bytes and the same neighbours get the same report, so only the first is judged.
import { createHash } from "node:crypto";
import { lstatSync, readFileSync } from "node:fs";
import { dirname, extname, relative } from "node:path";
import { type BytePath, bytesOf } from "../common/names.ts";
import { orElse } from "../toolchain/scratch.ts";
import { entriesIn, type Submission } from "./roll.ts";

const LARGEST_READ = 2 ** 24;
const REACHES_UP = /(?:include|import|require\(|from)\s*["']\.\./;

/** A file that cannot be compared is like no other. */
function contentOf(path: BytePath): string {
  const stats = lstatSync(bytesOf(path));
  return stats.isFile() && stats.size < LARGEST_READ ? readFileSync(bytesOf(path), "latin1") : path;
}

const filesBelow = (path: BytePath): BytePath[] =>
  lstatSync(bytesOf(path)).isDirectory() ? entriesIn(path).flatMap(filesBelow) : [path];

function keyOf({ path, handIn }: Submission): string {
  const hash = createHash("sha256").update(JSON.stringify([extname(path), contentOf(path)]));
  // Files that lie loose in one folder have the same neighbours.
  if (path === handIn) return hash.update(dirname(path)).digest("hex");
  const near = filesBelow(dirname(path));
  const reachesUp = near.some((file) => REACHES_UP.test(contentOf(file)));
  for (const file of (reachesUp ? filesBelow(handIn) : near).filter((file) => file !== path))
    hash.update(JSON.stringify([relative(dirname(path), file), contentOf(file)]));
  return hash.digest("hex");
}

/** For each submission, the first that is the same, which may be itself. */
export function originalsOf(submissions: Submission[]): Submission[] {
  const first = new Map<string | Submission, Submission>();
  return submissions.map((submission) => {
    const key = (!submission.reason && orElse("", () => keyOf(submission))) || submission;
    if (!first.has(key)) first.set(key, submission);
    return first.get(key) as Submission;
  });
}
