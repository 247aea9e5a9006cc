import { atEach, edit, put, standard, wide } from "../edit.ts";
import { argumentsOf, calleeOf } from "../syntax/tree.ts";
import { isAlike, isNumber, isReal } from "../syntax/types.ts";

const MEANT: Record<string, Record<string, number>> = {
  "=": { "+=": 2 },
  "+=": { "=": 2, "-=": 2.5 },
  "-=": { "+=": 2, "=": 3 },
  "*=": { "/=": 2, "+=": 3 },
  "/=": { "*=": 2 },
};

export const assignment = atEach("assignment_expression", function* (node, program) {
  const {
    operator,
    children: [target, value],
  } = node;
  const type = program.typeOf(target);
  if (!operator || !value || type.depth > 0 || !/^(?:whole|real|)$/.test(type.base)) return;
  for (const [sign, cost] of Object.entries(MEANT[operator.text] ?? {})) {
    yield edit("assignment", cost, put(operator, sign));
  }
  if (operator.text !== "=" || value.type === "number_literal" || !isNumber(type)) return;

  const [kept, other] = argumentsOf(value);
  if (calleeOf(value)?.text === "min" && kept?.text === target.text && other) {
    yield wide(edit("assignment", 4, put(value, other.text)));
    return;
  }
  const helper = ["chmin", "ckmin", "chkmin"].find((name) => program.text.includes(`${name}(`));
  const least = standard(
    program,
    isReal(type) && isReal(program.typeOf(value)) ? "min" : "min<double>",
  );
  const mended = `${target.text} = ${least}(${target.text}, ${value.text})`;
  if (
    helper &&
    node.parent?.type === "expression_statement" &&
    isAlike(type, program.typeOf(value))
  ) {
    yield wide(edit("assignment", 2.4, put(node, `${helper}(${target.text}, ${value.text})`)));
  } else yield wide(edit("assignment", 2.5, put(node, mended)));
});

/** A table that is reused keeps its old values under `chmin`. */
export const overwriting = atEach("call_expression", function* (node) {
  const [target, value] = argumentsOf(node);
  if (
    value &&
    /^c\w*min$/i.test(`${calleeOf(node)?.text}`) &&
    node.parent?.type === "expression_statement"
  ) {
    yield wide(edit("assignment", 4, put(node, `${target.text} = ${value.text}`)));
  }
});
