import { TASK_LIMITS } from "../../../core/campaign/limits.ts";
import { type Size, sizesIn } from "../../cpp/syntax/index.ts";
import { lineAt } from "../../cpp/text.ts";
import { statesOf } from "../../report.ts";
import { type Editor, edit, type Proposal, pointedIf, put } from "../edit.ts";

const AMPLE = TASK_LIMITS.states + 5;

/** An array that the failing input can outgrow. */
export const size: Editor = {
  *propose(_, program) {
    const states = statesOf(program.finding);
    const small = sizesIn(program).filter(({ value }) => value < AMPLE - 2);
    const outgrown = small.filter(({ value }) => value <= states + 2);
    const enlarging = (sizes: Size[]): Proposal =>
      edit("size", "likely", ...sizes.map(({ place }) => put(place, `${AMPLE}`)));
    if (outgrown.length === 0) return;
    const lines = new Set(outgrown.map(({ place }) => lineAt(program.text, place.start)));
    yield pointedIf(lines.size === 1, enlarging(outgrown));
    yield* [small, ...(outgrown.length <= 3 ? outgrown.map((one) => [one]) : [])].map(enlarging);
  },
};
