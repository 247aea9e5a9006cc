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
    const turned = node.text.replace(/\b(r?)(begin|end|all)(?=\s*\()/g, (_, isReversed, name) =>
      isReversed ? name : `r${name}`,
    );
    if ((!/\brall\b/.test(turned) || program.macros.has("rall")) && !turned.includes("+"))
      yield edit(
        "direction",
        turned.length < node.text.length ? "likely" : "rare",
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
