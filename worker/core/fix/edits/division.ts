import { atEach, type Editor, edit, hasCause, isInLoopHead, put, putAt, wide } from "../edit.ts";
import { argumentsOf, calleeOf, isBinary, part } from "../syntax/tree.ts";
import { isNumber, isReal, isWhole } from "../syntax/types.ts";

export const division: Editor = function* (program) {
  const { sites, typeOf } = program;
  const changes = sites
    .filter(
      (node) => isBinary(node, "/") && !node.children.some((operand) => isReal(typeOf(operand))),
    )
    .filter((node) => !isInLoopHead(node) && node.parent?.type !== "subscript_argument_list")
    .map(({ children: [left], start }) =>
      putAt(start, left.type === "binary_expression" ? "1.0 * " : "(double)"),
    );
  const cost = hasCause(program, "integer-division", "whole-number") ? 0.5 : 1.4;
  for (const change of changes) yield wide(edit("division", cost, change));
  const distinct = changes.filter(
    ({ start }, index) => changes.findIndex((other) => other.start === start) === index,
  );
  for (const [index, one] of distinct.slice(0, 6).entries()) {
    for (const other of distinct.slice(index + 1, 6))
      yield wide(edit("division", cost + 1, one, other));
  }
  if (distinct.length > 2) yield wide(edit("division", cost + 1.5, ...distinct));
};

/** `accumulate` adds in the type of its last argument. */
export const accumulation = atEach("call_expression", function* (node, { typeOf }) {
  const start = argumentsOf(node).at(-1);
  if (calleeOf(node)?.text === "accumulate" && start && isWhole(typeOf(start))) {
    yield wide(edit("type", 1.6, put(start, "0.0")));
  }
});

export const truncatingCast = atEach(
  "cast_expression call_expression",
  function* (node, { typeOf, typeNamed }) {
    const [type, value] =
      node.type === "cast_expression"
        ? node.children
        : [part(node, "function"), argumentsOf(node)[0]];
    const [name] =
      /(?<=^static_cast\s*<).*(?=>)|^[\w ]+$|(?<=^\()[\w ]+(?=\)$)/.exec(type?.text ?? "") ?? [];
    if (
      !type ||
      !value ||
      !name ||
      !isWhole(typeNamed(name)) ||
      !isNumber(typeOf(value)) ||
      isInLoopHead(node)
    )
      return;
    if (isReal(typeOf(value)) || isBinary(node.parent, "/"))
      yield wide(edit("type", 1.2, put(type, type.text.replace(name, "double"))));
  },
);
