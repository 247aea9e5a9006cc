import { atEach, edit, put } from "../edit.ts";
import { isWhole } from "../syntax/types.ts";

const MEANT: Record<string, Record<string, number>> = {
  "+": { "-": 2, "*": 4, "/": 4.5 },
  "-": { "+": 2 },
  "*": { "/": 2, "+": 4 },
  "/": { "*": 2, "+": 4.5 },
  "%": { "/": 2, "&": 4 },
  "&": { "|": 2.5, "^": 3 },
  "|": { "&": 2.5 },
  "^": { "&": 3, "|": 3 },
  "<<": { ">>": 2.5 },
  ">>": { "<<": 2.5 },
};

export const arithmetic = atEach("binary_expression", function* (node, { typeOf }) {
  const { operator, children } = node;
  const [left, right] = children.map(typeOf);
  if (!operator || !right || /\bc(?:in|out)\b/.test(node.text)) return;
  const isPointer = left.depth > 0 || /\b(?:r?begin|r?end)\b/.test(children[0].text);
  for (const [sign, cost] of Object.entries(MEANT[operator.text] ?? {})) {
    const isRegrouping = /[-+]/.test(sign) !== /[-+]/.test(operator.text);
    if (isPointer && isRegrouping) continue;
    yield {
      ...edit("operator", cost, put(operator, sign)),
      isWide: isRegrouping || !isWhole(typeOf(node)),
    };
  }
});

export const step = atEach("update_expression", function* (node) {
  const { operator, parent } = node;
  if (!operator) return;
  yield edit("direction", 2.5, put(operator, operator.text === "++" ? "--" : "++"));
  if (
    node.field === "update" ||
    /^(?:expression_statement|comma_expression)$/.test(`${parent?.type}`)
  )
    return;
  const name = node.children[0].text;
  yield edit(
    "order",
    2,
    put(node, operator.start === node.start ? name + operator.text : operator.text + name),
  );
});
