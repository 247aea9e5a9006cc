import { argumentsOf, isCallOf, ordersOf } from "../../cpp/syntax/index.ts";
import { type Editor, edit, put } from "../edit.ts";
import { standard } from "../layout.ts";

/** A sort that runs backwards, or lacks its comparison. */
export const sortOrder: Editor = {
  at: ["call_expression"],
  *propose(node, program) {
    const values = isCallOf(node, /^(?:stable_)?sort$/) ? argumentsOf(node) : [];
    const last = values.at(-1);
    if (!last) return;
    const turned = node.text.replace(/\w+(?=\s*\()/g, (word) => {
      const [, isReversed, name] = /^(r?)(begin|end|all)$/.exec(program.plainly(word)) ?? [];
      const other = isReversed ? name : `r${name}`;
      if (name !== "all") return name ? other : word;
      return [...program.macros.keys()].find((macro) => program.plainly(macro) === other) ?? word;
    });
    if (!turned.includes("+"))
      yield edit(
        "direction",
        /\br(?:begin|all)\b/.test(program.plainly(node.text)) ? "likely" : "rare",
        put(node, turned),
      );

    const list = program.usesIn(values[0])[0]?.variable;
    const orders = list ? ordersOf(list, node.start, program) : [];
    if (values.length === 3 || (values.length === 2 && isCallOf(values[0], /all$/i))) {
      const grade = last.text.includes("greater") ? "likely" : "remote";
      if (orders.includes("") && !node.text.includes("ranges"))
        yield edit(
          "direction",
          grade,
          put({ start: values[values.length - 2].end, end: last.end }, ""),
        );
      return;
    }
    for (const order of orders.filter((text) => /^, \w+$/.test(text)))
      yield edit("order", "common", put(last, last.text + order));
    if (/^(?:whole|real|pair<.*)$/.test(list?.type.base ?? ""))
      yield edit(
        "direction",
        "rare",
        put(last, `${last.text}, ${standard(program, "greater")}<>()`),
      );
  },
};
