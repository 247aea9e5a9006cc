import {
  is,
  isBinary,
  isIndex,
  isInLoopHead,
  isWhole,
  type Node,
  part,
} from "../../cpp/syntax/index.ts";
import { type Editor, edit, type Kind, type Program, put } from "../edit.ts";

const MOST_BORROWED = 12;

/** The part that an expression plays, if others that play it could stand in its place. */
function roleOf(node: Node, { typeOf }: Program): [Kind, string] | undefined {
  if (node.field === "right" && isBinary(node.parent, "/")) return ["variable", "divisor"];
  if (isIndex(node))
    return ["index", part(node.parent?.parent, "argument")?.text.replace(/\[.*?\]/g, "[]") ?? ""];
  const isLimit =
    node.field === "right" && node.parent?.field === "condition" && isInLoopHead(node);
  return isLimit && isWhole(typeOf(node)) ? ["bound", "count"] : undefined;
}

/** A divisor, an index or a count in the place of one that the program has elsewhere. */
export const borrowed: Editor = {
  *propose(_, program) {
    const isCount = (node: Node): boolean =>
      isBinary(node, "+", "-") && isWhole(program.typeOf(node)) && !node.text.includes("[");
    for (const node of program.sites) {
      const [kind, role] = roleOf(node, program) ?? [];
      if (!kind) continue;
      const others = program.sites.filter((other) =>
        kind === "bound"
          ? isCount(other)
          : roleOf(other, program)?.[1] === role &&
            (kind !== "index" || is(other, "binary_expression")),
      );
      const texts = new Set(
        others.filter((other) => program.isKnownAt(other, node.start)).map(({ text }) => text),
      );
      for (const text of [...texts].slice(0, MOST_BORROWED))
        yield edit(kind, kind === "bound" ? "remote" : "rare", put(node, text));
    }
  },
};
