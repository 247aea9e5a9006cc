import { argumentsOf, bracketsOf, isCallOf, megabytesOf } from "../../cpp/syntax/index.ts";
import { type Editor, pointed, put } from "../edit.ts";

/** Many times the longest input. */
const AMPLE_BUFFER = "1 << 16";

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
