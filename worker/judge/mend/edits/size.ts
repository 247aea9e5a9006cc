import { TASK_LIMITS } from "../../../core/campaign/limits.ts";
import { bracketsOf, type Size, sizesIn } from "../../cpp/syntax/index.ts";
import { lineAt } from "../../cpp/text.ts";
import { isTooMuch, statesOf } from "../../report.ts";
import { diagnosed, type Editor, edit, type Proposal, pointed, pointedIf, put } from "../edit.ts";

/** Subtask 5's N. */
const MIDDLING = 100;
const SPARE = 5;

/** An array that the failing input can outgrow, or a table that would fit in memory if it served only subtask 5. */
export const size: Editor = {
  *propose(_, program) {
    const { finding, work, bottleneck, score, variables } = program;
    const table = variables.find(
      (each) =>
        bracketsOf(each)[2] && bottleneck?.kind === "memory" && each.node?.line === bottleneck.line,
    );
    if (table && score === 0) {
      const sizes = sizesIn({ ...program, variables: [table] }).filter(
        ({ value }) => value > MIDDLING + SPARE,
      );
      const changes = sizes.map(({ place }) => put(place, `${MIDDLING + SPARE}`));
      yield { ...pointed("size", ...changes), lack: ["room", table.name] };
    }
    const isSlow = work && (isTooMuch(work) || Number(work.exponent) > 3);
    const ample = SPARE + (isSlow ? MIDDLING : TASK_LIMITS.states);
    const small = sizesIn(program).filter(({ value }) => value < ample - 2);
    const outgrown = small.filter(({ value }) => value <= statesOf(finding) + 2);
    const enlarging = (sizes: Size[]): Proposal =>
      edit("size", "likely", ...sizes.map(({ place }) => put(place, `${ample}`)));
    if (outgrown.length === 0 || diagnosed(program, "subsets")[0]) return;
    const lines = new Set(outgrown.map(({ place }) => lineAt(program.text, place.start)));
    yield pointedIf(lines.size === 1 || finding?.outgrown, enlarging(outgrown));
    yield pointedIf(finding?.outgrown, enlarging(small));
    yield* (outgrown.length <= 3 ? outgrown.map((one) => [one]) : []).map(enlarging);
  },
};
