import { argumentsOf, is, isAlike, isCallOf, isNumber, isReal } from "../../cpp/syntax/index.ts";
import { type Editor, edit, put } from "../edit.ts";
import { standard } from "../layout.ts";

/** A forgotten `min`, or one that keeps the old values of a table that is reused. */
export const minimum: Editor = {
  at: ["expression_statement"],
  *propose({ children: [node] }, program) {
    const [target, value] = is(node, "call_expression")
      ? argumentsOf(node)
      : (node?.children ?? []);
    if (value && isCallOf(node, /^c\w*min$/i))
      yield edit("assignment", "remote", put(node, `${target.text} = ${value.text}`));
    const type = program.typeOf(target);
    if (node?.operator?.text !== "=" || !value || is(value, "number_literal") || !isNumber(type))
      return;
    const [kept, other] = argumentsOf(value);
    const isSame = isAlike(type, program.typeOf(value));
    const helper = program.code.find(({ text }) => /^c\w*min$/i.test(program.plainly(text)))?.text;
    const operands = `(${target.text}, ${value.text})`;
    if (isCallOf(value, /^min$/) && kept?.text === target.text && other)
      yield edit("assignment", "remote", put(value, other.text));
    else if (helper && isSame) yield edit("assignment", "rare", put(node, helper + operands));
    else
      yield edit(
        "assignment",
        "rare",
        put(value, standard(program, isSame && isReal(type) ? "min" : "min<double>") + operands),
      );
  },
};
