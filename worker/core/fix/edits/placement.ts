import { atEach, bodyOf, edit, inserted, put, removed } from "../edit.ts";
import { descendantsOf, type Node, part } from "../syntax/tree.ts";

/** A statement on the wrong side of a brace. */
export const placement = atEach("compound_statement", function* (block, program) {
  const { text } = program;
  const isSimple = (node?: Node): node is Node =>
    !!node && /^(?:expression|if)_statement$/.test(node.type) && !node.text.includes("\n");
  const seesAll = (node: Node, offset: number): boolean =>
    descendantsOf(node).every((name) => {
      const variable = name.type === "identifier" && program.variableOf(name);
      return (
        !variable ||
        variable.start > node.start ||
        (variable.start <= offset && offset < variable.end)
      );
    });
  const columnOf = ({ start }: Node): number => start - text.lastIndexOf("\n", start);

  for (const [index, outer] of block.children.entries()) {
    const [before, after, body] = [
      block.children[index - 1],
      block.children[index + 1],
      bodyOf(outer),
    ];
    if (!body || part(outer, "alternative")) continue;
    if (body.type !== "compound_statement") {
      const looksInside =
        after &&
        (columnOf(after) > columnOf(outer) || !text.slice(body.end, after.start).includes("\n"));
      if (isSimple(after) && looksInside) {
        yield edit(
          "syntax",
          1.5,
          put({ start: body.start, end: after.end }, `{ ${text.slice(body.start, after.end)} }`),
        );
      }
      continue;
    }
    const [first, last] = [body.children[0], body.children.at(-1)];
    if (!first || !last) continue;
    const moves = [
      [before, "before", first],
      [after, "after", last],
      [first, "before", outer],
      [last, "after", outer],
    ] as const;
    for (const [moved, side, anchor] of moves) {
      if (isSimple(moved) && seesAll(moved, anchor.start)) {
        yield edit("placement", 2.6, removed(moved), inserted(program, side, anchor, moved.text));
      }
    }
  }
});
