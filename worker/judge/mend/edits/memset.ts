import { argumentsOf, isCallOf, type Variable } from "../../cpp/syntax/index.ts";
import { diagnosed, type Editor, edit, pointedIf, put } from "../edit.ts";
import { filling, infinityAt } from "../layout.ts";

export const memset: Editor = {
  at: ["expression_statement"],
  *propose(node, program) {
    const [call] = node.children;
    const [array, byte, size] = isCallOf(call, /^memset$/) ? argumentsOf(call) : [];
    if (!size) return;
    const variable = program.variableOf(array);
    const isSure = diagnosed(program, "memset").some(({ line }) => line === node.line);
    const isOfAll = size.text.replace(/[\s()]/g, "") === `sizeof${array.text}`;
    const isFloating = program.typeOf(array).base === "real";
    for (const value of isFloating && isOfAll && variable
      ? [infinityAt(program, node.start), "-1"]
      : []) {
      yield pointedIf(
        isSure,
        edit("starting-value", "common", put(node, filling(program, variable as Variable, value))),
      );
    }
    yield pointedIf(
      isSure,
      edit("starting-value", "common", put(byte, isFloating ? "0x7f" : "0x3f")),
    );
    for (const other of ["0", "-1"]) yield edit("starting-value", "rare", put(byte, other));
    if (!isOfAll) yield edit("size", "common", put(size, `sizeof ${array.text}`));
  },
};
