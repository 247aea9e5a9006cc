import {
  argumentsOf,
  chainOf,
  is,
  isCallOf,
  isReal,
  isStream,
  literalValue,
  meaningOf,
} from "../../cpp/syntax/index.ts";
import type { Change } from "../../instrument/switch.ts";
import {
  DIGIT_CAUSES,
  type Editor,
  edit,
  hasCause,
  type Proposal,
  pointedIf,
  put,
} from "../edit.ts";
import { standard } from "../layout.ts";

/** `cout` with too few digits, or with words beside the number. */
export const streamFormat: Editor = {
  *propose(_, program) {
    const { sites, finding } = program;
    const format = (...changes: Change[]): Proposal =>
      pointedIf(hasCause(program, ...DIGIT_CAUSES), edit("format", "common", ...changes));
    const [fixed, precision] = ["fixed", "setprecision(10)"].map((name) => standard(program, name));
    const calls = sites.filter((node) => isCallOf(node, /^(?:set)?precision$/));
    const isFixed = sites.some(({ text }) => text === "fixed");
    for (const node of sites.filter(({ text }) => text === "scientific"))
      yield format(put(node, "fixed"));

    for (const node of sites
      .filter((each) => isStream(each) && is(each.parent, "expression_statement"))
      .reverse()) {
      const [stream, ...items] = chainOf(node, "<<");
      if (!/\bcout$/.test(meaningOf(stream))) continue;
      const missing = [...(isFixed ? [] : [fixed]), ...(calls[0] ? [] : [precision])];
      const hasValue = items.some(
        (item) => !is(item, "string_literal", "char_literal") && !/endl$/.test(meaningOf(item)),
      );
      if (hasValue && missing[0]) yield format(put(stream, [stream.text, ...missing].join(" << ")));
      // A manipulator comes too late after the number.
      else if (items.some((item) => isReal(program.typeOf(item))))
        yield edit("format", "rare", put(stream, `${stream.text} << ${fixed} << ${precision}`));
      for (const [index, item] of finding?.verdict === "format-error" && items[1]
        ? items.entries()
        : []) {
        const isLabel = is(item, "string_literal") && !/^"(?:\\n| )*"$/.test(item.text);
        if (isLabel)
          yield edit(
            "format",
            "likely",
            put({ start: (items[index - 1] ?? stream).end, end: item.end }, ""),
          );
      }
    }
    for (const [digits] of calls.map(argumentsOf))
      if (literalValue(digits?.text ?? "") < (isFixed ? 3 : 10)) yield format(put(digits, "10"));
  },
};
