import { TASK_LIMITS } from "../../../core/campaign/limits.ts";
import {
  argumentsOf,
  bracketsOf,
  isCallOf,
  megabytesOf,
  type Size,
  sizesIn,
} from "../../cpp/syntax/index.ts";
import { lineAt } from "../../cpp/text.ts";
import { isTooMuch, statesOf } from "../../report.ts";
import { diagnosed, type Editor, edit, type Proposal, pointed, pointedIf, put } from "../edit.ts";

/** Subtask 5's N. */
const MIDDLING = 100;
const SPARE = 5;
/** Many times the longest input. */
const AMPLE_BUFFER = "1 << 16";

/** An array that the failing input can outgrow. */
export const size: Editor = {
  *propose(_, program) {
    const { finding, work } = program;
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

/** A buffer that is to take the whole input at once, and is shorter than the failing one. */
export const buffer: Editor = {
  at: ["call_expression"],
  *propose(call, program) {
    const values = isCallOf(call, /^(?:fread|read)$/) ? argumentsOf(call) : [];
    const variable = values.map(program.variableOf).find((each) => each?.type.base === "char");
    const [length] = variable ? bracketsOf(variable) : [];
    if (
      !variable ||
      !length ||
      !(2 ** 20 * megabytesOf(variable, program) <= Number(program.finding?.input.length) + 2)
    )
      return;
    const counts = values.filter(({ text }) => text.includes(length.text) || Number(text) > 100);
    yield pointed(
      "size",
      ...[length, ...counts].map((node) =>
        put(node, node === length ? AMPLE_BUFFER : `(${AMPLE_BUFFER}) - 1`),
      ),
    );
  },
};
