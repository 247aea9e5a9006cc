import {
  argumentsOf,
  calleeOf,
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
import { inserted, standard } from "../layout.ts";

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
    // The stream cannot be reached inside a macro's body, so it is set up before the call.
    for (const node of calls[0] ? [] : sites.filter((each) => is(each, "expression_statement"))) {
      const macro = program.macros.get(calleeOf(node.children[0])?.text ?? "");
      const setUp = `${standard(program, "cout")} << ${fixed} << ${precision};`;
      if (macro?.body.some(({ text }) => text === "cout"))
        yield format(inserted(program, "before", node, setUp));
    }
    for (const [digits] of calls.map(argumentsOf))
      if (literalValue(digits?.text ?? "") < (isFixed ? 3 : 10)) yield format(put(digits, "10"));
  },
};
