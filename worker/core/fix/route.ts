// Which edits are tried, and by which way each comes to its proof.

import { isSwitchable } from "../probe/hosts.ts";
import { recursionsIn } from "../source/syntax/index.ts";
import type { Edit, Program } from "./edit.ts";
import type { Ledger } from "./fates.ts";

/** Up to this N, a run that meets the time limit may never end. Past it, the program is only slow. */
const TINY = 7;

export interface Routes {
  /** Straight to a proof. */
  pointed: Edit[];
  /** Through a draft. */
  drafted: Edit[];
  /** To a proof with nothing to speak for them, as no draft can hold them. */
  blind: Edit[];
}

export const isOnlySlow = ({ finding }: Program): boolean =>
  finding?.verdict === "time-out" && Number.parseInt(finding.input, 10) > TINY;

export function routed(edits: Edit[], program: Program, note: Ledger = () => {}): Routes {
  const { finding } = program;
  const routes: Routes = { pointed: [], drafted: [], blind: [] };
  // A slip in a memo makes a program exponential, which a draft can show on 30 states.
  const mayLackMemo =
    Number.parseInt(`${finding?.input}`, 10) <= 100 && recursionsIn(program).length > 0;
  const isTooLarge = finding?.verdict === "memory" && Number.parseInt(finding.input, 10) > TINY;
  for (const edit of edits) {
    if (edit.isPointedAt) routes.pointed.push(edit);
    else if (!finding?.input)
      note(edit, "untried", "the program was not built, and no error points at it");
    else if (isOnlySlow(program) && edit.savesTime && !mayLackMemo) routes.blind.push(edit);
    else if (isTooLarge || (isOnlySlow(program) && !mayLackMemo))
      note(edit, "untried", "the program is only too slow or too large");
    else if (isSwitchable(edit, program)) routes.drafted.push(edit);
    else if (!isOnlySlow(program) || edit.savesTime) routes.blind.push(edit);
  }
  return routes;
}
