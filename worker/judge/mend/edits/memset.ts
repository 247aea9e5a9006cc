import { callsOf } from "../../cpp/adaptations.ts";
import { itemsOf, unfolded } from "../../cpp/macros.ts";
import { is } from "../../cpp/syntax/index.ts";
import { spelled, tokensOf } from "../../cpp/tokens.ts";
import { diagnosed, type Editor, edit, pointedIf, put } from "../edit.ts";
import { filling, infinityAt } from "../layout.ts";

/** The byte or the size of a `memset`, which may be written in a macro. */
export const memset: Editor = {
  *propose(_, program) {
    const { text, sites } = program;
    for (const { line, operands } of callsOf("memset", unfolded(tokensOf(text), text))) {
      const [array, byte, size] = itemsOf(operands).map((item) => ({
        start: item[0]?.start,
        end: Number(item.at(-1)?.end),
        text: spelled(item).replace(/^\( (\w+) \)$/, "$1"),
      }));
      const node = sites.findLast(
        (site) =>
          is(site, "expression_statement") &&
          site.line === line &&
          site.start <= array.start &&
          array.start < site.end,
      );
      const isSure = diagnosed(program, "memset").some((each) => each.line === line);
      if (!size || !(node || isSure)) continue;
      const variable = program
        .visibleAt(node?.start ?? text.length - 1)
        .find(({ name }) => name === array.text.replace(/ .*/, ""));
      const isOfAll = size.text.replace(/[\s()]/g, "") === `sizeof${array.text}`;
      const isFloating = variable?.type.base === "real";
      if (isFloating && isOfAll && node)
        for (const value of [infinityAt(program, node.start), "-1"])
          yield pointedIf(
            isSure,
            edit("starting-value", "common", put(node, filling(program, variable, value))),
          );
      yield pointedIf(
        isSure,
        edit("starting-value", "common", put(byte, isFloating || isSure ? "0x7f" : "0x3f")),
      );
      for (const other of ["0", "-1"]) yield edit("starting-value", "rare", put(byte, other));
      if (!isOfAll && node && node.start < size.start)
        yield edit("size", "common", put(size, `sizeof ${text.slice(array.start, array.end)}`));
    }
  },
};
