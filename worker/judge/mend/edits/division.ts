import { is, isBinary, isIndex, isInLoopHead, isReal } from "../../cpp/syntax/index.ts";
import { type Editor, edit, putAt } from "../edit.ts";

/** One division of integers, two of them, or all. */
export const division: Editor = {
  *propose(_, { sites, typeOf }) {
    const cuts = sites.filter(
      (node) =>
        isBinary(node, "/") &&
        !node.children.some((operand) => isReal(typeOf(operand))) &&
        !isInLoopHead(node) &&
        !isIndex(node),
    );
    const changes = [
      ...new Map(
        cuts.map(({ children: [left], start }) => [
          start,
          putAt(start, is(left, "binary_expression") ? "1.0 * " : "(double)"),
        ]),
      ).values(),
    ];
    for (const [index, one] of changes.entries()) {
      yield edit("division", "likely", one);
      for (const other of changes.slice(index + 1, 6)) yield edit("division", "common", one, other);
    }
    if (changes.length > 2) yield edit("division", "rare", ...changes);
  },
};
