import { TASK_LIMITS } from "../../campaign/limits.ts";
import { lineAt } from "../../source/text.ts";
import { type Change, type Editor, edit, put } from "../edit.ts";
import { sizesIn } from "../syntax/sizes.ts";

const AMPLE = TASK_LIMITS.states + 5;

/** An array that the failing input can outgrow. */
export const size: Editor = function* (program) {
  const states = Number.parseInt(program.finding?.input ?? "", 10);
  const small = sizesIn(program).filter(({ value }) => value > 4 && value < AMPLE - 2);
  const outgrown = small.filter(({ value }) => value <= states + 2);
  const enlarged = (sizes: typeof small): Change[] =>
    sizes.map(({ place }) => put(place, `${AMPLE}`));
  if (outgrown.length === 0) return;
  for (const one of outgrown.length <= 3 ? outgrown : [])
    yield edit("size", outgrown.length === 1 ? 0 : 0.1, ...enlarged([one]));
  const lines = new Set(outgrown.map(({ place }) => lineAt(program.text, place.start)));
  if (outgrown.length > 1) yield edit("size", lines.size === 1 ? 0 : 0.2, ...enlarged(outgrown));
  if (small.length > outgrown.length) yield edit("size", 0.3, ...enlarged(small));
};
