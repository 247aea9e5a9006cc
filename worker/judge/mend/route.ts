// Which edits are tried, and by which way each comes to its proof.

import { recursionsIn } from "../cpp/syntax/index.ts";
import { TINY } from "../explain/growth/bottleneck.ts";
import { isSwitchable } from "../instrument/hosts.ts";
import type { Edit, Program } from "./edit.ts";
import type { Ledger } from "./fates.ts";

export interface Routes {
  /** Straight to a proof. */
  pointed: Edit[];
  /** Through a draft. */
  drafted: Edit[];
  /** To a proof with nothing to speak for them, as no draft can hold them. */
  blind: Edit[];
}

export const isOnlySlow = ({ bottleneck }: Program): boolean => bottleneck?.kind === "time";

export function routed(edits: Edit[], program: Program, note: Ledger = () => {}): Routes {
  const { finding, bottleneck } = program;
  const routes: Routes = { pointed: [], drafted: [], blind: [] };
  // A slip in a memo makes a program exponential, which a draft can show on 30 states.
  const mayLackMemo =
    Number.parseInt(`${finding?.input}`, 10) <= 100 && recursionsIn(program).length > 0;
  // On a tiny input, a container or a recursion grows only because something does not end.
  const isTooLarge =
    bottleneck?.kind === "memory" &&
    (bottleneck.culprit === "array" || Number.parseInt(`${finding?.input}`, 10) > TINY);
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
