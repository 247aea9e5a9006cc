// Which edits are tried, and by which way each comes to its proof.
import { recursionsIn } from "../cpp/syntax/index.ts";
import { TINY } from "../explain/growth/bottleneck.ts";
import { isSwitchable } from "../instrument/hosts.ts";
import { isTooMuch, statesOf } from "../report.ts";
import { diagnosed, type Edit, isOnlySlow, type Program } from "./edit.ts";
import type { Ledger } from "./fates.ts";
import { mostSlipsIn } from "./ideas.ts";

export interface Routes {
  /** Straight to a proof. */
  pointed: Edit[];
  /** Through a draft. */
  drafted: Edit[];
  /** To a proof with nothing to speak for them, as no draft can hold them. */
  blind: Edit[];
}

/** Whether a program is only too slow or too large, so that most edits cannot help. */
export function isOnlyHeavy(program: Program): boolean {
  const { finding, bottleneck } = program;
  // A slip in a memo makes a program exponential, which a draft can show on 30 states.
  if (isOnlySlow(program))
    return statesOf(finding) > 100 || !recursionsIn(program)[0] || !!program.work?.exponent;
  if (bottleneck?.kind !== "memory") return false;
  // On a tiny input, anything else grows only because something does not end.
  return bottleneck.culprit === "array" || !!bottleneck.isFixedSize || statesOf(finding) > TINY;
}

/** Whether the evidence shows a whole method to be wrong or at its end, which no slip undone can change. */
function isBeyondSlips(program: Program): boolean {
  const { finding, work } = program;
  return (
    mostSlipsIn(program) === 0 ||
    !!diagnosed(program, "subsets")[0] ||
    !!finding?.outgrown ||
    !!program.bottleneck?.lookup ||
    (!!work && isTooMuch(work) && isOnlyHeavy(program))
  );
}

export function routed(edits: Edit[], program: Program, note: Ledger = () => {}): Routes {
  const routes: Routes = { pointed: [], drafted: [], blind: [] };
  const [isHeavy, isSlow] = [isOnlyHeavy(program), isOnlySlow(program)];
  const isHopeless = isBeyondSlips(program);
  for (const edit of edits) {
    if (edit.isPointedAt) routes.pointed.push(edit);
    else if (!program.finding?.input)
      note(edit, "untried", "the program was not built, and no error points at it");
    // A value that nothing reads may be the half of a right method that a slip has cut off.
    else if (isHopeless && !edit.revivesCode)
      note(edit, "untried", "the method itself is at fault");
    else if (!isHeavy && isSwitchable(edit, program)) routes.drafted.push(edit);
    else if (isSlow ? edit.savesTime : !isHeavy) routes.blind.push(edit);
    else note(edit, "untried", "the program is only too slow or too large");
  }
  return routes;
}
